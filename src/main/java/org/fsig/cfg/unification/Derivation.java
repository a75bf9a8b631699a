package org.fsig.cfg.unification;

import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.base.LimitException;
import org.fsig.base.Setting;
import org.fsig.cfg.features.FeatureGrammar;
import org.fsig.cfg.features.FeaturePath;
import org.fsig.cfg.features.QuickCheck;
import org.fsig.cfg.features.Restrictor;
import org.fsig.cfg.features.Structure;
import org.fsig.cfg.features.Unifier;
import org.jspecify.annotations.Nullable;

/**
 * Derives a context-free grammar from a feature grammar. Unless a depth stops it early, the result has every sentence
 * of the original. If no rule restrictor is given, it runs the fixpoint again and again, each time without what made
 * the last run grow or become too large.
 */
public final class Derivation {
    public static final long DEFAULT_BUDGET = 4_000_000_000L;
    public static final int NO_DEPTH = Integer.MAX_VALUE;

    /** The limit on structures besides the lexicon. A derived grammar with more is slow to use. */
    private static final int MAX_PHRASES = 10_000;

    /** The steps that a restrictor may need before it is given up for a wider one. */
    private static final long TRIAL_STEPS = 200_000_000;

    private final FeatureGrammar grammar;
    private final Settings settings;
    private final List<FeaturePath> lexiconCuts;
    private final List<FeaturePath> ruleCuts;

    /** The cuts that keep the number of structures finite, without those that only make it smaller. */
    private final List<FeaturePath> packingCuts;

    private final List<Structure> categories;
    private final QuickCheck quickCheck;

    private Derivation(FeatureGrammar grammar, Settings settings) {
        this.grammar = grammar;
        this.settings = settings;
        lexiconCuts = requireNonNullElse(settings.lexiconCuts, grammar.defaultCuts());
        ruleCuts = new ArrayList<>(requireNonNullElse(settings.ruleCuts, grammar.defaultCuts()));
        packingCuts = new ArrayList<>(ruleCuts);
        categories = grammar.categories();
        quickCheck = new QuickCheck(categories, grammar.signature());
    }

    /**
     * Derives the grammar.
     *
     * @param progress takes a line for each iteration, and the totals
     * @param choices takes a line for each cut that was not asked for
     */
    public static DerivedGrammar derive(
            FeatureGrammar grammar, Settings settings, Consumer<String> progress, Consumer<String> choices) {
        try {
            return new Derivation(grammar, settings).derive(progress, choices);
        } catch (BudgetException e) {
            throw e.naming(
                    grammar.file(),
                    "the approximation, which a wider " + grammar.settings().mention(Setting.RULE_RESTRICTOR)
                            + " would shrink,");
        }
    }

    private DerivedGrammar derive(Consumer<String> progress, Consumer<String> choices) {
        Restrictor annotation =
                settings.annotation == null ? Restrictor.KEEP_ALL : Restrictor.keeping(settings.annotation, grammar);
        if (settings.ruleCuts == null && !ruleCuts.isEmpty()) {
            choices.accept("cut " + FeaturePath.spell(ruleCuts)
                    + (grammar.isTyped()
                            ? ", which hold the daughters, the spelling and the semantics"
                            : ", where rules compose terms"));
        }
        Fixpoint fixpoint = settings.ruleCuts == null ? choose(progress, choices) : runWithGivenCuts(progress);
        String ending = (fixpoint.isReached() ? "a fixpoint" : "no fixpoint yet") + " in iteration "
                + fixpoint.iterations() + ", with " + spell(Setting.LEXICON_RESTRICTOR, lexiconCuts)
                + " " + spell(Setting.RULE_RESTRICTOR, ruleCuts);
        progress.accept(ending);
        progress.accept(fixpoint.unifier.report());
        return new Productions(fixpoint, annotation, "Derived by fsig unify: " + ending, new Budget(settings.budget))
                .build(() -> new UnificationParser(grammar, quickCheck, packingCuts));
    }

    private String spell(Setting restrictor, List<FeaturePath> cuts) {
        return grammar.settings().mention(restrictor) + " " + FeaturePath.spell(cuts);
    }

