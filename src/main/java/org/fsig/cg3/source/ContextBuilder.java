package org.fsig.cg3.source;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fsig.base.ErrorCollector;
import org.fsig.base.LimitException;
import org.fsig.base.Spelling;
import org.fsig.cg3.Cg3Flag;
import org.fsig.cg3.Cg3Flags;
import org.fsig.cg3.Declarations;
import org.fsig.cg3.contexts.Alternatives;
import org.fsig.cg3.contexts.BagStep;
import org.fsig.cg3.contexts.BracketPosition;
import org.fsig.cg3.contexts.Condition;
import org.fsig.cg3.contexts.Context;
import org.fsig.cg3.contexts.FixedPosition;
import org.fsig.cg3.contexts.Jump;
import org.fsig.cg3.contexts.LineageScan;
import org.fsig.cg3.contexts.LinkStep;
import org.fsig.cg3.contexts.Modifier;
import org.fsig.cg3.contexts.Negation;
import org.fsig.cg3.contexts.OriginGuard;
import org.fsig.cg3.contexts.PlacedTemplate;
import org.fsig.cg3.contexts.Relatives;
import org.fsig.cg3.contexts.Scan;
import org.fsig.cg3.contexts.StepParts;
import org.fsig.cg3.contexts.TwoWayScan;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.sets.Landmark;
import org.fsig.cg3.sets.TagSet;
import org.fsig.cg3.window.Store;
import org.jspecify.annotations.Nullable;

/** Turns written contexts into tests, and notes what they make use of. Templates may be defined after their use. */
final class ContextBuilder {
    private static final int MAX_DEPTH = 400;

    final Set<Declarations.Trait> traits = EnumSet.noneOf(Declarations.Trait.class);

    /** Whether a context uses unification or captured text. The rule's builder clears this flag. */
    boolean binds;

    /** Whether a context of the current rule tells the target reading from the others. */
    boolean seesTargetReading;

    /** The flags that the grammar runs with. They are known once it has been read. */
    Cg3Flags flags = Cg3Flags.NONE;

    /** Whether the grammar has the option {@code self-no-barrier}, which turns the letter {@code N} round. */
    boolean sparesSelf;

    private final SetBuilder sets;
    private final ErrorCollector errors;
    private final Map<String, TestSyntax> templates = new HashMap<>();
    private final Map<String, PositionSyntax> positions = new HashMap<>();

    /** The templates that the current rule has used, so that one that refers to itself is built only once. */
    private final Map<List<Object>, List<Context>> built = new HashMap<>();

    /** The tests that start a template or an alternative. CG-3 ignores {@code O} and {@code f} in their positions. */
    private final Set<TestSyntax> openers = new HashSet<>();

    private int depth;

    /** The first step of the context that is being built. */
    private @Nullable TestSyntax outermost;

