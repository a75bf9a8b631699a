package org.fsig.cg3.source;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fsig.base.ErrorCollector;
import org.fsig.base.LimitException;
import org.fsig.base.Spelling;
import org.fsig.cg3.Declarations;
import org.fsig.cg3.contexts.Alternatives;
import org.fsig.cg3.contexts.BracketPosition;
import org.fsig.cg3.contexts.Condition;
import org.fsig.cg3.contexts.Context;
import org.fsig.cg3.contexts.DependencyStep;
import org.fsig.cg3.contexts.FixedPosition;
import org.fsig.cg3.contexts.Jump;
import org.fsig.cg3.contexts.Modifier;
import org.fsig.cg3.contexts.Negation;
import org.fsig.cg3.contexts.PlacedTemplate;
import org.fsig.cg3.contexts.RelationStep;
import org.fsig.cg3.contexts.Scan;
import org.fsig.cg3.contexts.StepParts;
import org.fsig.cg3.contexts.TwoWayScan;
import org.fsig.cg3.rules.RuleFlag;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.sets.Landmark;
import org.fsig.cg3.sets.SetTable;
import org.jspecify.annotations.Nullable;

/** Turns written contexts into tests, and notes what they make use of. Templates may be defined after their use. */
final class ContextBuilder {
    private static final int MAX_DEPTH = 400;

    final Set<Declarations.Trait> traits = EnumSet.noneOf(Declarations.Trait.class);

    /** Whether a context uses unification or captured text. The rule's builder clears this flag. */
    boolean binds;

    /** Whether a context of the current rule tells the target reading from the others. */
    boolean seesTargetReading;

    private final SetTable table;
    private final ErrorCollector errors;
    private final Map<String, TestSyntax> templates = new HashMap<>();
    private final Map<String, PositionSyntax> positions = new HashMap<>();

    /** The templates that the current rule has used, so that one that refers to itself is built only once. */
    private final Map<List<Object>, List<Context>> built = new HashMap<>();

    private int depth;

    ContextBuilder(SetTable table, ErrorCollector errors) {
        this.table = table;
        this.errors = errors;
    }

    void define(Cg3Token name, TestSyntax template) {
        if (templates.put(name.text(), template) != null) {
            errors.add(name.place(), "the template '" + name.text() + "' is already defined; rename one");
        }
    }

    void excuse(Cg3Token name) {
        templates.putIfAbsent(name.text(), TestSyntax.group(name, List.of()));
    }

    PositionSyntax position(Cg3Token token) {
        try {
            return positions.computeIfAbsent(token.text(), PositionSyntax::parse);
        } catch (IllegalArgumentException e) {
            errors.add(token.place(), String.valueOf(e.getMessage()));
            return PositionSyntax.NEXT;
        }
    }

    void startRule() {
        binds = false;
        seesTargetReading = false;
        built.clear();
    }

    List<Context> build(List<TestSyntax> tests, RuleHead rule) {
        List<Context> contexts = new ArrayList<>(tests.size());
        for (TestSyntax test : tests) {
            contexts.add(build(test, null, rule));
        }
        return contexts;
    }

    /** The test with a first step of at most one cohort, for going on from a candidate that was turned down. */
    Context buildShortened(TestSyntax test, RuleHead rule) {
        PositionSyntax position = test.position;
        boolean shortens = position != null && test.set != null && Math.abs(position.offset) > 1;
        return build(
                test,
                position != null && shortens ? new Placement(position.at(Integer.signum(position.offset)), test) : null,
                rule);
    }

    private Context build(TestSyntax test, @Nullable Placement placement, RuleHead rule) {
        if (depth >= MAX_DEPTH) {
            throw new LimitException(
                    test.start.place(), "this context is nested or linked more than " + MAX_DEPTH + " deep");
        }
        depth++;
        Context link = test.link == null ? null : build(test.link, null, rule);
        Placement own = placement != null || test.position == null ? placement : new Placement(test.position, test);
        Context context = test.set != null && own != null
                ? step(test, test.set, own, link, rule)
                : group(test, own, placement == null, link, rule);
        depth--;
        return test.negated ? new Negation(context) : context;
    }

