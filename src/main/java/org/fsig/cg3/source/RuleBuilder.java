package org.fsig.cg3.source;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fsig.base.ErrorCollector;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.fsig.cg3.Cg3Flag;
import org.fsig.cg3.Declarations;
import org.fsig.cg3.contexts.Context;
import org.fsig.cg3.operations.AddCohort;
import org.fsig.cg3.operations.AddTags;
import org.fsig.cg3.operations.Anchoring;
import org.fsig.cg3.operations.Append;
import org.fsig.cg3.operations.Control;
import org.fsig.cg3.operations.Copy;
import org.fsig.cg3.operations.CopyCohort;
import org.fsig.cg3.operations.Delimit;
import org.fsig.cg3.operations.Destination;
import org.fsig.cg3.operations.Iff;
import org.fsig.cg3.operations.Insertion;
import org.fsig.cg3.operations.MergeCohorts;
import org.fsig.cg3.operations.Move;
import org.fsig.cg3.operations.Protect;
import org.fsig.cg3.operations.Relate;
import org.fsig.cg3.operations.Remove;
import org.fsig.cg3.operations.RemoveCohort;
import org.fsig.cg3.operations.Replace;
import org.fsig.cg3.operations.Restore;
import org.fsig.cg3.operations.Select;
import org.fsig.cg3.operations.SetParent;
import org.fsig.cg3.operations.SplitCohort;
import org.fsig.cg3.operations.Substitute;
import org.fsig.cg3.operations.TagList;
import org.fsig.cg3.operations.Unmap;
import org.fsig.cg3.operations.With;
import org.fsig.cg3.rules.Cg3Rule;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleFlag;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.sets.TagLine;
import org.fsig.cg3.sets.TagSet;
import org.fsig.cg3.window.LiveReading;
import org.jspecify.annotations.Nullable;

/** Turns a written rule into one that runs. */
final class RuleBuilder {
    private static final int MAX_BLOCK_DEPTH = 50;

    /** The options that exclude one another. A later one overrides an earlier, such as that of the rule's section. */
    private static final List<Set<RuleFlag>> RIVALS = List.of(
            Set.of(RuleFlag.SAFE, RuleFlag.UNSAFE),
            Set.of(RuleFlag.NEAREST, RuleFlag.ALLOWLOOP),
            Set.of(RuleFlag.ITERATE, RuleFlag.NOITERATE),
            Set.of(RuleFlag.REMEMBERX, RuleFlag.RESETX),
            Set.of(RuleFlag.DELAYED, RuleFlag.IMMEDIATE, RuleFlag.IGNORED),
            Set.of(RuleFlag.ENCL_INNER, RuleFlag.ENCL_OUTER, RuleFlag.ENCL_FINAL, RuleFlag.ENCL_ANY));

    private final SetBuilder sets;
    private final ContextBuilder contexts;
    private final Set<String> options;
    private final Map<String, Integer> anchors;
    private final ErrorCollector errors;

    /** Creates a builder under the options of the grammar's {@code OPTIONS} statements. */
    RuleBuilder(
            SetBuilder sets,
            ContextBuilder contexts,
            Set<String> options,
            Map<String, Integer> anchors,
            ErrorCollector errors) {
        this.anchors = anchors;
        this.sets = sets;
        this.contexts = contexts;
        this.options = options;
        this.errors = errors;
    }

    List<Cg3Rule> build(List<RuleSyntax> rules) {
        List<Cg3Rule> built = new ArrayList<>(rules.size());
        for (RuleSyntax rule : rules) {
            contexts.startRule();
            built.add(build(rule, 0));
        }
        return built;
    }

    private Cg3Rule build(RuleSyntax rule, int depth) {
        RuleHead head = head(rule);
        TagSet target = tested(rule.target);
        List<Context> tests = contexts.build(rule.contexts, head);
        boolean testsEachReading = contexts.binds || contexts.seesTargetReading;
        Operation operation = operation(rule, head, depth);
        return new Cg3Rule(
                head,
                target,
                tests,
                operation,
                contexts.binds,
                testsEachReading,
                contexts.flags.has(Cg3Flag.NO_MAGIC_READINGS));
    }

