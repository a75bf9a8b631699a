package org.fsig.cg3;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.fsig.cg3.limits.RunawayException;
import org.fsig.cg3.rules.Cg3Rule;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.window.Enclosures;
import org.fsig.cg3.window.Window;

/** Runs a whole grammar on one window after another: its sections in turn, and once more for each enclosure. */
final class WindowRunner {
    private final Cg3Grammar grammar;
    private final CohortLoader loader;
    private final Editor editor;
    private final Sweeper sweeper;
    private final Consumer<String> warnings;
    private final int firstMain;
    private final int firstAfter;
    private final int maxSweeps;

    WindowRunner(Cg3Grammar grammar, CohortLoader loader, Consumer<String> warnings) {
        this.grammar = grammar;
        this.loader = loader;
        editor = loader.editor;
        sweeper = new Sweeper(grammar, editor);
        this.warnings = warnings;
        maxSweeps =
                grammar.flags().has(Cg3Flag.SINGLE_RUN) ? 1 : grammar.flags().number(Cg3Flag.MAX_RUNS, 0);
        firstMain = grammar.sections.before().size();
        firstAfter = grammar.index.rules.length - grammar.sections.after().size();
    }

    /** Runs the grammar on a window. If a rule ends it early, the rest becomes the next window, as yet unprocessed. */
    void run(Window window) {
        window.commands.changes().forEach(editor.variables::change);
        while (!runPasses(window)) {
            loader.startWindowAfter(window, editor.cutOff);
            editor.cutOff = List.of();
        }
        window.watchWith(null);
        if (!window.flushMark.isEmpty()) {
            editor.variables.changes().clear();
        }
    }

    /** Runs all passes over a window, and returns false if a rule cuts it short before they are done. */
    private boolean runPasses(Window window) {
        Map<String, String> brackets = grammar.declarations.brackets();
        window.hadEnclosures |= !brackets.isEmpty() && Enclosures.hide(window, brackets);
        if (!window.hadEnclosures) {
            return runPass(window, Sweeper.Pass.ONLY);
        }
        do {
            if (!runPass(window, Sweeper.Pass.PARTIAL)) {
                return false;
            }
        } while (Enclosures.revealNext(window));
        return runPass(window, Sweeper.Pass.FINAL);
    }

    private boolean runPass(Window window, Sweeper.Pass pass) {
        sweeper.start(window);
        sweepOnce(window, 0, firstMain, pass);
        runSections(window, pass);
        sweepOnce(window, firstAfter, grammar.index.rules.length, pass);
        return editor.cutOff.isEmpty();
    }

    private void sweepOnce(Window window, int from, int to, Sweeper.Pass pass) {
        try {
            if (from < to && editor.cutOff.isEmpty()) {
                sweeper.sweep(window, from, to, pass);
            }
        } catch (RunawayException e) {
            warn(window, e);
        }
    }

    private void runSections(Window window, Sweeper.Pass pass) {
        int end = firstMain;
        try {
            for (List<Cg3Rule> section : grammar.sections.main()) {
                end += section.size();
                for (int round = 1;
                        editor.cutOff.isEmpty() && sweeper.sweep(window, firstMain, end, pass) && round != maxSweeps;
                        round++) {
                    if (round >= Cg3Rule.MAX_ROUNDS) {
                        throw new RunawayException("is still changing the text after " + round + " sweeps");
                    }
                }
            }
        } catch (RunawayException e) {
            warn(window, e);
        }
    }

    private void warn(Window window, RunawayException cause) {
        RuleHead rule = Objects.requireNonNull(sweeper.culprit).head();
        warnings.accept(rule.place() + ": the rule " + rule.label() + " " + cause.getMessage()
                + ", so its sections are cut off for the window at " + window.place);
        sweeper.start(window);
    }
}
