package org.fsig.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fsig.Approximation;
import org.fsig.ApproximationMethod;
import org.fsig.ContextFreeGrammar;
import org.fsig.Cursor;
import org.fsig.automata.Budget;
import org.fsig.automata.lazy.LazyDfa;
import org.fsig.base.LineReader;
import org.fsig.cfg.SentenceRecognizer;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cfg.loading.MethodName;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.tools.filter.lists.Hypothesis;

/**
 * Prints what a grammar's automaton saves its parser, and the time of a cursor's step. The arguments are a grammar and
 * a file of sentences, one on a line.
 */
public final class GrammarFigures {
    private static final int WARM_UP_ROUNDS = 5;

    private GrammarFigures() {}

    public static void main(String[] args) {
        Path grammar = Path.of(args[0]);
        List<List<String>> sentences = Inputs.FILES
                .textOf(Path.of(args[1]))
                .lines()
                .map(Hypothesis::split)
                .toList();
        printSavings(grammar, sentences);
        Approximation automaton =
                ContextFreeGrammar.load(grammar, warning -> {}).approximate(ApproximationMethod.rtn(1));
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            walk(automaton.cursor(), sentences);
        }
        Cursor start = automaton.cursor();
        for (String states : List.of("new", "cached")) {
            int[] steps = {0};
            double seconds = Clock.seconds(() -> steps[0] = walk(start, sentences));
            System.out.printf(
                    Locale.ROOT, "a step of the cursor, with %s states: %.3f ms%n", states, 1000 * seconds / steps[0]);
        }
    }

    private static void printSavings(Path path, List<List<String>> sentences) {
        CfgFile file;
        try (LineReader lines = Inputs.FILES.open(path)) {
            file = CfgFile.read(lines, ImportOpener.of(Inputs.FILES), notice -> {}, warning -> {});
        }
        LazyDfa dfa = file.approximate(List.of(new MethodChoice(MethodName.RTN)), Budget.unlimited(), "")
                .expand(Budget.unlimited());
        SentenceRecognizer parser = file.recognizers().get();
        Budget passed = Budget.unlimited();
        Budget stopped = Budget.unlimited();
        int passing = 0;
        int parsed = 0;
        for (List<String> words : sentences) {
            boolean passes = dfa.accepts(file.grammar().terminals(words));
            passing += passes ? 1 : 0;
            parsed += parser.accepts(words, passes ? passed : stopped) ? 1 : 0;
        }
        System.out.printf(
                Locale.ROOT,
                "of %d sentences the automaton passes %d and the parser %d;"
                        + " that saves %.1f%% of the parser's %,d steps%n",
                sentences.size(),
                passing,
                parsed,
                100.0 * stopped.spent() / (passed.spent() + stopped.spent()),
                passed.spent() + stopped.spent());
    }

    /** Follows each sentence as far as the grammar allows, and returns the number of steps. */
    private static int walk(Cursor start, List<List<String>> sentences) {
        int steps = 0;
        for (List<String> words : sentences) {
            Cursor cursor = start;
            for (int i = 0; i < words.size() && !cursor.next().isEmpty(); i++, steps++) {
                cursor = cursor.after(words.get(i));
            }
        }
        return steps;
    }
}
