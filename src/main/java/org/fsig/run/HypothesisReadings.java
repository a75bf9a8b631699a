package org.fsig.run;

import java.util.List;
import java.util.function.Predicate;
import org.fsig.cfg.constraints.Constraints;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Lattice;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.parse.search.BestFirstParser;
import org.fsig.parse.search.Searcher;
import org.fsig.parse.search.staged.StagedParser;
import org.fsig.rules.RuleSet;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.Weighting;
import org.fsig.tagger.links.Linking;
import org.fsig.tagger.morphology.UserLexicon;
import org.fsig.tagger.segment.Forms;
import org.fsig.tagger.segment.Segmenter;
import org.fsig.tools.filter.Readings;
import org.jspecify.annotations.Nullable;

/**
 * The readings that rules see in the words of a hypothesis or a grammar. A model splits off contractions and
 * punctuation, as in running text. A word of the user's lexicon stays whole, and so does any word without a model.
 */
public final class HypothesisReadings implements Readings {
    /** Stands after a word that is split without its context, so that a full stop is not taken to end a sentence. */
    private static final String ANY_NEXT_WORD = "a";

    private final Tagger tagger;
    private final @Nullable Segmenter segmenter;
    private final List<Boundary> boundaries;

    private HypothesisReadings(Pipeline pipeline, RuleSet rules, boolean keepsClauses) {
        tagger = pipeline.withRules(RuleSet.of(List.of(), rules.mappings(), List.of()))
                .withLinking(Linking.NONE)
                .tagger();
        segmenter = pipeline.hasWeights() ? pipeline.segmenter() : null;
        boundaries = keepsClauses && pipeline.hasWeights() ? Boundary.INNER : Constraints.boundariesFor(rules);
    }

    /** The readings for a filter by rules alone. They have the clause boundaries that the model finds. */
    public static Readings of(Pipeline pipeline, RuleSet rules) {
        return new HypothesisReadings(pipeline, rules, true);
    }

    /** The readings for a filter that has a grammar too. They have the boundaries that {@link #constraints} allow. */
    public static Readings besideGrammar(Pipeline pipeline, RuleSet rules) {
        return new HypothesisReadings(pipeline, rules, false);
    }

    /** The rules, with all readings that the lexicon or else the model's dictionary has for each word. */
    public static Constraints constraints(Pipeline pipeline, RuleSet rules) {
        // A model of an older format has no dictionary, but its network offers all that its analyser finds.
        boolean hasDictionary = pipeline.hasWeights() && pipeline.model().dictionary() != null;
        Readings all = besideGrammar(hasDictionary ? pipeline.withWeighting(Weighting.NONE) : pipeline, rules);
        return new Constraints(rules, word -> all.analyse(all.partsOf(word, ANY_NEXT_WORD), Float.POSITIVE_INFINITY));
    }

    /** Tests whether a word has readings that are not guessed. With no lexicon and no model, all words pass. */
    public static Predicate<String> listed(Pipeline pipeline) {
        var readings = new HypothesisReadings(pipeline, RuleSet.EMPTY, false);
        UserLexicon lexicon = readings.tagger.lexicon();
        return word -> readings.partsOf(word, ANY_NEXT_WORD).stream()
                .map(Word::form)
                .allMatch(form -> lexicon.has(form)
                        || (pipeline.hasWeights()
                                ? form.chars().noneMatch(Character::isLetter)
                                        || pipeline.model().analyzer().knows(Forms.lower(Forms.normalise(form)))
                                : lexicon.isEmpty()));
    }

    @Override
    public List<Word> partsOf(String word, String next) {
        List<Word> parts =
                segmenter == null || word.isBlank() || tagger.lexicon().has(word)
                        ? List.of()
                        : segmenter.wordsOf(word, next);
        return parts.isEmpty() ? List.of(new Word(word, Blank.SPACE)) : parts;
    }

    @Override
    public Lattice of(Sentence sentence, float allowance) {
        Sentence bounded = boundaries.equals(Boundary.INNER)
                ? sentence
                : sentence.withWords(
                        sentence.words().stream()
                                .map(word -> word.boundaries().equals(Boundary.INNER)
                                        ? word.withAnalysis(word.readings(), boundaries)
                                        : word)
                                .toList(),
                        sentence.alternatives());
        return tagger.candidates(bounded).within(allowance);
    }

    @Override
    public boolean areWeighted() {
        return tagger.ranker() != null;
    }

    @Override
    public Searcher searcherFor(RuleSet rules) {
        return tagger.dictionary() == null
                ? Readings.super.searcherFor(rules)
                : new StagedParser(rules, BestFirstParser.DEFAULT_BUDGET, Pipeline.DEFAULT_CACHE_BYTES);
    }
}
