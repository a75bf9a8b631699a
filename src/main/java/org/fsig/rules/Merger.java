package org.fsig.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Language;
import org.fsig.document.Symbol;

/**
 * Merges rules with similar activation alphabets: they tend to be active together, and their product tends to be
 * small. Each rule joins the most similar merge that stays within the size limit, or starts one.
 */
final class Merger {
    static final int MAX_STATES = 64;

    private static final int ATTEMPTS = 3;
    private static final long STEPS_PER_ATTEMPT = 2_000_000;

    private Merger() {}

    /**
     * Puts each rule into exactly one merge. Known merges are reused if all their members are still among the rules.
     */
    static List<Merge> complete(List<Merge> known, List<Rule> rules) {
        Set<Rule> left = Collections.newSetFromMap(new IdentityHashMap<>());
        left.addAll(rules);
        List<Merge> merges = new ArrayList<>();
        for (Merge merge : known) {
            if (left.containsAll(merge.members())) {
                merge.members().forEach(left::remove);
                merges.add(merge);
            }
        }
        merges.addAll(merge(rules.stream().filter(left::remove).toList()));
        return merges;
    }

    private static List<Merge> merge(List<Rule> rules) {
        List<Draft> drafts = new ArrayList<>();
        for (Rule rule : rules) {
            if (maxSimilar(drafts, rule).stream().noneMatch(draft -> draft.tryToAdd(rule))) {
                drafts.add(new Draft(rule));
            }
        }
        return drafts.stream()
                .map(draft -> new Merge(draft.members, draft.language))
                .toList();
    }

    private static List<Draft> maxSimilar(List<Draft> drafts, Rule rule) {
        Symbol[] alphabet = rule.activation().symbols().toArray(new Symbol[0]);
        List<Candidate> candidates = new ArrayList<>();
        for (Draft draft : drafts) {
            double similarity = draft.suits(rule) ? draft.similarity(alphabet) : 0;
            if (similarity > 0) {
                candidates.add(new Candidate(draft, similarity));
            }
        }
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.similarity()));
        return candidates.stream().limit(ATTEMPTS).map(Candidate::draft).toList();
    }

    private record Candidate(Draft draft, double similarity) {}

    private static final class Draft {
        final List<Rule> members = new ArrayList<>();
        final Set<Symbol> alphabet;
        Language<Symbol> language;

        Draft(Rule first) {
            members.add(first);
            alphabet = new HashSet<>(first.activation().symbols());
            language = first.language();
        }

        boolean suits(Rule rule) {
            Rule first = members.get(0);
            return first.coarse() == rule.coarse()
                    && first.isHard() == rule.isHard()
                    && first.isFullyExpanded()
                    && rule.isFullyExpanded()
                    && fits(language)
                    && fits(rule.language());
        }

        /** The Jaccard similarity of the two activation alphabets; 1 if both are empty. */
        double similarity(Symbol[] other) {
            int shared = 0;
            for (Symbol symbol : other) {
                shared += alphabet.contains(symbol) ? 1 : 0;
            }
            int all = alphabet.size() + other.length - shared;
            return all == 0 ? 1 : (double) shared / all;
        }

        boolean tryToAdd(Rule rule) {
            Optional<Language<Symbol>> product;
            try {
                var budget = new Budget(STEPS_PER_ATTEMPT);
                product = TextTests.align(language, rule.language(), budget)
                        .intersectWithin(TextTests.align(rule.language(), language, budget), MAX_STATES, budget);
            } catch (BudgetException tooLarge) {
                return false;
            }
            if (product.isPresent()) {
                members.add(rule);
                alphabet.addAll(rule.activation().symbols());
                language = product.get();
            }
            return product.isPresent();
        }

        private static boolean fits(Language<Symbol> language) {
            return language.dfa().stateCount() <= MAX_STATES;
        }
    }
}
