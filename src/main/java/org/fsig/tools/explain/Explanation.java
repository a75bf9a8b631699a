package org.fsig.tools.explain;

import java.util.ArrayList;
import java.util.List;
import org.fsig.cg3.Cg3Effect;
import org.fsig.document.Link;
import org.fsig.document.Sentence;
import org.fsig.document.Word;

/**
 * Why a sentence has the analysis that it has.
 *
 * @param words the best analysis; with no parse, the nearest reading, which breaks the fewest hard rules
 * @param links the dependency links of that analysis, if it has any
 * @param proven false if the search ran out of budget, so that a better analysis may exist
 * @param broken the rules that this analysis breaks
 * @param conflict with no parse, a minimal set of hard rules that rejects every reading. Each fails at words of a
 *     reading that the others allow. Empty too if a search ran out of budget
 * @param removals what CG-3 rules removed before the weights and rules chose
 * @param missed whether tagging ran out of budget and dropped a rule, though the sentence has this parse
 */
public record Explanation(
        Sentence sentence,
        List<Choice> words,
        List<Arc> links,
        double cost,
        boolean proven,
        List<Failure> broken,
        List<Failure> conflict,
        List<Cg3Effect> removals,
        boolean missed) {
    public boolean isParsed() {
        return broken.stream().noneMatch(failure -> failure.rule().isHard());
    }

    /** A word and its head, both counted from 1. The head of the root is 0. */
    public record Arc(int word, int head, String relation) {
        static List<Arc> in(Sentence sentence) {
            List<Arc> arcs = new ArrayList<>();
            List<Word> words = sentence.words();
            for (int i = 0; i < words.size(); i++) {
                Link link = words.get(i).link();
                if (link.isWithin(words.size())) {
                    arcs.add(new Arc(i + 1, link.head(), link.relation()));
                }
            }
            return arcs;
        }
    }
}
