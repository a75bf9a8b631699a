package org.fsig.cfg.unification;

import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.cfg.SentenceRecognizer;
import org.fsig.cfg.features.FeatureGrammar;
import org.fsig.cfg.features.FeaturePath;
import org.fsig.cfg.features.QuickCheck;
import org.fsig.cfg.features.Restrictor;
import org.fsig.cfg.features.Unifier;

/**
 * Decides whether a feature grammar has a sentence. It parses with the cuts that keep the structures finite, which
 * packs the derivations, and then replays those with nothing cut. So no cut changes a verdict. Not thread-safe.
 */
final class UnificationParser implements SentenceRecognizer {
    /** The ints of remembered unifications above which they are forgotten before the next sentence. */
    private static final long MAX_REMEMBERED = 8_000_000;

    private final FeatureGrammar grammar;
    private final List<FeaturePath> cuts;
    private final Unifier unifier;
    private ParsingRules packed;
    private ParsingRules uncut;

    UnificationParser(FeatureGrammar grammar, QuickCheck quickCheck, List<FeaturePath> cuts) {
        this.grammar = grammar;
        this.cuts = cuts;
        unifier = new Unifier(grammar.signature(), quickCheck, Budget.unlimited());
        packed = rules(cuts);
        uncut = rules(List.of());
    }

    private ParsingRules rules(List<FeaturePath> paths) {
        return new ParsingRules(
                grammar, paths.isEmpty() ? Restrictor.KEEP_ALL : Restrictor.cutting(paths, grammar), unifier);
    }

    @Override
    public boolean accepts(List<String> words, Budget budget) {
        unifier.restart(budget);
        packed = packed.heldCells() > MAX_REMEMBERED ? rules(cuts) : packed;
        uncut = uncut.heldCells() > MAX_REMEMBERED ? rules(List.of()) : uncut;
        var chart = new Chart(packed, words.stream().map(packed::key).toList(), budget);
        if (!chart.findRoot()) {
            return false;
        }
        if (cuts.isEmpty() || new Replay(chart, uncut, budget).succeeds(1)) {
            return true;
        }
        chart.finish();
        return new Replay(chart, uncut, budget).succeeds(Integer.MAX_VALUE);
    }
}
