package org.fsig.diagnosis;

import java.util.List;
import org.fsig.sentence.Sentence;

/**
 * Why a sentence has the analysis that it has.
 *
 * @param words the best analysis; with no parse, the nearest reading, which breaks the fewest hard rules
 * @param broken the rules that this analysis breaks
 * @param conflict with no parse, a minimal set of hard rules that rejects every reading. Each fails at words of the
 *     best reading that the others allow. Empty too if the set could not be found within the budget
 */
public record Explanation(
        Sentence sentence, List<Choice> words, double cost, List<Failure> broken, List<Failure> conflict) {
    public boolean isParsed() {
        return broken.stream().noneMatch(failure -> failure.rule().isHard());
    }
}
