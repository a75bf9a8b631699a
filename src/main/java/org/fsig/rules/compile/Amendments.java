package org.fsig.rules.compile;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.base.ErrorCollector;
import org.fsig.base.Place;
import org.fsig.base.Spelling;
import org.fsig.rules.Rule;
import org.fsig.rules.syntax.Statement;

/** The {@code %drop} and {@code %recost} directives of a grammar. */
final class Amendments {
    private final ErrorCollector errors;
    private final Map<String, Statement.Amendment> byLabel = new LinkedHashMap<>();
    private final Set<String> broken = new HashSet<>();
    private Set<String> repeatedLabels = Set.of();

    Amendments(ErrorCollector errors) {
        this.errors = errors;
    }

    /** Adds a directive. A later one replaces an earlier one, so a file has the last word over those it includes. */
    void add(Statement.Amendment amendment) {
        byLabel.put(amendment.label(), amendment);
    }

    /** Suppresses "no such label" for a rule that exists but is not compiled, as after a syntax error. */
    void excuse(String label) {
        broken.add(label);
    }

    /** Excuses the labels of all directives, and returns whether any of them is not among these. */
    boolean excuseAll(List<String> labels) {
        broken.addAll(byLabel.keySet());
        return !new HashSet<>(labels).containsAll(byLabel.keySet());
    }

    /** Reports each directive whose label is not among these, which are the names of all rules. */
    void checkLabels(List<String> labels) {
        Set<String> known = new HashSet<>();
        repeatedLabels = labels.stream().filter(label -> !known.add(label)).collect(Collectors.toSet());
        byLabel.forEach((label, amendment) -> {
            if (!known.contains(label) && !broken.contains(label)) {
                String advice = Spelling.nearest(label, labels.stream())
                        .map(near -> "did you mean '" + near + "'?")
                        .orElse("is its file included?");
                errors.add(amendment.place(), "no rule has the label '" + label + "'; " + advice);
            }
        });
    }

    /** Whether a rule is dropped. A file may drop an included rule and reuse its label for a rule that stays. */
    boolean drops(String label, Place rule) {
        Statement.Amendment amendment = byLabel.get(label);
        return amendment != null
                && amendment.cost() == null
                && !(repeatedLabels.contains(label)
                        && rule.file().equals(amendment.place().file()));
    }

    Rule recost(Rule rule) {
        Statement.Amendment amendment = byLabel.get(rule.name());
        return amendment == null || amendment.cost() == null ? rule : rule.withCost(amendment.cost());
    }
}
