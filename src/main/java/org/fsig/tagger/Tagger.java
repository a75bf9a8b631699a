package org.fsig.tagger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fsig.cg3.Cg3Cascade;
import org.fsig.cg3.Cg3Effect;
import org.fsig.document.Boundary;
import org.fsig.document.Lattice;
import org.fsig.document.Notes;
import org.fsig.document.Reading;
import org.fsig.document.Segment;
import org.fsig.document.Sentence;
import org.fsig.document.Sentence.Alternative;
import org.fsig.document.Splits;
import org.fsig.document.Word;
import org.fsig.parse.FunctionLookup;
import org.fsig.parse.search.BestFirstParser;
import org.fsig.parse.search.Parse;
import org.fsig.parse.search.Searcher;
import org.fsig.rules.Rule;
import org.fsig.tagger.WideningSearch.Found;
import org.fsig.tagger.lexical.LexicalWeights;
import org.fsig.tagger.links.Linking;
import org.fsig.tagger.morphology.UserLexicon;
import org.fsig.tagger.neural.Ranker;
import org.fsig.tagger.segment.CliticLemmas;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the best analysis of a sentence under weights and rules. It finds the best among all readings, or marks
 * the result as not proven. Safe to share among threads.
 *
 * @param ranker the network, if it weighs the readings
 * @param dictionary gives readings and costs in place of the network. With neither, words keep the readings that they
 *     came with, at the cost of their weight tags
 * @param cascade the CG-3 grammars that narrow the readings first
 * @param hasModelRules whether the rules are those of the model, and so know only its tags
 * @param linking which analyses get dependency links, if the weights are used and have any
 * @param annotator adds XPOS and confidence, if the weights are used
 */
