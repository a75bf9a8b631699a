package org.fsig.diagnosis;

import java.util.List;
import org.fsig.sentence.Sentence;

/**
 * Why a sentence has the analysis that it has.
 *
 * @param words the best analysis; with no parse, the nearest reading, which breaks the fewest hard rules
 * @param broken the rules that this analysis breaks
 * @param conflict with no parse, a minimal set of hard rules that rejects every reading. Each fails at words of a
 *     reading that the others allow. Empty too if a search ran out of budget
 * @param missed whether tagging ran out of budget and dropped a rule, though the sentence has this parse
 */
public record Explanation(
        Sentence sentence,
        List<Choice> words,
        double cost,
        List<Failure> broken,
        List<Failure> conflict,
        boolean missed) {
    public boolean isParsed() {
        return broken.stream().noneMatch(failure -> failure.rule().isHard());
    }
}