    private Context group(
            TestSyntax test, @Nullable Placement placement, boolean isOwn, @Nullable Context link, RuleHead rule) {
        boolean not = test.isQuantified("NOT");
        if (placement == null || !isOwn) {
            return new Alternatives(alternatives(test, placement, rule), not, link);
        }
        PositionSyntax position = placement.position;
        if (position.offset == 0 || position.scans() || position.modifiers.contains(Modifier.ABSOLUTE)) {
            return new Alternatives(alternatives(test, position.open ? null : placement, rule), not, link);
        }
        var scanning = new Placement(position.scanning(), test);
        var placed = new PlacedTemplate(
                position.offset, new Alternatives(alternatives(test, scanning, rule), false, null), link);
        return not && link == null ? new Alternatives(List.of(placed), true, null) : placed;
    }

    private List<Context> alternatives(TestSyntax test, @Nullable Placement placement, RuleHead rule) {
        List<Context> alternatives = new ArrayList<>();
        List<TestSyntax> written = test.alternatives;
        if (test.template != null) {
            TestSyntax template = find(test.template);
            List<Context> known =
                    built.putIfAbsent(List.of(template, placement == null ? template : placement.source), alternatives);
            if (known != null) {
                return known;
            }
            written = List.of(template);
        }
        for (TestSyntax alternative : written) {
            alternatives.add(build(alternative, placement, rule));
        }
        return alternatives;
    }

    private TestSyntax find(Cg3Token use) {
        String name = use.suffix();
        if (!templates.containsKey(name)) {
            errors.add(
                    use.place(),
                    "unknown template '" + name + "'; "
                            + Spelling.nearest(name, templates.keySet().stream())
                                    .map(near -> "did you mean '" + near + "'?")
                                    .orElse("define it with TEMPLATE"));
        }
        return templates.computeIfAbsent(name, unused -> TestSyntax.group(use, List.of()));
    }

    private Context step(TestSyntax test, SetValue set, Placement placement, @Nullable Context link, RuleHead rule) {
        PositionSyntax position = placement.position;
        if (position.open) {
            errors.add(test.start.place(), "the position ? needs one before the template's name, as in (1 T:name)");
        }
        EnumSet<Modifier> modifiers = position.modifiers.clone();
        if (test.quantifier != null) {
            modifiers.add(Modifier.valueOf(test.quantifier.keyword()));
        }
        // On a plain position, CG-3 takes NONE for NOT, and ALL has no effect.
        if (!position.followsLinks() && modifiers.remove(Modifier.NONE)) {
            modifiers.add(Modifier.NOT);
        }
        boolean removedToo = rule.has(RuleFlag.LOOKDELETED) && position.pool == Condition.Pool.LIVE;
        Condition.Pool pool = removedToo ? Condition.Pool.WITH_REMOVED : position.pool;
        SetValue barrier = placement.source.barrier != null ? placement.source.barrier : test.barrier;
        SetValue careful =
                placement.source.carefulBarrier != null ? placement.source.carefulBarrier : test.carefulBarrier;
        var parts = new StepParts(
                condition(set, position.part, pool),
                modifiers,
                barrier == null ? null : condition(barrier, 0, pool),
                careful == null ? null : condition(careful, 0, pool),
                link);
        if (modifiers.contains(Modifier.SPAN_LEFT) || modifiers.contains(Modifier.SPAN_RIGHT)) {
            traits.add(Declarations.Trait.SPANNING);
        }
        Context step = move(position, parts);
        return position.jump == null ? step : new Jump(position.jump, step);
    }

    private Context move(PositionSyntax position, StepParts parts) {
        if (position.relation != null) {
            traits.add(Declarations.Trait.RELATIONS);
            return new RelationStep(position.relation, parts);
        }
        if (position.kin != null) {
            traits.add(Declarations.Trait.DEPENDENCIES);
            return new DependencyStep(position.kin, parts);
        }
        if (position.bracket != null) {
            return new BracketPosition(position.bracket == Landmark.LEFT, parts);
        }
        if (!position.scans()) {
            return new FixedPosition(position.offset, parts);
        }
        return position.offset == 0 ? new TwoWayScan(parts) : new Scan(position.offset, parts);
    }

    private Condition condition(SetValue set, int part, Condition.Pool pool) {
        binds |= set.set().binds();
        seesTargetReading |= pool == Condition.Pool.TARGET || pool == Condition.Pool.OTHERS;
        return new Condition(table.indexed(set.set()), part, pool);
    }

    /** The position of a step, and the test that gave it: the step itself, or one that uses a template. */
    private record Placement(PositionSyntax position, TestSyntax source) {}
}
