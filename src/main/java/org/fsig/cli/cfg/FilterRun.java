package org.fsig.cli.cfg;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.fsig.automata.BudgetException;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.cfg.LooseSpelling;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.ExitCode;
import org.fsig.tools.filter.Filter;
import org.fsig.tools.filter.Stretches;
import org.fsig.tools.filter.lattice.NonWords;
import org.fsig.tools.filter.lists.NbestLines;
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
    private final BiConsumer<String, List<String>> unlistedWords;
    private boolean toldOfLimitedStretches;
    private int exitCode = ExitCode.SUCCESS;

    /** The last argument takes a place and its words, and names those that the lexicon lacks. */
    FilterRun(
            Filter filter,
            GrammarBudget budget,
            VerdictWriter verdicts,
            Settings settings,
            BiConsumer<String, List<String>> unlistedWords) {
        this.unlistedWords = unlistedWords;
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
        Stretches stretches = Stretches.of(filter, words, budget.fresh());
        if (stretches.wereLimited() && !toldOfLimitedStretches) {
            toldOfLimitedStretches = true;
            console.tell("hypothesis " + id + " fails as a whole; without a grammar, only stretches of up to "
                    + Stretches.MAX_LENGTH_BY_RULES + " words are then tried");
        }
        for (Stretches.Stretch stretch : stretches.found()) {
            String text = String.join(" ", words.subList(stretch.from(), stretch.to()));
            out.write(id + "\t" + (stretch.from() + 1) + "-" + stretch.to() + "\t" + text + "\n");
        }
        return !stretches.found().isEmpty();
    }

    /** Names the words that the grammar lacks, and says whether there were any. */
    boolean reportUnknownWords(String place, List<String> words) {
        List<String> unknown = filter.unknown(words);
        unlistedWords.accept(
                place,
                words.stream()
                        .filter(filter::knows)
                        .map(word -> settings.loose ? LooseSpelling.strip(word) : word)
                        .filter(word -> !word.isEmpty())
                        .toList());
        if (!unknown.isEmpty()) {
            int shown = verdicts.why() ? unknown.size() : Math.min(unknown.size(), UNKNOWN_WORDS_SHOWN);
            console.tell(place + ": unknown word" + (unknown.size() > 1 ? "s" : "") + " '"
                    + String.join("', '", unknown.subList(0, shown)) + "'"
                    + (shown < unknown.size() ? " and " + (unknown.size() - shown) + " more, which --why lists" : ""));
        }
        return !unknown.isEmpty();
    }

    NbestLines listOf(LineReader lines) {
        return new NbestLines(lines, settings.nonWords, this::reportBadInput);
    }

    /** The tags of a hypothesis that passes, computed only if they are printed. */
    Supplier<List<String>> tagsOf(List<String> words) {
        return () -> filter.tagsOf(words, budget.fresh());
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
    record Settings(@Nullable Integer nbest, boolean stretches, boolean loose, NonWords nonWords) {}
}
