package org.fsig.tools.explain;

import java.util.List;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.document.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Why another reading of one word was not chosen.
 *
 * @param word the word as the winner has it
 * @param wanted the symbols that were asked for
 * @param variants the likeliest readings that differ from it only in their features; none of them does better
 * @param margin how much more than the winner the best analysis with it costs, if it is outweighed
 * @param ruleMargin the share of the margin that comes from soft rules; the rest comes from the weights
 * @param proven false if the search outgrew its budget, so that the true margin may be smaller
 * @param rules the minimal set that forbids it, or else the soft rules that its analysis breaks more often
 * @param inPlace if it is outweighed, the other rules that it would break were the rest of the winner left as it is
 * @param changes the words at which the best analysis with it differs from the winner
 * @param remover the CG-3 rule that removed it, if one did
 */
public record Rival(
        Choice word,
        List<Symbol> wanted,
        List<List<Symbol>> variants,
        Verdict verdict,
        double margin,
        double ruleMargin,
        boolean proven,
        List<Failure> rules,
        List<Failure> inPlace,
        List<Choice> changes,
        @Nullable RuleHead remover) {
    /** Creates a rival that no CG-3 rule removed. */
    Rival(
            Choice word,
            List<Symbol> wanted,
            List<List<Symbol>> variants,
            Verdict verdict,
            double margin,
            double ruleMargin,
            boolean proven,
            List<Failure> rules,
            List<Failure> inPlace,
            List<Choice> changes) {
        this(word, wanted, variants, verdict, margin, ruleMargin, proven, rules, inPlace, changes, null);
    }

    /** The fate of a rival reading, ordered from the nearest to winning to the furthest. */
    public enum Verdict {
        /** The winner has the reading. */
        CHOSEN,
        /** The hard rules allow the reading, but it costs more. */
        OUTWEIGHED,
        /** No parse has the reading. */
        FORBIDDEN,
        /** The search found no parse with the reading, and ran out of budget before proving that there is none. */
        UNDECIDED,
        /** A CG-3 rule removed the reading. */
        REMOVED,
        /** The word has no such reading. */
        ABSENT
    }
}