    /**
     * Runs with the cuts as they are. If a value grows without bound, the error suggests a restrictor that terminates.
     */
    private Fixpoint runWithGivenCuts(Consumer<String> progress) {
        Trial trial = new Trial(new Budget(settings.budget));
        trial.run(Integer.MAX_VALUE, progress);
        if (trial.grows()) {
            FeaturePath cut = grammar.vocabulary().path(trial.growthCut());
            FeaturePath path = grammar.vocabulary().path(trial.growth.path());
            ruleCuts.add(cut);
            choose(line -> {}, line -> {});
            throw new LimitException(
                    grammar.file(),
                    cut + " grows without bound, as in " + path + "; " + spell(Setting.RULE_RESTRICTOR, ruleCuts)
                            + " would cut it"
                            + grammar.settings().advice(Setting.DEPTH, ", or %s would end the iteration early"));
        }
        if (trial.exhaustion != null) {
            throw trial.exhaustion;
        }
        return trial.fixpoint;
    }

    /** Adds cuts until a run reaches a fixpoint of acceptable size. */
    private Fixpoint choose(Consumer<String> progress, Consumer<String> choices) {
        var selector = new CutSelector(grammar);
        var total = new Budget(settings.budget);
        while (true) {
            var share = new Budget(Math.min(settings.budget, Math.max(TRIAL_STEPS, settings.budget / 20)));
            Trial trial = new Trial(share);
            trial.run(MAX_PHRASES, progress);
            total.spend(share.spent());
            if (!trial.grows() && !trial.overflowed) {
                return trial.fixpoint;
            }
            List<IntList> paths = trial.grows() ? List.of(trial.growthCut()) : selector.cuts(trial.phrases());
            if (paths.isEmpty()) {
                return runWithGivenCuts(progress);
            }
            List<FeaturePath> more =
                    paths.stream().map(grammar.vocabulary()::path).toList();
            ruleCuts.addAll(more);
            packingCuts.addAll(trial.grows() ? more : List.of());
            choices.accept("cut " + FeaturePath.spell(more)
                    + (trial.grows() ? ", which grows without bound" : ", to keep the grammar small"));
        }
    }

    /** One run of the fixpoint, with the cuts so far. */
    private final class Trial {
        final GrowthDetector growth = new GrowthDetector(categories);
        final Fixpoint fixpoint;
        final int lexical;
        boolean overflowed;

        @Nullable
        BudgetException exhaustion;

        Trial(Budget budget) {
            fixpoint = new Fixpoint(
                    grammar,
                    Restrictor.cutting(lexiconCuts, grammar),
                    Restrictor.cutting(ruleCuts, grammar),
                    settings.subsume,
                    new Unifier(grammar.signature(), quickCheck, budget));
            lexical = fixpoint.nodes.structures().size();
        }

        /** The structures that only rules have built. */
        List<Structure> phrases() {
            List<Structure> all = fixpoint.nodes.structures();
            return all.subList(lexical, all.size());
        }

        /**
         * Stops at the fixpoint, at the depth, on unbounded growth, or on overflow: too many phrases or too much work.
         */
        void run(int maxPhrases, Consumer<String> progress) {
            while (!fixpoint.isReached() && fixpoint.iterations() < settings.depth && !grows() && !overflowed) {
                try {
                    fixpoint.iterate();
                    int nodes = fixpoint.nodes.standingCount();
                    progress.accept(
                            String.format(Locale.ROOT, "iteration %d: %,d nodes", fixpoint.iterations(), nodes));
                } catch (BudgetException e) {
                    exhaustion = e;
                }
                growth.watch(phrases());
                overflowed = exhaustion != null || phrases().size() > maxPhrases;
            }
        }

        /**
         * What grows in a typed grammar is mostly a difference list. If there is room, as there is for gaps, a list of
         * one item keeps its end. If not, the items are what multiplies the structures, so the whole list goes.
         */
        IntList growthCut() {
            if (!grammar.isTyped() || !overflowed) {
                return growth.cut(grammar.isTyped() ? 2 : 1);
            }
            IntList path = growth.cut(1);
            return path.subList(0, Math.max(1, path.size() - 1));
        }

        boolean grows() {
            return settings.depth == NO_DEPTH && !fixpoint.isReached() && growth.isUnbounded(overflowed);
        }
    }

    /**
     * The user's options for a derivation.
     *
     * @param lexiconCuts the lexicon restrictor, or null for the grammar's default cuts
     * @param ruleCuts the rule restrictor, or null to have one chosen
     * @param annotation the paths that tell nonterminals apart, or null for all
     * @param subsume whether a node gives way to a more general one, which makes the result smaller and looser
     * @param depth the maximum number of iterations, or {@link #NO_DEPTH}
     */
    public record Settings(
            @Nullable List<FeaturePath> lexiconCuts,
            @Nullable List<FeaturePath> ruleCuts,
            @Nullable List<FeaturePath> annotation,
            boolean subsume,
            int depth,
            long budget) {
        public static final Settings DEFAULT = new Settings(null, null, null, false, NO_DEPTH, DEFAULT_BUDGET);
    }
}
