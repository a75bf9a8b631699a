package org.fsig.tools.explain;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.cg3.Cg3Effect;
import org.fsig.cg3.rules.RuleHead;

/** Counts, for each CG-3 rule, the sentences and words that it changes, and the readings that it removes. */
final class CgProfile {
    /** The counts by rule name, since a grammar may be given twice. */
    private final Map<String, Counts> rows = new LinkedHashMap<>();

    CgProfile(List<RuleHead> rules) {
        rules.forEach(rule -> rows.put(TextReport.name(rule), new Counts()));
    }

    /** Adds the effects in one sentence. */
    void add(List<Cg3Effect> effects) {
        Set<Counts> seen = new HashSet<>();
        for (Cg3Effect effect : effects) {
            Counts counts = rows.computeIfAbsent(TextReport.name(effect.rule()), unused -> new Counts());
            counts.sentences += seen.add(counts) ? 1 : 0;
            counts.words++;
            counts.removed += effect.removed().size();
        }
    }

    /** A blank line and a line for each rule, the busiest first; nothing if there are no rules. */
    String table() {
        if (rows.isEmpty()) {
            return "";
        }
        return rows.entrySet().stream()
                .sorted(Comparator.comparingLong(row -> -row.getValue().words))
                .map(row -> String.format(
                        Locale.ROOT,
                        "%9d %8d %8d  %s\n",
                        row.getValue().sentences,
                        row.getValue().words,
                        row.getValue().removed,
                        row.getKey()))
                .collect(Collectors.joining("", "\nsentences    words  removed  CG-3 rule\n", ""));
    }

    private static final class Counts {
        long sentences;
        long words;
        long removed;
    }
}
