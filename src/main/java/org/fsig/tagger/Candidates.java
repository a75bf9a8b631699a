package org.fsig.tagger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fsig.document.Boundary;
import org.fsig.document.Lattice;
import org.fsig.document.Reading;
import org.fsig.document.ReadingSource;
import org.fsig.document.Sentence;
import org.fsig.document.Sentence.Alternative;
import org.fsig.document.Word;
import org.fsig.parse.search.BestFirstParser.Cheapest;
import org.fsig.tagger.lexical.LexicalWeights;
import org.fsig.tagger.neural.Ranker;
import org.fsig.tagger.neural.Ranking;
import org.jspecify.annotations.Nullable;

/** The weighted readings of one sentence, from which lattices of any breadth are built. Not thread-safe. */
public final class Candidates {
    /** The number of words on each side that an alternative is ranked with. */
    private static final int CONTEXT = 12;

    /** With no weights, a clause boundary costs this, so that there is one only where a rule needs it. */
    private static final float UNWEIGHTED_BOUNDARY = 0.01f;

    private final Sentence sentence;
    private final boolean weighted;

    /** Gives the readings and their costs, if the network does not. */
    private final @Nullable LexicalWeights dictionary;

    /** The forms whose readings are what CG-3 grammars have left of the model's own. */
    private final Set<String> narrowedForms;

    /** The ranking of the sentence's own words, and then of each alternative. Empty if there are no weights. */
    private final List<Ranking> rankings = new ArrayList<>();

    /** Without a dictionary, the candidates have no weights until they have been {@linkplain #rankTogether ranked}. */
    Candidates(Sentence sentence, boolean weighted, @Nullable LexicalWeights dictionary, Set<String> narrowedForms) {
        this.dictionary = dictionary;
        this.sentence = sentence;
        this.weighted = weighted;
        this.narrowedForms = narrowedForms;
    }

    /** Ranks the candidates that are to have weights, in one batch. */
    static void rankTogether(Ranker ranker, List<Candidates> batch) {
        List<List<Word>> texts = new ArrayList<>(batch.size());
        List<Candidates> owners = new ArrayList<>(batch.size());
        for (Candidates candidates : batch) {
            if (candidates.weighted) {
                candidates.addTextsToRank(texts);
            }
            while (owners.size() < texts.size()) {
                owners.add(candidates);
            }
        }
        List<Ranking> rankings = ranker.rank(texts);
        for (int i = 0; i < rankings.size(); i++) {
            owners.get(i).rankings.add(rankings.get(i));
        }
    }

    /** Lets the ranker reuse the memory of a batch that was ranked together. None of it may be used again. */
    static void recycle(Ranker ranker, List<Candidates> batch) {
        for (Candidates candidates : batch) {
            if (!candidates.rankings.isEmpty()) {
                ranker.recycle(candidates.rankings.get(0));
                return;
            }
        }
    }

    private void addTextsToRank(List<List<Word>> texts) {
        List<Word> words = sentence.words();
        texts.add(asRanked(words));
        for (Alternative other : sentence.alternatives()) {
            List<Word> window = new ArrayList<>(words.subList(Math.max(0, other.from() - CONTEXT), other.from()));
            window.addAll(other.words());
            window.addAll(words.subList(other.to(), Math.min(words.size(), other.to() + CONTEXT)));
            texts.add(asRanked(window));
        }
    }

    /** The choices that cost at most the margin more than the best for their word, and all that were given. */
    public Lattice within(float margin) {
        return Lattice.of(sentence, choicesWithin(margin));
    }

    /** All choices, however unlikely. */
    public Lattice all() {
        return within(Float.POSITIVE_INFINITY);
    }

    /** The cheapest path through the sentence's own words. */
    Cheapest cheapestPath() {
        return CheapestPath.of(sentence.words(), choicesWithin(0));
    }

