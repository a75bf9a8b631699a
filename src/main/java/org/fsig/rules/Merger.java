package org.fsig.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Language;

/**
 * Merges rules with similar activation alphabets: they tend to be active together, and their product tends to be
 * small. Each rule joins the most similar merge that stays within the size limit, or starts one.
 */
final class Merger {
    static final int MOST_STATES = 64;

    private static final int ATTEMPTS = 3;
    private static final long STEPS_PER_ATTEMPT = 2_000_000;

    private Merger() {}

    static List<Merge> merge(List<Rule> rules) {
        List<Draft> drafts = new ArrayList<>();
        for (Rule rule : rules) {
            Set<Symbol> alphabet = rule.activation().symbols();
            List<Draft> candidates = drafts.stream()
                    .filter(draft -> draft.suits(rule) && draft.similarity(alphabet) > 0)
                    .sorted(Comparator.comparingDouble(draft -> -draft.similarity(alphabet)))
                    .limit(ATTEMPTS)
                    .toList();
            if (candidates.stream().noneMatch(draft -> draft.tryToAdd(rule))) {
                drafts.add(new Draft(rule));
            }
        }
        return drafts.stream()
                .map(draft -> new Merge(draft.members, draft.language))
                .toList();
    }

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
                    && fits(language)
                    && fits(rule.language());
        }

        /** The share of the two alphabets that is common to both. Two empty ones are alike. */
        double similarity(Set<Symbol> other) {
            long shared = other.stream().filter(alphabet::contains).count();
            long all = alphabet.size() + other.size() - shared;
            return all == 0 ? 1 : (double) shared / all;
        }

        boolean tryToAdd(Rule rule) {
            Language<Symbol> product;
            try {
                product = language.intersect(rule.language(), new Budget(STEPS_PER_ATTEMPT));
            } catch (BudgetException tooLarge) {
                return false;
            }
            if (fits(product)) {
                members.add(rule);
                alphabet.addAll(rule.activation().symbols());
                language = product;
            }
            return fits(product);
        }

        private static boolean fits(Language<Symbol> language) {
            return language.dfa().stateCount() <= MOST_STATES;
        }
    }
}
