package org.fsig.training.fitting;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.fsig.rules.Rule;

/** Writes learnt costs as directives of the rule language. */
public final class FittedCosts {
    /** A rule that would cost less is not worth its time. */
    private static final double MIN_COST = 0.1;

    private final List<Rule> rules;
    private final Map<String, Long> namesakes;

    public FittedCosts(List<Rule> rules) {
        this.rules = rules;
        namesakes = rules.stream().collect(Collectors.groupingBy(Rule::name, Collectors.counting()));
    }

    /** Whether a directive can name this rule alone: by its label, or else by its file and line. */
    public boolean canName(Rule rule) {
        return namesakes.getOrDefault(rule.name(), 0L) == 1 && rule.name().matches("[^\\s,;#\"']+");
    }

    /** A line for each soft rule that it can name. A strict rule is never dropped, since the filter needs it. */
    public String directives(double[] costs) {
        var out = new StringBuilder();
        for (int number = 0; number < costs.length; number++) {
            Rule rule = rules.get(number);
            if (!rule.isHard() && canName(rule)) {
                out.append(
                        costs[number] < MIN_COST && !rule.strict()
                                ? "%drop " + rule.name() + "\n"
                                : String.format(Locale.ROOT, "%%recost %s %.2f\n", rule.name(), costs[number]));
            }
        }
        return out.toString();
    }
}
