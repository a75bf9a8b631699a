package org.fsig.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.parse.exact.ExactParser;
import org.fsig.parse.exact.Strategy;
import org.fsig.rules.RuleSet;

/**
 * Prints a Markdown table of the strategies by sentence length. A cell is the mean time of a sentence in milliseconds,
 * and the states of the largest automaton on the way. A dash means that some sentence outgrew the budget.
 */
public final class StrategyTable {
    /** The most words in each column. */
    private static final int[] LENGTHS = {5, 8, 12, 18};

    private static final long BUDGET = ExactParser.DEFAULT_BUDGET / 4;

    private StrategyTable() {}

    public static void main(String[] args) {
        RuleSet grammar = Inputs.COMPILER.load(Inputs.RULES);
        List<Sentence> sentences = new ArrayList<>(Inputs.read(Format.CG, Inputs.CASES.resolve("english.cg")));
        sentences.addAll(Inputs.read(Format.CG, Inputs.CASES.resolve("long.cg")));
        System.out.println("| Strategy | Merging | Skipping | up to 5 words | 6 to 8 | 9 to 12 | 13 to 18 |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (Strategy strategy : Strategy.values()) {
            row(new ExactParser(grammar, strategy), sentences, 2);
            for (int off = 0; off < 4; off++) {
                var parser = new ExactParser(grammar, strategy, off % 2 == 0, off < 2);
                System.out.printf(
                        "| %s | %s | %s |%s%n",
                        strategy,
                        parser.merging() ? "on" : "off",
                        parser.skipping() ? "on" : "off",
                        row(parser, sentences, LENGTHS.length));
            }
        }
    }

    private static String row(ExactParser parser, List<Sentence> sentences, int columns) {
        var row = new StringBuilder();
        for (int column = 0; column < columns; column++) {
            int from = column == 0 ? 0 : LENGTHS[column - 1];
            int to = LENGTHS[column];
            List<Sentence> chosen = sentences.stream()
                    .filter(sentence ->
                            sentence.words().size() > from && sentence.words().size() <= to)
                    .toList();
            row.append(' ')
                    .append(row.indexOf("-") >= 0 ? "-" : cell(parser, chosen))
                    .append(" |");
        }
        return row.toString();
    }

    private static String cell(ExactParser parser, List<Sentence> sentences) {
        int[] mostStates = {0};
        try {
            double seconds = Clock.seconds(() -> sentences.forEach(sentence -> mostStates[0] = Math.max(
                    mostStates[0],
                    parser.parse(Inputs.automaton(sentence), new Budget(BUDGET)).mostStates())));
            return String.format(Locale.ROOT, "%.1f / %,d", 1000 * seconds / sentences.size(), mostStates[0]);
        } catch (BudgetException e) {
            return "-";
        }
    }
}
