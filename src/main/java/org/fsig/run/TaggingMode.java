package org.fsig.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fsig.document.Sentence;
import org.fsig.format.conllu.ConlluSentences;
import org.fsig.parse.search.Parse;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.Tagger;

/** What tagging keeps of a sentence: its best analysis, an n-best list, or every reading within a margin. */
public sealed interface TaggingMode {
    /** The longest n-best list. */
    int MAX_ANALYSES = 10_000;

    /** The analyses in order of cost; at least one. The sentence must have words. */
    List<Tagged> tag(Tagger tagger, Sentence sentence);

    /** The same analyses, ready to be written one after another. */
    default List<Output> outputs(Tagger tagger, Sentence sentence) {
        return asOutputs(tag(tagger, sentence));
    }

    /** The {@link #outputs} of each sentence that has words. That can be faster than tagging them one by one. */
    default Iterator<List<Output>> outputsOfEach(Tagger tagger, List<Sentence> sentences) {
        List<Sentence> withWords =
                sentences.stream().filter(each -> !each.words().isEmpty()).toList();
        // Other modes can give much output for one sentence, and a CG-3 grammar can refuse one. So those go one by one.
        return this instanceof Best && tagger.cascade().isEmpty()
                ? tagger.tagEach(withWords, 1).stream().map(this::asOutputs).iterator()
                : withWords.stream().map(each -> outputs(tagger, each)).iterator();
    }

    private List<Output> asOutputs(List<Tagged> analyses) {
        List<Output> outputs = new ArrayList<>(analyses.size());
        for (Tagged analysis : analyses) {
            int rank = outputs.size() + 1;
            Map<String, String> notes = new LinkedHashMap<>();
            if (this instanceof Nbest) {
                notes.put("rank", String.valueOf(rank));
                notes.put(
                        "cost",
                        String.format(Locale.ROOT, "%.3f", analysis.parse().cost()));
            }
            notes.putAll(analysis.notes());
            // A flush mark ends a request, so only the last analysis may carry it.
            Sentence tagged = ConlluSentences.withRank(analysis.sentence(), rank);
            String flushMark = rank == analyses.size() ? tagged.flushMark() : "";
            outputs.add(new Output(tagged.between(tagged.before(), flushMark), notes, analysis.parse()));
        }
        return outputs;
    }

    /** One analysis, with the notes that a writer puts before it. */
    record Output(Sentence sentence, Map<String, String> notes, Parse parse) {}

    /** The best analysis alone. */
    record Best() implements TaggingMode {
        @Override
        public List<Tagged> tag(Tagger tagger, Sentence sentence) {
            return tagger.tag(sentence, 1);
        }
    }

    /** Up to {@code count} analyses. */
    record Nbest(int count) implements TaggingMode {
        @Override
        public List<Tagged> tag(Tagger tagger, Sentence sentence) {
            return tagger.tag(sentence, count);
        }
    }

    /** One sentence, with the readings of every parse that costs at most {@code margin} more than the best. */
    record Ambiguous(float margin) implements TaggingMode {
        @Override
        public List<Tagged> tag(Tagger tagger, Sentence sentence) {
            return List.of(tagger.tagAmbiguously(sentence, margin));
        }
    }
}
