package org.fsig.tools.filter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;

/**
 * The bound on what is plausible among n words: a cost of {@code margin + ln n}. A longer sentence has more chances to
 * need something unlikely, and the logarithm makes up for that. Only {@link #allowance} is thread-safe.
 */
public final class Plausibility {
    private final RuleSet rules;
    private final float margin;

    /** Caches the costliest rules as hard ones, keyed by how many they are. */
    private final Map<Integer, RuleSet> binding = new HashMap<>();

    public Plausibility(RuleSet rules, float margin) {
        this.rules = rules;
        this.margin = margin;
    }

    /** The highest cost that is plausible among these words. */
    public float allowance(List<String> words) {
        return margin + (float) Math.log(Math.max(1, words.size()));
    }

    /** The rules that no plausible reading breaks, as hard ones. */
    public RuleSet costingOver(float allowance) {
        List<Rule> costly = rules.rules().stream()
                .filter(rule -> rule.isHard() || rule.strict() || rule.cost() > allowance)
                .toList();
        return binding.computeIfAbsent(
                costly.size(),
                unused -> RuleSet.unmerged(
                        costly.stream().map(rule -> rule.withCost(Rule.HARD)).toList()));
    }
}