    private RuleHead head(RuleSyntax rule) {
        Set<RuleFlag> flags = EnumSet.noneOf(RuleFlag.class);
        int part = 0;
        for (Cg3Token flag : rule.flags) {
            if (Keywords.REFUSED_FLAGS.contains(flag.keyword())) {
                errors.add(flag.place(), "the rule option " + flag.keyword() + " is not supported");
            } else if (flag.keyword().equals("SUB")) {
                part = part(flag);
            } else {
                RuleFlag option = RuleFlag.valueOf(flag.keyword());
                RIVALS.stream().filter(rivals -> rivals.contains(option)).forEach(flags::removeAll);
                flags.add(option);
            }
        }
        String keyword = rule.keyword.keyword();
        if (contexts.flags.has(Cg3Flag.UNSAFE)
                && !flags.contains(RuleFlag.SAFE)
                && List.of("REMOVE", "IFF").contains(keyword)) {
            flags.add(RuleFlag.UNSAFE);
        }
        if (contexts.flags.has(Cg3Flag.DEP_ALLOW_LOOPS)) {
            flags.add(RuleFlag.ALLOWLOOP);
        }
        if (part == LiveReading.ALL_PARTS
                && List.of("MAP", "ADD", "REPLACE", "SUBSTITUTE", "COPY").contains(keyword)) {
            errors.add(
                    rule.keyword.place(),
                    keyword + " cannot take SUB:*, as in CG-3; name one subreading, such as SUB:1");
        }
        if (keyword.equals("REMCOHORT") && flags.contains(RuleFlag.IGNORED)) {
            errors.add(rule.keyword.place(), "REMCOHORT IGNORED is not supported");
        }
        if (keyword.equals("ADDCOHORT") || keyword.equals("MOVE")) {
            keyword += rule.isAfter() ? "-AFTER" : "-BEFORE";
        }
        TagSet form = rule.form == null ? null : sets.table.indexed(sets.tag(rule.form.unescaped(), rule.form));
        Place place = (rule.form == null ? rule.keyword : rule.form).place();
        return new RuleHead(place, rule.number, keyword, rule.keyword.suffix(), form, flags, part);
    }

    /** Reads the subreading's number from a flag. Like CG-3, it ignores a name after the number. */
    private int part(Cg3Token flag) {
        try {
            return PositionSyntax.parsePart(flag.suffix().split(":", 2)[0]);
        } catch (IllegalArgumentException e) {
            errors.add(flag.place(), String.valueOf(e.getMessage()));
            return 0;
        }
    }

    private Operation operation(RuleSyntax rule, RuleHead head, int depth) {
        String keyword = rule.keyword.keyword();
        if (rule.excepted != null && !keyword.startsWith("COPY")) {
            errors.add(rule.excepted.start().place(), "EXCEPT is supported only in COPY and COPYCOHORT");
        }
        if (rule.anchor != null && !List.of("ADD", "MAP", "COPY").contains(keyword)) {
            errors.add(rule.anchor.start().place(), "BEFORE and AFTER are for ADD, MAP, COPY and ADDCOHORT");
        }
        if (List.of("COPYCOHORT", "SPLITCOHORT", "MERGECOHORTS").contains(keyword)) {
            contexts.traits.add(Declarations.Trait.DEPENDENCIES);
        }
        return switch (keyword) {
            case "SELECT" -> new Select();
            case "REMOVE" -> new Remove(head);
            case "IFF" -> new Iff(head);
            case "UNMAP" -> new Unmap();
            case "PROTECT", "UNPROTECT" -> new Protect(keyword.equals("PROTECT"));
            case "DELIMIT" -> new Delimit();
            case "REMCOHORT" -> new RemoveCohort();
            case "ADD", "MAP" -> new AddTags(tags(rule, 0), insertion(rule), keyword.equals("MAP"));
            case "REPLACE" -> new Replace(tags(rule, 0));
            case "APPEND" -> new Append(newReadings(rule, false));
            case "COPY" -> copy(rule);
            case "RESTORE" -> new Restore(tested(rule.tags.get(0)));
            case "SETVARIABLE" -> Control.setVariable(tags(rule, 0), tags(rule, 1));
            case "REMVARIABLE" -> Control.removeVariables(tags(rule, 0));
            case "JUMP" -> jump(rule);
            case "MOVE" -> new Move(destination(rule, head), children(rule.movedChildren), anchoring(rule));
            case "SWITCH" -> new Move(destination(rule, head), null, null);
            case "COPYCOHORT" -> new CopyCohort(copy(rule), destination(rule, head), anchoring(rule));
            case "SUBSTITUTE" -> new Substitute(tags(rule, 0), tags(rule, 1));
            case "ADDCOHORT" ->
                new AddCohort(newReadings(rule, true), anchoring(rule), options.contains("addcohort-attach"));
            case "SPLITCOHORT" -> new SplitCohort(newReadings(rule, true));
            case "MERGECOHORTS" ->
                new MergeCohorts(newReadings(rule, true), contexts.build(rule.furtherContexts, head));
            case "WITH" -> block(rule, depth);
            default -> link(rule, head);
        };
    }

