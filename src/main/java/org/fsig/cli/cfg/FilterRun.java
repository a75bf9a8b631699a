package org.fsig.cli.cfg;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.fsig.automata.BudgetException;
import org.fsig.base.InputException;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.ExitCode;
import org.fsig.tools.filter.Filter;
import org.fsig.tools.filter.lattice.NonWords;
import org.jspecify.annotations.Nullable;

/**
 * What {@link LineFiltering} and {@link LatticeFiltering} share in one run: the filter, what the user asked to see, and
 * the exit code. A line or lattice that fails is reported, and the run goes on.
 */
final class FilterRun {
    private static final int UNKNOWN_WORDS_SHOWN = 20;

    final Filter filter;
    final GrammarBudget budget;
    final VerdictWriter verdicts;
    final Settings settings;
    private final Console console;
    private int exitCode = ExitCode.SUCCESS;

    FilterRun(Filter filter, GrammarBudget budget, VerdictWriter verdicts, Settings settings) {
        this.filter = filter;
        this.budget = budget;
        this.verdicts = verdicts;
        this.settings = settings;
        console = verdicts.console();
    }

    /** Bad input outranks a limit. */
    int exitCode() {
        return exitCode;
    }

    /** Says whether there was any stretch to print. */
    boolean printStretches(String id, List<String> words, Writer out) throws IOException {
        List<Filter.Stretch> stretches = filter.stretches(words, budget.fresh());
        for (Filter.Stretch stretch : stretches) {
            String text = String.join(" ", words.subList(stretch.from(), stretch.to()));
            out.write(id + "\t" + (stretch.from() + 1) + "-" + stretch.to() + "\t" + text + "\n");
        }
        return !stretches.isEmpty();
    }

    /** Names the words that the grammar lacks, and says whether there were any. */
    boolean reportUnknownWords(String place, List<String> words) {
        List<String> unknown = filter.unknown(words);
        if (!unknown.isEmpty()) {
            int shown = verdicts.why() ? unknown.size() : Math.min(unknown.size(), UNKNOWN_WORDS_SHOWN);
            console.tell(place + ": unknown word" + (unknown.size() > 1 ? "s" : "") + " '"
                    + String.join("', '", unknown.subList(0, shown)) + "'"
                    + (shown < unknown.size() ? " and " + (unknown.size() - shown) + " more, which --why lists" : ""));
        }
        return !unknown.isEmpty();
    }

    void reportBadInput(InputException failure) {
        console.tell(String.valueOf(failure.getMessage()));
        exitCode = ExitCode.BAD_INPUT;
    }

    void reportLimit(BudgetException failure, String advice) {
        console.tell(failure.getMessage() + " and is left out" + advice + "; --budget raises the limit");
        exitCode = exitCode == ExitCode.SUCCESS ? ExitCode.LIMIT_REACHED : exitCode;
    }

    /**
     * What the user asked for.
     *
     * @param nbest the most hypotheses to print for an utterance, or null for all that pass
     */
    record Settings(@Nullable Integer nbest, boolean stretches, NonWords nonWords) {}
}
