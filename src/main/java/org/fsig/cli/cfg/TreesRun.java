package org.fsig.cli.cfg;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Semiring;
import org.fsig.automata.text.WeightedAttWriter;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.cfg.trees.Forest;
import org.fsig.cfg.trees.Leaves;
import org.fsig.cfg.trees.PennWriter;
import org.fsig.cfg.trees.TreeAutomaton;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.ExitCode;
import org.fsig.tools.filter.lists.Hypothesis;
import org.jspecify.annotations.Nullable;

/** Parses lines and prints the results. A sentence that reaches a limit is reported, and the run goes on. */
final class TreesRun {
    private static final String INFINITE = "inf";

    private final Console console;
    private final TreeAutomaton automaton;
    private final Analyser analyser;
    private final Settings settings;
    private int exitCode = ExitCode.SUCCESS;

    TreesRun(Console console, TreeAutomaton automaton, Analyser analyser, Settings settings) {
        this.console = console;
        this.automaton = automaton;
        this.analyser = analyser;
        this.settings = settings;
    }

    int exitCode() {
        return exitCode;
    }

    /** Each sentence ends one line of output: its number, or the blank line after its trees. */
    void parseLines(LineReader lines, GrammarBudget budget, Writer out) throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            try {
                parse(Hypothesis.split(line), lines.place(), budget.fresh(), out);
            } catch (BudgetException e) {
                out.write(settings.format.listsTrees() ? "" : "?");
                reportLimit(e.naming(lines.place(), "the sentence").getMessage() + "; --budget raises the limit");
            }
            out.write("\n");
            if (!lines.ready()) {
                out.flush();
            }
        }
    }

    private void parse(List<String> words, Place place, Budget budget, Writer out) throws IOException {
        Leaves leaves = analyser.leaves(words, place, budget);
        Forest forest = automaton.parse(leaves, budget);
        if (forest.isEmpty()) {
            List<String> unknown = leaves.words().stream()
                    .filter(word ->
                            settings.namesUnknown && !automaton.grammar().knows(word))
                    .distinct()
                    .toList();
            console.tell(place + ": no tree"
                    + (automaton.level() == TreeAutomaton.NO_LEVEL ? "" : " at level " + automaton.level())
                    + (unknown.isEmpty() ? "" : "; the grammar lacks '" + String.join("', '", unknown) + "'"));
        }
        switch (settings.format) {
            case COUNT -> out.write(count(forest).map(BigInteger::toString).orElse(INFINITE));
            case COST ->
                out.write(forest.isEmpty() ? INFINITE : WeightedAttWriter.spell(forest.cost(settings.semiring)));
            default -> list(forest, leaves, place, out);
        }
    }

    /** How many trees would be listed. */
    private Optional<BigInteger> count(Forest forest) {
        if (settings.nbest == null) {
            return forest.count();
        }
        BigInteger most = BigInteger.valueOf(settings.nbest);
        return Optional.of(forest.count().orElse(most).min(most));
    }

    private void list(Forest forest, Leaves leaves, Place place, Writer out) throws IOException {
        if (settings.nbest == null && forest.isInfinite()) {
            reportLimit(place + ": unary or empty rules give infinitely many trees; --nbest lists the best");
            return;
        }
        Iterator<Forest.Tree> trees = forest.trees();
        for (long listed = 0; trees.hasNext() && (settings.nbest == null || listed < settings.nbest); listed++) {
            Forest.Tree tree = trees.next();
            String text = settings.format == Format.ENCODING
                    ? automaton.encoding().spell(tree.labels())
                    : PennWriter.decode(tree.labels(), leaves.words(), automaton.grammar())
                            .orElseThrow(() -> new InputException(
                                    place,
                                    "a movement made " + automaton.encoding().spell(tree.labels())
                                            + ", which encodes no tree"));
            out.write((settings.costs ? WeightedAttWriter.spell(tree.cost()) + "\t" : "") + text + "\n");
        }
    }

    private void reportLimit(String message) {
        console.tell(message);
        exitCode = ExitCode.LIMIT_REACHED;
    }

    /** Finds the leaves that a sentence may have. */
    interface Analyser {
        Leaves leaves(List<String> words, Place place, Budget budget);
    }

    enum Format {
        PENN,
        ENCODING,
        COUNT,
        COST;

        boolean listsTrees() {
            return this == PENN || this == ENCODING;
        }
    }

    /** What the user asked to see. Words are unknown only where nothing but the grammar gives them leaves. */
    record Settings(Format format, @Nullable Integer nbest, boolean costs, Semiring semiring, boolean namesUnknown) {}
}