    private Operation block(RuleSyntax rule, int depth) {
        if (depth >= MAX_BLOCK_DEPTH) {
            throw new LimitException(rule.keyword.place(), "blocks are nested more than " + MAX_BLOCK_DEPTH + " deep");
        }
        return new With(
                rule.block.stream().map(nested -> build(nested, depth + 1)).toList());
    }

    private Copy copy(RuleSyntax rule) {
        return new Copy(tags(rule, 0), tags(rule.excepted), insertion(rule));
    }

    private Operation jump(RuleSyntax rule) {
        TagList anchor = tags(rule, 0);
        String name = anchor.items().isEmpty() ? null : anchor.items().get(0).fixedText();
        if (name != null && !anchors.containsKey(name)) {
            errors.add(rule.tags.get(0).start().place(), "no anchor, section or rule is named '" + name + "'");
        }
        return Control.jump(anchor, anchors);
    }

    private Anchoring anchoring(RuleSyntax rule) {
        return new Anchoring(rule.isAfter(), children(rule.edgeChildren));
    }

    private @Nullable TagSet children(@Nullable SetValue value) {
        if (value == null) {
            return null;
        }
        contexts.traits.add(Declarations.Trait.DEPENDENCIES);
        return tested(value);
    }

    private TagSet tested(SetValue value) {
        contexts.binds |= value.set().binds();
        return sets.table.indexed(value.set());
    }

    private Destination destination(RuleSyntax rule, RuleHead head) {
        List<TestSyntax> tests = rule.furtherContexts;
        boolean from = rule.direction != null && rule.direction.keyword().equals("FROM");
        return new Destination(
                contexts.buildFurther(tests.get(0), false, head),
                contexts.buildFurther(tests.get(0), true, head),
                tests.stream()
                        .skip(1)
                        .map(test -> contexts.buildFurther(test, false, head))
                        .toList(),
                (from || head.has(RuleFlag.REVERSE)) != head.keyword().equals("SETCHILD"));
    }

    private Operation link(RuleSyntax rule, RuleHead head) {
        String keyword = head.keyword();
        Destination destination = destination(rule, head);
        if (rule.tags.isEmpty()) {
            contexts.traits.add(Declarations.Trait.DEPENDENCIES);
            boolean safe =
                    head.has(RuleFlag.SAFE) || (options.contains("safe-setparent") && !head.has(RuleFlag.UNSAFE));
            return new SetParent(destination, safe && keyword.equals("SETPARENT"));
        }
        contexts.traits.add(Declarations.Trait.RELATIONS);
        Relate.Change change = keyword.startsWith("ADD")
                ? Relate.Change.ADD
                : keyword.startsWith("SET") ? Relate.Change.SET : Relate.Change.REMOVE;
        return new Relate(change, tags(rule, 0), rule.tags.size() > 1 ? tags(rule, 1) : TagList.EMPTY, destination);
    }

    private Insertion insertion(RuleSyntax rule) {
        return rule.anchor == null ? Insertion.AT_END : new Insertion(tags(rule.anchor), rule.isAfter());
    }

    private TagList newReadings(RuleSyntax rule, boolean withForm) {
        TagList tags = tags(rule, 0);
        String first = tags.items().isEmpty() ? null : tags.items().get(0).fixedText();
        if (first != null && !(withForm ? TagLine.isForm(first) : TagLine.isLemma(first))) {
            errors.add(
                    rule.tags.get(0).start().place(),
                    withForm
                            ? "a new cohort starts with its word form and lemma, as in (\"<a>\" \"a\" det)"
                            : "a new reading starts with its lemma, as in (\"a\" det)");
        }
        return tags;
    }

    private TagList tags(RuleSyntax rule, int index) {
        return tags(rule.tags.get(index));
    }

    private TagList tags(@Nullable SetValue value) {
        if (value == null) {
            return TagList.EMPTY;
        }
        contexts.binds |= value.set().binds();
        return sets.tagsOf(value);
    }
}
