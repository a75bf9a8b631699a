package org.fsig.cfg.tdl;

import static org.fsig.cfg.features.TypeHierarchy.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.base.ErrorCollector;
import org.fsig.cfg.features.FailureTrace;
import org.fsig.cfg.features.Restrictor;
import org.fsig.cfg.features.Signature;
import org.fsig.cfg.features.Structure;
import org.fsig.cfg.features.TypeHierarchy;
import org.fsig.cfg.features.UnificationArena;
import org.fsig.cfg.features.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * Builds the structure that one definition describes, with the constraint of every type in it. An undefined name is
 * reported and left out, so that all are found. The first clash ends the work.
 */
final class StructureBuilder {
    private final TypeTable types;
    private final Signature signature;
    private final Vocabulary vocabulary;
    private final ErrorCollector errors;
    private final FailureTrace trace = new FailureTrace();
    private final UnificationArena arena;
    private final Map<String, Integer> tags = new HashMap<>();
    private final IntArrayList path = new IntArrayList();

    private String name = "";
    private boolean failed;
    private boolean clashed;

    StructureBuilder(TypeTable types, Signature signature, Vocabulary vocabulary, ErrorCollector errors) {
        this.types = types;
        this.signature = signature;
        this.vocabulary = vocabulary;
        this.errors = errors;
        arena = new UnificationArena(signature, trace);
    }

    /** The features from the root to where the builder has got to, as a phrase. It is empty at the root. */
    String position() {
        return path.isEmpty() ? "" : " at " + vocabulary.path(path);
    }

    /** The cells that the last definition took. */
    int work() {
        return arena.size();
    }

    /**
     * Builds a structure, or returns null after reporting a mistake.
     *
     * @param type the type whose constraint this is, or {@link TypeHierarchy#NONE} for an instance
     */
    @Nullable
    Structure build(TdlToken defined, int type, List<Term> terms) {
        name = defined.lowerCase();
        failed = false;
        clashed = false;
        tags.clear();
        path.clear();
        arena.clear();
        int root = type == NONE ? arena.addVariable() : arena.addNode(Vocabulary.TYPE, Signature.atomOf(type));
        terms.forEach(term -> constrain(root, term));
        IntList cycle = clashed ? null : arena.findCycle(root);
        if (cycle != null) {
            path.addAll(cycle);
            fail(defined, "the value is a part of itself");
        }
        if (failed) {
            return null;
        }
        // A structure starts with a node, so an atom is given one.
        return arena.freeze(
                arena.isAtom(root) ? arena.addNode(Vocabulary.TYPE, arena.typeOf(root)) : root, Restrictor.KEEP_ALL);
    }

    private void constrain(int node, Term term) {
        if (clashed) {
            return;
        }
        int depth = path.size();
        if (term instanceof Term.Conjunction conjunction) {
            conjunction.terms().forEach(part -> constrain(node, part));
        } else if (term instanceof Term.TypeName type) {
            constrainType(node, type.name());
        } else if (term instanceof Term.Text text) {
            equate(node, vocabulary.atom('"' + text.string().text() + '"'), text.string());
        } else if (term instanceof Term.Coreference reference) {
            equate(node, tags.computeIfAbsent(reference.tag().lowerCase(), unused -> node), reference.tag());
        } else if (term instanceof Term.Matrix matrix) {
            for (Term.Attribute attribute : matrix.attributes()) {
                int value = node;
                for (TdlToken feature : attribute.path()) {
                    value = descend(value, feature);
                }
                constrain(value, attribute.value());
                path.size(depth);
            }
        } else if (term instanceof Term.Sequence list) {
            constrainList(node, list);
            path.size(depth);
        }
    }

    private void constrainList(int node, Term.Sequence list) {
        boolean headAndTail = types.introducer("FIRST") == NONE && types.introducer("HD") != NONE;
        int rest = node;
        for (Term item : list.items()) {
            constrain(descend(rest, list.opening().asName(headAndTail ? "HD" : "FIRST")), item);
            path.popInt();
            rest = descend(rest, list.opening().asName(headAndTail ? "TL" : "REST"));
        }
        constrain(rest, list.tail());
    }

    private void constrainType(int node, TdlToken token) {
        int type = types.find(token.lowerCase());
        if (type == NONE) {
            fail(token, types.describeUndefinedType(token.lowerCase()));
        } else {
            equate(node, arena.addInstance(Signature.atomOf(type)), token);
        }
    }

    /** The value of a feature. The node becomes at least as specific as the type that introduces the feature. */
    private int descend(int node, TdlToken token) {
        String feature = token.upperCase();
        int introducer = types.introducer(feature);
        int value = arena.addVariable();
        if (types.isDisputed(feature)) {
            failed = true;
        } else if (introducer == NONE) {
            fail(token, types.describeUndefinedFeature(feature));
        } else if (!clashed) {
            int type = arena.typeOf(node);
            if (type == Structure.ABSENT || !signature.subsumes(Signature.atomOf(introducer), type)) {
                equate(node, arena.addInstance(Signature.atomOf(introducer)), token, ", which has " + feature + ",");
            }
            equate(node, arena.addNode(vocabulary.feature(feature), value), token);
        }
        path.add(vocabulary.feature(feature));
        return value;
    }

    private void equate(int node, int value, TdlToken token) {
        equate(node, value, token, "");
    }

    private void equate(int node, int value, TdlToken token, String whyValue) {
        if (clashed || arena.equate(node, value)) {
            return;
        }
        int depth = path.size();
        path.addAll(trace.path());
        fail(
                token,
                vocabulary.spelling(trace.types().getInt(1)) + (trace.path().isEmpty() ? whyValue : "")
                        + " does not unify with "
                        + vocabulary.spelling(trace.types().getInt(0)));
        path.size(depth);
        clashed = true;
    }

    private void fail(TdlToken token, String problem) {
        errors.add(token.place(), "in '" + name + "'" + position() + ": " + problem);
        failed = true;
    }
}
