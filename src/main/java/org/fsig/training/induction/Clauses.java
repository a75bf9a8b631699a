package org.fsig.training.induction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.fsig.document.Boundary;
import org.fsig.document.Sentence;
import org.fsig.document.Word;

/** A treebank's clauses, each as the functions of its own words in order. */
final class Clauses {
    private Clauses() {}

    static List<List<String>> of(List<Sentence> gold) {
        List<List<String>> clauses = new ArrayList<>();
        for (Sentence sentence : gold) {
            Deque<List<String>> open = new ArrayDeque<>();
            Boundary before = Boundary.OPEN_EMBEDDED;
            for (Word word : sentence.words()) {
                if (before == Boundary.NEXT_CLAUSE || before == Boundary.CLOSE_EMBEDDED) {
                    open.pop();
                }
                if (before == Boundary.NEXT_CLAUSE || before == Boundary.OPEN_EMBEDDED || open.isEmpty()) {
                    open.push(new ArrayList<>());
                    clauses.add(open.element());
                }
                open.element().add(functionOf(word));
                before = word.boundaries().get(0);
            }
        }
        return clauses;
    }

    static String functionOf(Word word) {
        return Objects.requireNonNull(word.readings().get(0).function());
    }

    /** A tag as part of a label. */
    static String nameOf(String tag) {
        return tag.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}<>+/=-]", "");
    }
}
