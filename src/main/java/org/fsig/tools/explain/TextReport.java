package org.fsig.tools.explain;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fsig.cg3.Cg3Effect;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.document.Sentence;
import org.fsig.document.Symbol;
import org.fsig.rules.Rule;

/** Writes explanations as lines of text, each with its line break. */
public final class TextReport {
    private TextReport() {}

    public static String of(Explanation explanation) {
        var out = new StringBuilder(heading(explanation.sentence()));
        if (explanation.isParsed()) {
            out.append(
                    explanation.missed()
                            ? "Tagging finds no parse within its search budget, but there is one:\n"
                            : explanation.proven()
                                    ? "The best parse:\n"
                                    : "The best parse that was found within the search budget:\n");
        } else {
            out.append(
                    explanation.conflict().isEmpty()
                            ? "No parse was found, but the budget did not suffice to prove that there is none.\n"
                            : "No parse. Every reading is rejected by " + conflict(explanation.conflict()));
            out.append("The nearest reading:\n");
        }
        out.append(words("  ", explanation.words()));
        return out.append(failures("It breaks:\n", "  ", explanation.broken()))
                .append(removals(explanation.removals()))
                .toString();
    }

    /** Each wrong word after a minus, and its gold analysis after a plus. */
    public static String of(GoldComparison comparison, Explanation explanation) {
        if (comparison.right().isEmpty()) {
            return "Its parts of speech, functions and boundaries are the treebank's.\n";
        }
        return comparison.right().stream()
                .map(right -> words("  - ", List.of(explanation.words().get(right.number() - 1)))
                        + words("  + ", List.of(right)))
                .collect(Collectors.joining("", "It differs (-) from the treebank (+) in:\n", ""));
    }

    private static String removals(List<Cg3Effect> removals) {
        var out = new StringBuilder(removals.isEmpty() ? "" : "CG-3 rules removed:\n");
        for (Cg3Effect removal : removals) {
            out.append("  " + name(removal.rule()) + " at " + (removal.word() > 0 ? removal.word() + " " : ""));
            out.append(removal.form() + ": "
                    + Symbol.spell(RemovedRivals.symbolsOf(
                            removal.form(), removal.removed().get(0))));
            int more = removal.removed().size() - 1;
            out.append(more == 0 ? "\n" : " and " + more + " more\n");
        }
        return out.toString();
    }

    /** The keyword and name of a CG-3 rule, and its place. */
    public static String name(RuleHead rule) {
        return rule.keyword() + (rule.name().isEmpty() ? "" : ":" + rule.name()) + " (" + rule.place() + ")";
    }

    public static String of(Rival rival) {
        String wanted = Symbol.spell(rival.wanted());
        String verdict =
                switch (rival.verdict()) {
                    case CHOSEN -> "is what it has.\n";
                    case ABSENT -> "is not among its readings, so no rule is to blame.\n";
                    case REMOVED ->
                        "was removed by the CG-3 rule " + name(Objects.requireNonNull(rival.remover())) + ".\n";
                    case UNDECIDED -> "is in no parse that was found; the budget ran out before that was proved.\n";
                    case FORBIDDEN -> "is forbidden by " + conflict(rival.rules());
                    case OUTWEIGHED ->
                        margin(rival)
                                + failures("  Its best analysis pays for:\n", "    ", rival.rules())
                                + failures("  With no other word changed, it would break:\n", "    ", rival.inPlace());
                };
        String changes = rival.changes().isEmpty()
                ? ""
                : (rival.verdict() == Rival.Verdict.OUTWEIGHED
                                ? "  Its best analysis has:\n"
                                : "  The nearest reading with it has:\n")
                        + words("    ", rival.changes());
        return "Word " + rival.word().number() + ", " + rival.word().form() + ": " + wanted + " " + verdict + changes;
    }

    /** Lists the old words, each after a minus, and the new words, each after a plus. */
    static String of(List<Change> changes) {
        return changes.stream()
                .map(change -> words("  - ", change.before()) + words("  + ", change.after()))
                .collect(Collectors.joining());
    }

    /** The place and the text of a sentence. */
    static String heading(Sentence sentence) {
        return sentence.place() + ": " + String.join(" ", sentence.forms()) + "\n";
    }

    /** Formats a count with its noun, as in {@code 1 rule} and {@code 2 rules}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String margin(Rival rival) {
        String margin = String.format(Locale.ROOT, "%.2f", Math.abs(rival.margin()));
        if (margin.equals("0.00")) {
            return "is allowed, and costs no more than the winner.\n";
        }
        if (rival.margin() < 0) {
            return "is allowed, and costs " + margin
                    + " less than the winner; the search ran out of budget and missed it.\n";
        }
        return "is allowed, but costs " + (rival.proven() ? "" : "at most ") + margin + " more than the winner.\n";
    }

    private static String conflict(List<Failure> rules) {
        return failures(
                rules.size() == 1 ? "this rule:\n" : "these " + rules.size() + " rules together:\n", "    ", rules);
    }

    private static String failures(String title, String indent, List<Failure> failures) {
        return failures.isEmpty()
                ? ""
                : failures.stream().map(failure -> indent + line(failure)).collect(Collectors.joining("", title, ""));
    }

    private static String line(Failure failure) {
        Rule rule = failure.rule();
        return rule.nameAndPlace()
                + (failure.times() > 1 ? " " + failure.times() + " times" : "")
                + (failure.words().isEmpty() ? "" : " at ")
                + failure.words().stream()
                        .map(word -> (word.number() + " " + word.form() + " " + word.role()).strip())
                        .collect(Collectors.joining(", "))
                + "\n";
    }

    private static String words(String indent, List<Choice> words) {
        int width = words.stream().mapToInt(word -> word.form().length()).max().orElse(0);
        var out = new StringBuilder();
        for (Choice word : words) {
            String padding = " ".repeat(width - word.form().length() + 2);
            String line = String.format(
                    Locale.ROOT, "%s%2d %s", indent, word.number(), word.form() + padding + word.analysis());
            out.append(line.stripTrailing()).append('\n');
        }
        return out.toString();
    }
}
