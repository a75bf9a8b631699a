package org.fsig.workbench;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.fsig.base.Json;

/**
 * Lays a diagram out from left to right, with ELK. The automata of rules are dense: most states have edges back to a
 * few early ones, and drawing all those as lines would hide the rest. So in a large diagram, an edge to a state that
 * has already been reached ends in a small copy of that state.
 */
final class DiagramLayout {
    /** The limit on the edges of a diagram that has no copies. */
    private static final int MAX_EDGES_AS_LINES = 16;

    // Sizes in pixels. The page stretches each caption to the width that it is given here.
    private static final int STATE_SIZE = 30;
    private static final int COPY_SIZE = 22;
    private static final int HEIGHT_PER_EDGE = 7;
    private static final int CHARACTER_WIDTH = 7;
    private static final int CAPTION_HEIGHT = 15;

    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<Integer, ElkNode> states = new HashMap<>();
    private final Map<ElkNode, ObjectNode> nodes = new HashMap<>();
    private final Diagram diagram;

    private DiagramLayout(Diagram diagram) {
        this.diagram = diagram;
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(8, 8, 8, 30));
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 6.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 14.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 6.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 14.0);
    }

    /** The picture, as {@code docs/workbench.md} describes it. ELK has static state, so layouts take turns. */
    static synchronized ObjectNode of(Diagram diagram) {
        return new DiagramLayout(diagram).layOut();
    }

    private ObjectNode layOut() {
        addState(START);
        List<ElkEdge> lines = new ArrayList<>();
        for (Diagram.Edge edge : diagram.edges) {
            ElkEdge line = ElkGraphUtil.createSimpleEdge(states.get(edge.from()), targetOf(edge));
            ElkLabel label = ElkGraphUtil.createLabel(edge.caption(), line);
            label.setDimensions(widthOf(edge.caption()), CAPTION_HEIGHT);
            // A caption between two lines could belong to either.
            label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, edge.from() != edge.to());
            lines.add(line);
        }
        for (ElkNode state : states.values()) {
            int edges = Math.max(
                    state.getIncomingEdges().size(), state.getOutgoingEdges().size());
            state.setHeight(Math.max(STATE_SIZE, HEIGHT_PER_EDGE * edges));
        }
        new RecursiveGraphLayoutEngine().layout(graph, new BasicProgressMonitor());

        ObjectNode picture = withBox(Json.object(), graph);
        ArrayNode shapes = picture.putArray("nodes");
        graph.getChildren().forEach(node -> shapes.add(withBox(Objects.requireNonNull(nodes.get(node)), node)));
        ArrayNode edges = picture.putArray("edges");
        for (int i = 0; i < lines.size(); i++) {
            edges.add(describe(diagram.edges.get(i), lines.get(i)));
        }
        ArrayNode sets = picture.putArray("sets");
        diagram.sets.forEach(
                (symbols, name) -> sets.addObject().put("name", name).putPOJO("symbols", symbols));
        return picture;
    }

    private ElkNode addState(int state) {
        ElkNode node = addNode("state", state, STATE_SIZE);
        states.put(state, node);
        return node;
    }

    private ElkNode addNode(String kind, int state, int size) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(size, size);
        nodes.put(
                node,
                Json.object()
                        .put("kind", kind)
                        .put("state", state == NO_STATE ? null : state)
                        .put("final", state != NO_STATE && diagram.dfa.isFinal(state)));
        return node;
    }

    private ElkNode targetOf(Diagram.Edge edge) {
        ElkNode state = states.get(edge.to());
        if (state == null) {
            return edge.to() == NO_STATE ? addNode("rejection", NO_STATE, COPY_SIZE) : addState(edge.to());
        }
        return edge.to() == edge.from() || diagram.edges.size() <= MAX_EDGES_AS_LINES
                ? state
                : addNode("copy", edge.to(), COPY_SIZE);
    }

    /** The characters of East Asian scripts, and emoji, are twice as wide as others. */
    private static int widthOf(String caption) {
        return CHARACTER_WIDTH
                * caption.codePoints().map(one -> one >= 0x2e80 ? 2 : 1).sum();
    }

    private static ObjectNode describe(Diagram.Edge edge, ElkEdge line) {
        ElkLabel label = line.getLabels().get(0);
        ObjectNode json = withBox(Json.object(), label)
                .put("from", edge.from())
                .put("to", edge.to() == NO_STATE ? null : edge.to())
                .put("caption", edge.caption());
        ArrayNode points = json.putArray("points");
        ElkUtil.createVectorChain(line.getSections().get(0))
                .forEach(point -> points.addArray().add(Math.round(point.x)).add(Math.round(point.y)));
        return json;
    }

    private static ObjectNode withBox(ObjectNode json, ElkShape shape) {
        return json.put("x", Math.round(shape.getX()))
                .put("y", Math.round(shape.getY()))
                .put("width", Math.round(shape.getWidth()))
                .put("height", Math.round(shape.getHeight()));
    }
}
