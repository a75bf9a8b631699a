package org.fsig.training.treebank;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.document.Boundary;

/** Derives clause boundaries from a Universal Dependencies tree. Only finite clauses count. */
final class ClauseScheme {
    private ClauseScheme() {}

    /** The boundary after each word but the last. Punctuation stays in the clause of the word before it. */
    static List<Boundary> boundariesOf(List<DependencyNode> words) {
        List<Integer> clauses = new ArrayList<>();
        Map<DependencyNode, Integer> known = new HashMap<>();
        int current = words.stream()
                .filter(word -> !word.bears("punct"))
                .findFirst()
                .map(word -> clauseOf(word, known))
                .orElse(0);
        for (DependencyNode word : words) {
            current = word.bears("punct") ? current : clauseOf(word, known);
            clauses.add(current);
        }
        List<Boundary> boundaries = new ArrayList<>();
        Deque<Integer> interrupted = new ArrayDeque<>();
        for (int i = 0; i + 1 < clauses.size(); i++) {
            List<Integer> rest = clauses.subList(i + 1, clauses.size());
            int resumes = rest.indexOf(clauses.get(i));
            if (resumes == 0) {
                boundaries.add(Boundary.SAME_CLAUSE);
            } else if (rest.get(0).equals(interrupted.peek())) {
                interrupted.pop();
                boundaries.add(Boundary.CLOSE_EMBEDDED);
            } else if (resumes > 0 && !rest.subList(0, resumes).contains(interrupted.peek())) {
                interrupted.push(clauses.get(i));
                boundaries.add(Boundary.OPEN_EMBEDDED);
            } else {
                boundaries.add(Boundary.NEXT_CLAUSE);
            }
        }
        return boundaries;
    }

    /** The index of the word that stands for the clause. The map remembers it for each word on the way up. */
    private static int clauseOf(DependencyNode word, Map<DependencyNode, Integer> known) {
        List<DependencyNode> path = new ArrayList<>();
        DependencyNode node = word;
        Integer clause = known.get(node);
        while (clause == null) {
            path.add(node);
            if (node.head == null || node.headsFiniteClause()) {
                clause = node.index;
            } else {
                List<DependencyNode> finite = node.head.chain().stream()
                        .filter(DependencyNode::isFinite)
                        .toList();
                // "The point is" is a clause of its own in "the point is that it works".
                if (finite.size() > 1 && finite.get(0).bears("cop") && node.index <= finite.get(0).index) {
                    clause = finite.get(0).index;
                } else {
                    node = node.head;
                    clause = known.get(node);
                }
            }
        }
        for (DependencyNode passed : path) {
            known.put(passed, clause);
        }
        return clause;
    }
}
