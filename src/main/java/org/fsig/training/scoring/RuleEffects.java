package org.fsig.training.scoring;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.fsig.document.Lattice;
import org.fsig.document.Sentence;
import org.fsig.parse.search.Searcher;
import org.fsig.rules.Rule;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.Tagger;

/** What each rule does on gold sentences: those that it rejects, and what tagging without it would change. */
public final class RuleEffects {
    private final Tagger tagger;
    private final boolean findsChanges;
    private final IdentityHashMap<Rule, Effect> effects = new IdentityHashMap<>();
    private int sentences;
    private int accepted;

    /** Finding what each rule changes takes one more search of a sentence for each rule that was applied to it. */
    public RuleEffects(Tagger tagger, boolean findsChanges) {
        this.findsChanges = findsChanges;
        this.tagger = tagger;
        tagger.parser().grammar().rules().forEach(rule -> effects.put(rule, new Effect()));
    }

    /** The sentence has one reading and one boundary for each word, with all the tags that the tagger would give. */
    public void add(Sentence gold) {
        Searcher parser = tagger.parser();
        List<Rule> rejecting = parser.parse(Lattice.of(gold), 1).get(0).broken();
        rejecting.forEach(rule -> effectOf(rule).rejected.add(gold));
        sentences++;
        accepted += rejecting.stream().noneMatch(Rule::isHard) ? 1 : 0;
        if (findsChanges) {
            addChanges(gold);
        }
    }

    boolean hasChanges() {
        return findsChanges;
    }

    private void addChanges(Sentence gold) {
        Sentence input = gold.unanalysed();
        Tagged tagged = tagger.tag(input);
        long errors = Scores.syntaxErrors(gold, tagged);
        for (Rule rule : tagged.parse().applied()) {
            long saved = Scores.syntaxErrors(gold, tagger.without(rule).tag(input)) - errors;
            effectOf(rule).fixed += Math.max(0, saved);
            effectOf(rule).caused += Math.max(0, -saved);
        }
    }

    /** The percentage of the sentences that no hard rule rejects. */
    public double accepted() {
        return 100.0 * accepted / sentences;
    }

    public Effect effectOf(Rule rule) {
        return Objects.requireNonNull(effects.get(rule));
    }

    /** Errors are wrong functions and boundaries, counted against the same grammar without this one rule. */
    public static final class Effect {
        private final List<Sentence> rejected = new ArrayList<>();
        private long fixed;
        private long caused;

        public List<Sentence> rejected() {
            return List.copyOf(rejected);
        }

        public long fixed() {
            return fixed;
        }

        public long caused() {
            return caused;
        }
    }
}
