package org.fsig.training.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.fsig.document.Sentence;

/**
 * A word whose tags, function or next boundary differ from the treebank's.
 *
 * @param sentence the gold sentence
 * @param index the word's place in it, from 0
 * @param confusions for each wrong one of upos, feats, syn and bound: the gold value, an arrow and the given one
 */
public record Mistake(Sentence sentence, int index, String gold, String given, Map<String, String> confusions) {
    /** The stage that a mistake is put down to: the first of these that fits. */
    public enum Cause {
        UNSEEN_WORDS,
        MORPHOLOGY,
        SYNTAX
    }

    public String form() {
        return sentence.words().get(index).form();
    }

    public Cause cause(Predicate<String> isSeen) {
        if (!isSeen.test(form())) {
            return Cause.UNSEEN_WORDS;
        }
        return confusions.containsKey("upos") || confusions.containsKey("feats") ? Cause.MORPHOLOGY : Cause.SYNTAX;
    }

    /** The sentence with the word in brackets, and then the gold analysis above the given one. */
    String report() {
        List<String> forms = new ArrayList<>(sentence.forms());
        forms.set(index, "[" + form() + "]");
        return sentence.place() + ": " + String.join(" ", forms) + "\n    gold  " + gold + "\n    fsig  " + given
                + "\n";
    }
}
