package org.fsig.cg3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.cg3.rules.Cg3Rule;
import org.fsig.cg3.rules.RuleHead;

/**
 * A grammar's rules, in the groups that its headers make.
 *
 * @param before the rules that run once, first
 * @param main the sections, each of which is repeated together with those before it
 * @param after the rules that run once, last
 */
public record Sections(List<Cg3Rule> before, List<List<Cg3Rule>> main, List<Cg3Rule> after) {
    /** The sections and rules that the flags leave. */
    public Sections chosenBy(Cg3Flags flags) {
        Predicate<RuleHead> wanted = wantedBy(flags);
        List<List<Cg3Rule>> sections = new ArrayList<>();
        for (int number : flags.has(Cg3Flag.NO_SECTIONS) ? new int[0] : numbers(flags)) {
            // A section that the grammar lacks still costs a sweep of those before it.
            sections.add(number < 1 || number > main.size() ? List.of() : filter(main.get(number - 1), wanted));
        }
        return new Sections(
                flags.has(Cg3Flag.NO_BEFORE_SECTIONS) ? List.of() : filter(before, wanted),
                sections,
                flags.has(Cg3Flag.NO_AFTER_SECTIONS) ? List.of() : filter(after, wanted));
    }

    private int[] numbers(Cg3Flags flags) {
        int[] numbers = flags.has(Cg3Flag.SECTIONS) ? flags.numbers(Cg3Flag.SECTIONS) : new int[0];
        for (int i = 1; i < numbers.length; i++) {
            if (numbers[i] <= numbers[i - 1]) {
                throw new InputException(
                        new Place(Cg3Flag.SECTIONS.toString()), "sections in falling order are not supported");
            }
        }
        return numbers.length > 0
                ? numbers
                : IntStream.rangeClosed(1, main.size()).toArray();
    }

    private static Predicate<RuleHead> wantedBy(Cg3Flags flags) {
        Set<String> skipped = new HashSet<>();
        if (flags.has(Cg3Flag.NO_MAPPINGS)) {
            skipped.addAll(List.of("MAP", "ADD", "REPLACE"));
        }
        if (flags.has(Cg3Flag.NO_CORRECTIONS)) {
            skipped.addAll(List.of("SUBSTITUTE", "APPEND"));
        }
        Predicate<RuleHead> wanted = rule -> true;
        if (flags.has(Cg3Flag.RULE) || flags.has(Cg3Flag.RULES)) {
            String name = flags.text(Cg3Flag.RULE);
            var lines = new BitSet();
            if (flags.has(Cg3Flag.RULES)) {
                Arrays.stream(flags.numbers(Cg3Flag.RULES)).forEach(lines::set);
            }
            wanted = rule -> lines.get(rule.place().line())
                    || name.equals(String.valueOf(rule.place().line()))
                    || (!name.isEmpty() && name.equals(rule.name()));
        }
        return wanted.and(rule -> !skipped.contains(rule.keyword()));
    }

    private static List<Cg3Rule> filter(List<Cg3Rule> rules, Predicate<RuleHead> wanted) {
        return rules.stream().filter(rule -> wanted.test(rule.head())).toList();
    }
    /** All rules, in the order in which they first run. */
    List<Cg3Rule> all() {
        List<Cg3Rule> all = new ArrayList<>(before);
        main.forEach(all::addAll);
        all.addAll(after);
        return all;
    }
}
