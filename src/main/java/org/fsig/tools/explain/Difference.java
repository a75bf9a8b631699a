package org.fsig.tools.explain;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fsig.document.Sentence;
import org.fsig.rules.RuleSet;
import org.fsig.tagger.Tagged;
import org.fsig.training.scoring.Scores;

/**
 * How the analysis of a sentence differs under two versions of a grammar.
 *
 * @param fixed the errors in functions and boundaries before, minus those after; empty if there is no gold
 */
public record Difference(Tagged before, Tagged after, List<Change> changes, Optional<Long> fixed) {
    /** Compares two analyses. Returns nothing if they are the same, and a parse under both grammars or neither. */
    public static Optional<Difference> of(Tagged before, Tagged after, Optional<Sentence> gold) {
        List<Change> changes = Change.between(
                Choice.along(before.parse().segments()),
                Choice.along(after.parse().segments()));
        if (changes.isEmpty()
                && before.parse().dropped().isEmpty() == after.parse().dropped().isEmpty()) {
            return Optional.empty();
        }
        Optional<Long> fixed =
                gold.map(right -> Scores.syntaxErrors(right, before) - Scores.syntaxErrors(right, after));
        return Optional.of(new Difference(before, after, changes, fixed));
    }

    /** The sentence, the verdict if there is gold, the rules at work, and the words that changed. */
    public String report(RuleSet old, RuleSet edited) {
        var out = new StringBuilder(TextReport.heading(after.sentence()));
        fixed.ifPresent(errors -> out.append(
                errors == 0
                        ? "  neither better nor worse\n"
                        : (errors > 0 ? "  better by " : "  worse by ") + TextReport.count(Math.abs(errors), "error")
                                + "\n"));
        if (before.parse().dropped().isEmpty() != after.parse().dropped().isEmpty()) {
            out.append(after.parse().dropped().isEmpty() ? "  now has a parse\n" : "  now has no parse\n");
        }
        out.append(blame("  the old analysis breaks the new ", before, edited, old));
        out.append(blame("  the new analysis breaks the old ", after, old, edited));
        return out.append(TextReport.of(changes)).toString();
    }

    /** The rules that reject an analysis, and that the grammar which gave it does not have in the same form. */
    private static String blame(String title, Tagged analysis, RuleSet judge, RuleSet own) {
        return Failure.rejecting(judge.rules(), analysis.parse().segments()).stream()
                .filter(rule -> own.rules().stream()
                        .noneMatch(same -> same.cost() == rule.cost()
                                && same.language().equals(rule.language())
                                && Objects.equals(same.lazyPart(), rule.lazyPart())))
                .map(rule -> title + rule.nameAndPlace() + "\n")
                .collect(Collectors.joining());
    }
}