    ContextBuilder(SetBuilder sets, ErrorCollector errors) {
        this.sets = sets;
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
            outermost = test;
            contexts.add(guarded(build(test, null, rule)));
        }
        return contexts;
    }

    private Context guarded(Context test) {
        return flags.has(Cg3Flag.NO_PASS_ORIGIN) ? new OriginGuard(test) : test;
    }
    /**
     * Builds a test after {@code TO} and its like, whose first step has no origin in CG-3.
     *
     * @param shortens whether that step moves by one cohort at most, to go on from a candidate that was turned down
     */
    Context buildFurther(TestSyntax test, boolean shortens, RuleHead rule) {
        outermost = test;
        if (test.position == null || test.set == null) {
            return build(test, null, rule);
        }
        PositionSyntax position = test.position.without(Modifier.NO_PASS_ORIGIN);
        return build(
                test, new Placement(shortens ? position.at(Integer.signum(position.offset)) : position, test), rule);
    }

    private Context build(TestSyntax test, @Nullable Placement placement, RuleHead rule) {
        if (depth >= MAX_DEPTH) {
            throw new LimitException(
                    test.start.place(), "this context is nested or linked more than " + MAX_DEPTH + " deep");
        }
        depth++;
        Context link = test.link == null ? null : build(test.link, afterBag(test, test.link), rule);
        Placement own = placement != null || test.position == null ? placement : new Placement(test.position, test);
        Context context = test.set != null && own != null
                ? branches(test, test.set, own, link, rule)
                : group(test, own, placement == null, link, rule);
        depth--;
        return test.negated || negatesChain(test) ? new Negation(context) : context;
    }

    /** The position of a step that follows {@code B}, in which CG-3 ignores {@code O}. Null after any other step. */
    private static @Nullable Placement afterBag(TestSyntax test, TestSyntax link) {
        return test.position != null && test.position.bag && link.position != null && link.set != null
                ? new Placement(link.position.without(Modifier.NO_PASS_ORIGIN), link)
                : null;
    }

    private boolean negatesChain(TestSyntax test) {
        return flags.has(Cg3Flag.VISLCG_COMPAT) && test == outermost && test.isQuantified("NOT");
    }

    private Context group(
            TestSyntax test, @Nullable Placement placement, boolean isOwn, @Nullable Context link, RuleHead rule) {
        boolean not = test.isQuantified("NOT") && !negatesChain(test);
        if (placement == null || !isOwn) {
            return new Alternatives(alternatives(test, placement, rule), not, link);
        }
        PositionSyntax position = placement.position;
        if (position.offset == 0 || position.scans() || position.modifiers.contains(Modifier.ABSOLUTE)) {
            return new Alternatives(alternatives(test, position.open ? null : placement, rule), not, link);
        }
        var scanning = new Placement(position.with(Modifier.SCAN_ALL), test);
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
        openers.addAll(written);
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

    private Context branches(
            TestSyntax test, SetValue set, Placement placement, @Nullable Context link, RuleHead rule) {
        if (!placement.position.branches || openers.contains(placement.source)) {
            return step(test, set, placement, link, rule);
        }
        if (test.negated) {
            errors.add(test.start.place(), "NEGATE is not supported with the position f");
        }
        // The branches are alternatives, in which CG-3 ignores O.
        var plain = new Placement(placement.position.without(Modifier.NO_PASS_ORIGIN), placement.source);
        var careful = new Placement(plain.position.with(Modifier.CAREFUL), placement.source);
        return new Alternatives(
                List.of(step(test, set, plain, null, rule), step(test, sets.withoutNumbers(set), careful, null, rule)),
                false,
                link);
    }

    private Context step(TestSyntax test, SetValue set, Placement placement, @Nullable Context link, RuleHead rule) {
        PositionSyntax position = placement.position;
        if (position.open) {
            errors.add(test.start.place(), "the position ? needs one before the template's name, as in (1 T:name)");
        }
        EnumSet<Modifier> modifiers = position.modifiers.clone();
        if (openers.contains(placement.source)) {
            modifiers.remove(Modifier.NO_PASS_ORIGIN);
        }
        if (sparesSelf && !modifiers.remove(Modifier.NO_BARRIER)) {
            modifiers.add(Modifier.NO_BARRIER);
        }
        if (flags.has(Cg3Flag.ALWAYS_SPAN) && position.scans() && !position.followsLinks()) {
            if (!modifiers.contains(position.offset < 0 ? Modifier.SPAN_LEFT : Modifier.SPAN_RIGHT)) {
                modifiers.add(Modifier.START_IN_WINDOW);
            }
            modifiers.addAll(List.of(Modifier.SPAN_LEFT, Modifier.SPAN_RIGHT));
        }
        if (test.quantifier != null && !negatesChain(test)) {
            modifiers.add(Modifier.valueOf(test.quantifier.keyword()));
        }
        reinterpret(modifiers, position);
        // The origin is the cohort from which the step jumps.
        boolean guardsJump = position.jump != null && modifiers.remove(Modifier.NO_PASS_ORIGIN);
        Set<Store> stores = rule.visibleStores();
        stores.addAll(position.stores);
        Condition.Pool pool = position.pool;
        SetValue barrier = placement.source.barrier != null ? placement.source.barrier : test.barrier;
        SetValue careful =
                placement.source.carefulBarrier != null ? placement.source.carefulBarrier : test.carefulBarrier;
        var parts = new StepParts(
                condition(set, position.part, pool, stores),
                modifiers,
                barrier == null ? null : condition(barrier, 0, pool, stores),
                careful == null ? null : condition(careful, 0, pool, stores),
                link);
        if (modifiers.contains(Modifier.SPAN_LEFT) || modifiers.contains(Modifier.SPAN_RIGHT)) {
            traits.add(Declarations.Trait.SPANNING);
        }
        Context step = move(position, parts, test.start);
        Context jumping = position.jump == null ? step : new Jump(position.jump, step);
        return guardsJump ? new OriginGuard(jumping) : jumping;
    }

    /** Replaces the modifiers that mean something else to CG-3 at this kind of position. */
    private static void reinterpret(Set<Modifier> modifiers, PositionSyntax position) {
        if (!position.followsLinks() && modifiers.remove(Modifier.NONE)) {
            modifiers.add(Modifier.NOT);
        }
    }

    private Context move(PositionSyntax position, StepParts parts, Cg3Token start) {
        if (position.bag) {
            traits.add(Declarations.Trait.BAG_OF_TAGS);
            return new BagStep(parts);
        }
        if (position.relation != null) {
            traits.add(Declarations.Trait.RELATIONS);
            String name = new Cg3Token(start.kind(), position.relation, "", 0, 0).unescaped();
            TagSet tag = name.equals("*") ? null : sets.tag(name, start);
            binds |= tag != null && tag.binds();
            return new LinkStep(new Relatives(Relatives.Kin.RELATED, tag, parts.modifiers()), parts);
        }
        if (position.kin != null) {
            traits.add(Declarations.Trait.DEPENDENCIES);
            // A deep search remembers where it has been, so its rule takes no short cuts, as if it bound something.
            binds |= position.scans() && position.kin != Relatives.Kin.PARENT;
            var relatives = new Relatives(position.kin, null, parts.modifiers());
            return position.kin == Relatives.Kin.CHILDREN || position.kin == Relatives.Kin.SIBLINGS
                    ? new LinkStep(relatives, parts)
                    : new LineageScan(relatives, parts);
        }
        if (position.bracket != null) {
            return new BracketPosition(position.bracket == Landmark.LEFT, parts);
        }
        if (!position.scans()) {
            return new FixedPosition(position.offset, parts);
        }
        return position.offset == 0 ? new TwoWayScan(parts) : new Scan(position.offset, parts);
    }

    private Condition condition(SetValue set, int part, Condition.Pool pool, Set<Store> stores) {
        binds |= set.set().binds();
        seesTargetReading |= pool == Condition.Pool.TARGET || pool == Condition.Pool.OTHERS;
        return new Condition(sets.table.indexed(set.set()), part, pool, stores);
    }

    /** The position of a step, and the test that gave it: the step itself, or one that uses a template. */
    private record Placement(PositionSyntax position, TestSyntax source) {}
}
