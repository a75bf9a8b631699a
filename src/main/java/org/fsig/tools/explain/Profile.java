package org.fsig.tools.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fsig.document.Lattice;
import org.fsig.document.Sentence;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleAutomaton;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.Tagger;

/** Counts, for each rule, the sentences in which it matters, and the search that it causes. Not thread-safe. */
public final class Profile {
    /** The pruning threshold. Activity and work are measured on the likely readings, which are searched first. */
    private static final float MARGIN = 6;

    private final Tagger tagger;
    private final List<Row> rows;
    private final CgProfile cgRules;

    public Profile(Tagger tagger) {
        this.tagger = tagger;
        cgRules = new CgProfile(tagger.cascade().rules());
        rows = tagger.parser().grammar().singles().stream().map(Row::new).toList();
    }

    /** Counts a sentence, which must have words. */
    public void add(Sentence sentence) {
        cgRules.add(tagger.cgEffects(sentence));
        Tagged tagged = tagger.tag(sentence);
        Lattice lattice = tagger.candidates(sentence).within(MARGIN);
        var present = new BitSet();
        for (int arc = 0; arc < lattice.arcCount(); arc++) {
            Arrays.stream(tagger.parser()
                            .grammar()
                            .classesOf(lattice.segment(arc).symbols()))
                    .forEach(present::set);
        }
        long steps = tagger.parser().stepsToParse(lattice);
        for (Row row : rows) {
            Rule rule = row.automaton.rule();
            boolean searched = tagged.parse().applied().contains(rule);
            row.active += searched || row.automaton.isActive(present) ? 1 : 0;
            if (searched) {
                Tagger without = tagger.without(rule);
                row.searched++;
                row.decisive += without.tag(sentence)
                                .parse()
                                .segments()
                                .equals(tagged.parse().segments())
                        ? 0
                        : 1;
                row.broken += tagged.parse().broken().contains(rule) ? 1 : 0;
                row.steps += steps - without.parser().stepsToParse(lattice);
            }
        }
    }

    /** A line for each rule, the most decisive first, and then one for each CG-3 rule. */
    public String table() {
        return rows.stream()
                .sorted(Comparator.comparingInt((Row row) -> -row.decisive).thenComparingInt(row -> -row.searched))
                .map(row -> String.format(
                        Locale.ROOT,
                        "%7d %8d %8d %7d %9d %7d  %s\n",
                        row.active,
                        row.searched,
                        row.decisive,
                        row.broken,
                        row.steps,
                        row.automaton.rule().stateCount(),
                        row.automaton))
                .collect(Collectors.joining(
                        "", " active searched decisive  broken     steps  states  rule\n", cgRules.table()));
    }

    private static final class Row {
        final RuleAutomaton automaton;
        int active;
        int searched;
        int decisive;
        int broken;
        long steps;

        Row(RuleAutomaton automaton) {
            this.automaton = automaton;
        }
    }
}