    private ReadingSource choicesWithin(float margin) {
        return (alternative, index, word, choices) -> {
            if (!weighted) {
                offerUnweighted(word, choices);
            } else if (dictionary != null && isNarrowed(word)) {
                dictionary.offerNarrowed(word, choices);
            } else if (dictionary != null) {
                dictionary.offer(word, margin, choices);
            } else if (alternative == ReadingSource.OWN_WORDS) {
                offer(rankings.get(0), index, word, margin, choices);
            } else {
                int start = Math.min(
                        CONTEXT, sentence.alternatives().get(alternative).from());
                offer(rankings.get(alternative + 1), start + index, word, margin, choices);
            }
        };
    }

    /** The network sees a narrowed word as it saw words in training, with all that its analyser offers. */
    private List<Word> asRanked(List<Word> words) {
        return narrowedForms.isEmpty()
                ? words
                : words.stream()
                        .map(word -> narrowedForms.contains(word.form()) ? word.withReadings(List.of()) : word)
                        .toList();
    }

    private boolean isNarrowed(Word word) {
        return !word.readings().isEmpty() && narrowedForms.contains(word.form());
    }

    private void offer(Ranking ranking, int index, Word word, float margin, ReadingSource.Choices choices) {
        if (isNarrowed(word)) {
            ranking.offerAmong(index, word.readings(), margin, choices);
        } else {
            ranking.offer(index, margin, choices);
        }
    }

    /** The ranking of the words of a parse, for scoring their links. The candidates must have weights. */
    Ranking rankingOf(List<Word> chosen, Ranker ranker) {
        // A parse that cut the sentence in another way has words that were ranked only in a window.
        return areOwnWords(chosen)
                ? rankings.get(0)
                : ranker.rank(List.of(chosen)).get(0);
    }

    private boolean areOwnWords(List<Word> chosen) {
        return sentence.alternatives().isEmpty()
                || sentence.withWords(chosen).forms().equals(sentence.forms());
    }

    /** What the weights say of the first reading of each word of a parse. The candidates must have weights. */
    public List<Calibration.Evidence> evidenceFor(List<Word> chosen, Ranker ranker) {
        boolean areOwn = areOwnWords(chosen);
        List<Word> words = areOwn ? sentence.words() : beforeChoice(chosen);
        Ranking ranking =
                areOwn ? rankings.get(0) : ranker.rank(List.of(asRanked(words))).get(0);
        List<Calibration.Evidence> evidence = new ArrayList<>(words.size());
        for (int i = 0; i < words.size(); i++) {
            var tally = new ChoiceTally();
            offer(ranking, i, words.get(i), ChoiceTally.MARGIN, tally);
            evidence.add(tally.evidenceFor(chosen.get(i).readings().get(0)));
        }
        return evidence;
    }

    /** The words of a parse that cut the sentence in another way, with the readings that they had to choose from. */
    private List<Word> beforeChoice(List<Word> chosen) {
        Map<String, Word> byForm = new HashMap<>();
        sentence.alternatives().forEach(other -> other.words().forEach(word -> byForm.put(word.form(), word)));
        sentence.words().forEach(word -> byForm.put(word.form(), word));
        return chosen.stream()
                .map(word -> {
                    Word open = byForm.getOrDefault(word.form(), word);
                    // The same form may have had other readings in another place.
                    Reading best = word.readings().get(0);
                    return open.readings().isEmpty()
                                    || open.readings().stream()
                                            .anyMatch(reading -> reading.tags().equals(best.tags()))
                            ? open
                            : word;
                })
                .toList();
    }

    Sentence sentence() {
        return sentence;
    }

    /** Whether the readings have weights, so that a wider margin can give more of them. */
    boolean areWeighted() {
        return weighted;
    }

    private static void offerUnweighted(Word word, ReadingSource.Choices choices) {
        ReadingSource.offerReadings(word, choices);
        for (Boundary boundary : word.boundaries()) {
            choices.addBoundary(boundary, boundary.separatesClauses() ? UNWEIGHTED_BOUNDARY : 0);
        }
    }
}
