package org.fsig.cfg.comparison;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** A comparison as aligned text, a line at a time, since a method can take long. A missing figure is a dash. */
public final class ComparisonTable {
    private static final String GRAMMAR = "the grammar";

    private final Comparison comparison;
    private final String layout;

    public ComparisonTable(Comparison comparison, List<String> methods) {
        this.comparison = comparison;
        int width = methods.stream().mapToInt(String::length).reduce(GRAMMAR.length(), Math::max);
        layout = "%-" + width + "s  %-8s  %9s  %8s  %9s  %7s  %8s  %6s\n";
    }

    /** The names of the columns, and the grammar's own row. */
    public String head() {
        long own = comparison.grammatical();
        return layout.formatted("method", "gives", "compact", "states", "arcs", "seconds", "accepted", "share")
                + layout.formatted(GRAMMAR, "", "", "", "", "", own, percent(comparison, own));
    }

    public String row(Measurement row) {
        return layout.formatted(
                row.method(),
                row.direction(),
                cell(row.compactSize()),
                cell(row.states()),
                cell(row.arcs()),
                String.format(Locale.ROOT, "%.2f", row.seconds()),
                cell(row.accepted()),
                row.accepted().isPresent() ? percent(comparison, row.accepted().getAsLong()) : "-");
    }

    static String percent(Comparison comparison, long count) {
        return String.format(Locale.ROOT, "%.1f%%", comparison.share(count));
    }

    private static String cell(OptionalLong figure) {
        return figure.isPresent() ? Long.toString(figure.getAsLong()) : "-";
    }
}