public record Tagger(
        @Nullable Ranker ranker,
        @Nullable LexicalWeights dictionary,
        UserLexicon lexicon,
        CliticLemmas clitics,
        Cg3Cascade cascade,
        Searcher parser,
        boolean hasModelRules,
        Linking linking,
        Annotator annotator) {
    /** A tagger that changes no lemma and gives no links. */
    public Tagger(@Nullable Ranker ranker, UserLexicon lexicon, Searcher parser) {
        this(ranker, null, lexicon, CliticLemmas.NONE, Cg3Cascade.EMPTY, parser, false, Linking.NONE, Annotator.NONE);
    }

    /** The best analysis of a sentence, which must have words. */
    public Tagged tag(Sentence sentence) {
        return tag(sentence, 1).get(0);
    }

    /** The best analyses in order. There are fewer than wanted if the rules and the weights leave fewer. */
    public List<Tagged> tag(Sentence sentence, int wanted) {
        return tagEach(List.of(sentence), wanted).get(0);
    }

    /** The result of {@link #tag(Sentence, int)} for each sentence. A batch is faster than single sentences. */
    public List<List<Tagged>> tagEach(List<Sentence> sentences, int wanted) {
        return WorkingMemory.run(sentences, () -> searchEach(sentences, wanted));
    }

    private List<List<Tagged>> searchEach(List<Sentence> given, int wanted) {
        List<Sentence> sentences = given.stream().map(Sentence::forTagging).toList();
        var links = new BatchLinking(ranker, linking);
        List<Candidates> batch = candidates(sentences);
        List<List<Parse>> parses = parser instanceof BestFirstParser bestFirst
                ? WideningSearch.parsesOfEach(bestFirst, batch, wanted)
                : batch.stream().map(each -> parser.parse(each.all(), wanted)).toList();
        for (int i = 0; i < batch.size(); i++) {
            for (Parse parse : parses.get(i)) {
                links.add(
                        completed(given.get(i), sentences.get(i), wordsOf(parse.segments()), batch.get(i)),
                        batch.get(i));
            }
        }
        Iterator<List<Word>> linked = links.finish().iterator();
        List<List<Tagged>> analyses = new ArrayList<>(sentences.size());
        for (int i = 0; i < sentences.size(); i++) {
            List<Tagged> ofSentence = new ArrayList<>(parses.get(i).size());
            for (Parse parse : parses.get(i)) {
                ofSentence.add(result(given.get(i), sentences.get(i), linked.next(), parse));
            }
            analyses.add(
                    cannotDecide(batch.get(i))
                            ? List.of(undecided(
                                    sentences.get(i),
                                    batch.get(i),
                                    parses.get(i).get(0)))
                            : ofSentence);
        }
        if (ranker != null) {
            Candidates.recycle(ranker, batch);
        }
        return analyses;
    }

    /** The best analysis, keeping also each reading and boundary of any parse that costs at most the margin more. */
    public Tagged tagAmbiguously(Sentence sentence, float margin) {
        return WorkingMemory.run(List.of(sentence), () -> searchWithin(sentence, margin));
    }

    private Tagged searchWithin(Sentence given, float margin) {
        Sentence sentence = given.forTagging();
        Candidates candidates = candidates(sentence);
        Found found = parser instanceof BestFirstParser bestFirst
                ? new WideningSearch(bestFirst, candidates, 1, margin).widen()
                : Found.in(candidates.all(), parser);
        Lattice lattice = found.lattice();
        Parse best = found.parses().get(0);
        if (cannotDecide(candidates)) {
            return undecided(sentence, candidates, best);
        }
        Searcher.Margins margins = parser.marginsOfArcs(lattice, best, margin);
        best = margins.proven() ? best : best.unproven();
        var rivals = new Rivals(lattice, margins.ofArcs());
        List<Word> words = new ArrayList<>();
        rivals.next(best.segments().get(0));
        for (int i = 1; i < best.segments().size(); i += 2) {
            words.add(wordOf(
                    rivals.next(best.segments().get(i)),
                    rivals.next(best.segments().get(i + 1))));
        }
        var links = new BatchLinking(ranker, linking);
        links.add(completed(given, sentence, words, candidates), candidates);
        return result(given, sentence, links.finish().get(0), best);
    }

    /** The chosen words with what still holds of the input's annotation, the annotator's fields and final lemmas. */
    private List<Word> completed(Sentence given, Sentence input, List<Word> chosen, Candidates candidates) {
        List<Word> words = EarlierAnswer.reconcile(given, chosen, linking == Linking.ALL);
        words = candidates.areWeighted() ? annotator.annotate(words, candidates, ranker) : words;
        // Lemmas that came with the input, or from the user's lexicon, are never changed.
        return hasReadings(input) ? words : clitics.apply(words, lexicon::has);
    }

    private Tagged result(Sentence given, Sentence input, List<Word> words, Parse parse) {
        return Tagged.noted(
                input.withWords(words), parse, linking != Linking.ALL && EarlierAnswer.losesTree(given, words));
    }

    /** Whether the sentence's tags are unknown to the weights and the rules, and it has no weights of its own. */
    private boolean cannotDecide(Candidates candidates) {
        return hasModelRules
                && !candidates.areWeighted()
                && candidates.sentence().words().stream()
                        .flatMap(word -> word.readings().stream())
                        .allMatch(reading -> reading.weight() == 0);
    }

    private Tagged undecided(Sentence input, Candidates candidates, Parse parse) {
        return new Tagged((cascade.isEmpty() ? input : candidates.sentence()).withNotes(Notes.UNDECIDED), parse);
    }

    /** The sentence's readings. They get no weights if most of the given readings have tags that the model lacks. */
    public Candidates candidates(Sentence input) {
        return candidates(List.of(input)).get(0);
    }

    private List<Candidates> candidates(List<Sentence> inputs) {
        List<Candidates> batch = new ArrayList<>(inputs.size());
        for (Sentence input : inputs) {
            Set<String> analysedForms = new HashSet<>();
            Sentence sentence = Splits.open(cascade.isEmpty() ? input : cascade.apply(analysed(input, analysedForms)));
            batch.add(new Candidates(
                    FunctionLookup.apply(parser.grammar(), withListedReadings(sentence)),
                    weighs(sentence),
                    dictionary,
                    analysedForms));
        }
        if (ranker != null) {
            Candidates.rankTogether(ranker, batch);
        }
        return batch;
    }

    /** The effects of the CG-3 rules on the sentence. */
    public List<Cg3Effect> cgEffects(Sentence input) {
        return cascade.isEmpty() ? List.of() : cascade.effects(analysed(input, new HashSet<>()));
    }

    /** Whether the model's weights apply: it must know the tags of half of the readings that the words have. */
    public boolean weighs(Sentence sentence) {
        int understood = 0;
        for (Word word : sentence.words()) {
            for (int i = 0; i < word.readings().size(); i++) {
                understood += understands(word.readings().get(i)) ? 1 : -1;
            }
        }
        return understood >= 0 && hasModel();
    }

    private boolean understands(Reading reading) {
        return ranker != null ? ranker.understands(reading) : dictionary != null && dictionary.understands(reading);
    }

    /** Gives readings to the words that have none, and notes the forms that get them from the model. */
    private Sentence analysed(Sentence input, Set<String> analysedForms) {
        boolean usesModel = weighs(input);
        return withReadingsFrom(withListedReadings(input), form -> {
            if (!usesModel) {
                return List.of();
            }
            analysedForms.add(form);
            return readingsOf(form);
        });
    }

    /** The readings that the model offers for a form, without functions. There are none without a model. */
    public List<Reading> readingsOf(String form) {
        return ranker != null ? ranker.readingsOf(form) : dictionary != null ? dictionary.readingsOf(form) : List.of();
    }

    /** Whether words that come with no readings get some from a model. */
    public boolean hasModel() {
        return ranker != null || dictionary != null;
    }

    /** The same tagger with other costs for words alone. It must have no network. */
    public Tagger with(LexicalWeights newDictionary) {
        return new Tagger(ranker, newDictionary, lexicon, clitics, cascade, parser, hasModelRules, linking, annotator);
    }

    /** The same tagger with another policy for links. */
    public Tagger with(Linking newLinking) {
        return new Tagger(ranker, dictionary, lexicon, clitics, cascade, parser, hasModelRules, newLinking, annotator);
    }

    /** The same tagger with another annotator. */
    public Tagger with(Annotator newAnnotator) {
        return new Tagger(ranker, dictionary, lexicon, clitics, cascade, parser, hasModelRules, linking, newAnnotator);
    }

    /** The same tagger with one rule switched off. */
    public Tagger without(Rule rule) {
        return new Tagger(
                ranker, dictionary, lexicon, clitics, cascade, parser.without(rule), hasModelRules, linking, annotator);
    }

    private static boolean hasReadings(Sentence sentence) {
        for (Word word : sentence.words()) {
            if (!word.readings().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private Sentence withListedReadings(Sentence sentence) {
        return lexicon.isEmpty() ? sentence : withReadingsFrom(sentence, lexicon::readingsOf);
    }

    private static Sentence withReadingsFrom(Sentence sentence, Function<String, List<Reading>> source) {
        return sentence.withWords(
                withReadingsFrom(sentence.words(), source),
                sentence.alternatives().stream()
                        .map(other -> new Alternative(
                                other.from(), other.to(), withReadingsFrom(other.words(), source), other.cost()))
                        .toList());
    }

    private static List<Word> withReadingsFrom(List<Word> words, Function<String, List<Reading>> source) {
        return words.stream()
                .map(word -> word.readings().isEmpty() ? word.withReadings(source.apply(word.form())) : word)
                .toList();
    }

    private static List<Word> wordsOf(List<Segment> path) {
        List<Word> words = new ArrayList<>(path.size() / 2);
        for (int i = 1; i < path.size(); i += 2) {
            var chosen = (Segment.OfWord) path.get(i);
            words.add(chosen.word()
                    .withAnalysis(
                            chosen.reading() == null ? List.of() : List.of(chosen.reading()),
                            List.of(innerBoundary(path.get(i + 1)))));
        }
        return words;
    }

    private static Word wordOf(List<Segment> readings, List<Segment> boundaries) {
        List<Reading> kept = new ArrayList<>();
        for (Segment segment : readings) {
            if (segment instanceof Segment.OfWord chosen
                    && chosen.reading() != null
                    && !kept.contains(chosen.reading())) {
                kept.add(chosen.reading());
            }
        }
        List<Boundary> after = boundaries.stream().map(Tagger::innerBoundary).toList();
        return ((Segment.OfWord) readings.get(0)).word().withAnalysis(kept, after);
    }

    /** The last word's boundary means nothing, and is stored as the plain one. */
    private static Boundary innerBoundary(Segment segment) {
        Boundary boundary = ((Segment.OfBoundary) segment).boundary();
        return boundary == Boundary.SENTENCE ? Boundary.SAME_CLAUSE : boundary;
    }

    /** Walks along a path, giving for each arc the parallel arcs that are within the margin. */
    private static final class Rivals {
        private final Lattice lattice;
        private final double[] margins;
        private int node;

        Rivals(Lattice lattice, double[] margins) {
            this.lattice = lattice;
            this.margins = margins;
        }

        /** The chosen segment comes first, and the rest by their margins. */
        @SuppressWarnings("ReferenceEquality")
        List<Segment> next(Segment chosen) {
            List<Integer> arcs = IntStream.range(lattice.firstArc(node), lattice.endArc(node))
                    .boxed()
                    .toList();
            int own = arcs.stream()
                    .filter(arc -> lattice.segment(arc) == chosen)
                    .findFirst()
                    .orElseThrow();
            node = lattice.target(own);
            return arcs.stream()
                    .filter(arc -> arc == own || (lattice.target(arc) == node && Double.isFinite(margins[arc])))
                    .sorted(Comparator.comparingDouble(arc -> arc == own ? Double.NEGATIVE_INFINITY : margins[arc]))
                    .map(lattice::segment)
                    .toList();
        }
    }
}
