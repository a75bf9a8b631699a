package org.fsig.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.fsig.document.Sentence;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.Tagger;

/** What tagging keeps of a sentence: its best analysis, an n-best list, or every reading within a margin. */
public sealed interface TaggingMode {
    /** The longest n-best list. */
    int MAX_ANALYSES = 10_000;

    /** The analyses in order of cost; at least one. The sentence must have words. */
    List<Tagged> tag(Tagger tagger, Sentence sentence);

    /** The same analyses, ready to be written one after another. */
    default List<Tagged> outputs(Tagger tagger, Sentence sentence) {
        return asOutputs(tag(tagger, sentence));
    }

    /** The {@link #outputs} of each sentence that has words. That can be faster than tagging them one by one. */
    default Iterator<List<Tagged>> outputsOfEach(Tagger tagger, List<Sentence> sentences) {
        List<Sentence> withWords =
                sentences.stream().filter(each -> !each.words().isEmpty()).toList();
        return tagsTogether(tagger)
                ? tagger.tagEach(withWords, 1).stream().map(this::asOutputs).iterator()
                : withWords.stream().map(each -> outputs(tagger, each)).iterator();
    }

    /** Other modes can give much output for one sentence, and a CG-3 grammar can refuse one. Those go one by one. */
    default boolean tagsTogether(Tagger tagger) {
        return this instanceof Best && tagger.cascade().isEmpty();
    }

    private List<Tagged> asOutputs(List<Tagged> analyses) {
        List<Tagged> outputs = new ArrayList<>(analyses.size());
        for (Tagged analysis : analyses) {
            int rank = outputs.size() + 1;
            Sentence tagged = analysis.sentence();
            if (this instanceof Nbest) {
                tagged = tagged.withNotes(
                        tagged.notes().withRank(rank, analysis.parse().cost()));
            }
            // A flush mark ends a request, so only the last analysis may carry it.
            String flushMark = rank == analyses.size() ? tagged.flushMark() : "";
            outputs.add(new Tagged(tagged.between(tagged.before(), flushMark), analysis.parse()));
        }
        return outputs;
    }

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
