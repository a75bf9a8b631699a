package org.fsig.tools.filter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.fsig.base.Place;
import org.fsig.document.Lattice;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.segment.Segmenter;

/** Says how the words of a hypothesis may plausibly be read. */
public interface Readings {
    /** The readings and boundaries that cost at most the allowance more than the best for their word. */
    Analysis of(List<String> words, float allowance);

    /** The plausible readings of a sentence that is already split into words. */
    default Lattice of(Sentence sentence, float allowance) {
        return of(sentence.forms(), allowance).lattice();
    }

    /** The readings that a model gives. Contractions and punctuation are split off first, as in running text. */
    static Readings byModel(Segmenter segmenter, Tagger tagger) {
        return new Readings() {
            @Override
            public Analysis of(List<String> words, float allowance) {
                List<Word> parts = new ArrayList<>();
                IntArrayList positions = IntArrayList.of(0);
                for (int i = 0; i < words.size(); i++) {
                    parts.addAll(segmenter.wordsOf(words.get(i), i + 1 < words.size() ? words.get(i + 1) : ""));
                    positions.add(parts.size());
                }
                return new Analysis(of(new Sentence(new Place("<hypothesis>"), parts), allowance), positions);
            }

            @Override
            public Lattice of(Sentence sentence, float allowance) {
                return tagger.candidates(sentence).within(allowance);
            }
        };
    }

    /**
     * The plausible readings of one hypothesis.
     *
     * @param lattice a chain: every word of it leads from one position to the next
     * @param positions where each word of the hypothesis begins in the lattice, and where the last ends
     */
    record Analysis(Lattice lattice, IntList positions) {}
}
