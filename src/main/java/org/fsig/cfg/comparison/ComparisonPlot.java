package org.fsig.cfg.comparison;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;

/** A comparison as SVG: a row for each method, and a panel of bars for each figure. Sizes are on a log scale. */
public final class ComparisonPlot {
    private static final int MARGIN = 16;
    private static final int TOP = 44;
    private static final int ROW = 22;
    private static final int BAR = 14;
    private static final int MAX_BAR_LENGTH = 130;
    private static final int PANEL = 200;
    private static final int PANELS = 5;
    private static final int LETTER = 7;

    private final List<Measurement> rows;
    private final StringBuilder svg = new StringBuilder();
    private final int bottom;
    private int left = MARGIN;

    private ComparisonPlot(List<Measurement> rows) {
        this.rows = rows;
        bottom = TOP + ROW * rows.size();
    }

    public static String draw(Comparison comparison, List<Measurement> rows) {
        var plot = new ComparisonPlot(rows);
        plot.drawNames();
        plot.drawShares(comparison);
        plot.drawLogPanel("compact size", Measurement::compactSize);
        plot.drawLogPanel("states", Measurement::states);
        plot.drawLogPanel("arcs", Measurement::arcs);
        plot.drawLogPanel("milliseconds", row -> OptionalLong.of(Math.round(1000 * row.seconds())));
        return plot.svg.append("</svg>\n").toString();
    }

    private void drawNames() {
        int names = LETTER
                * rows.stream().mapToInt(row -> label(row).length()).max().orElse(0);
        int width = 2 * MARGIN + names + PANELS * PANEL;
        int height = bottom + ROW + MARGIN;
        add("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'", width, height);
        add(" viewBox='0 0 %d %d' font-family='sans-serif' font-size='12'>\n", width, height);
        add("<rect width='%d' height='%d' fill='white'/>\n", width, height);
        for (int i = 0; i < rows.size(); i++) {
            text(left, baseline(i), label(rows.get(i)));
        }
        left += names;
    }

    private void drawShares(Comparison comparison) {
        double own = left + MAX_BAR_LENGTH * comparison.share(comparison.grammatical()) / 100;
        drawPanel(
                "sentences accepted",
                Measurement::accepted,
                count -> comparison.share(count) / 100,
                count -> ComparisonTable.percent(comparison, count));
        add("<path d='M%.1f %d V%d' stroke='black' stroke-dasharray='4 2'/>\n", own, TOP - 4, bottom + 4);
        text(own - BAR, bottom + ROW, "the grammar: " + ComparisonTable.percent(comparison, comparison.grammatical()));
    }

    private void drawLogPanel(String title, Function<Measurement, OptionalLong> figure) {
        long max = rows.stream().mapToLong(row -> figure.apply(row).orElse(0)).reduce(1, Math::max);
        drawPanel(title + " (log scale)", figure, value -> Math.log(1.0 + value) / Math.log(1.0 + max), Long::toString);
    }

    private void drawPanel(
            String title,
            Function<Measurement, OptionalLong> figure,
            LongToDoubleFunction fraction,
            LongFunction<String> spelling) {
        text(left, TOP - BAR, title);
        for (int i = 0; i < rows.size(); i++) {
            OptionalLong value = figure.apply(rows.get(i));
            if (value.isEmpty()) {
                text(left, baseline(i), "over budget");
                continue;
            }
            String colour =
                    switch (rows.get(i).direction()) {
                        case SUPERSET -> "#0072b2";
                        case SUBSET -> "#e69f00";
                        case EXACT -> "#009e73";
                    };
            double length = MAX_BAR_LENGTH * fraction.applyAsDouble(value.getAsLong());
            add("<rect x='%d' y='%d' width='%.1f' height='%d' fill='%s'/>\n", left, TOP + ROW * i, length, BAR, colour);
            text(left + MAX_BAR_LENGTH + 4, baseline(i), spelling.apply(value.getAsLong()));
        }
        left += PANEL;
    }

    private static String label(Measurement row) {
        return row.method() + " (" + row.direction() + ")";
    }

    private static int baseline(int row) {
        return TOP + ROW * row + BAR - 2;
    }

    private void text(double x, int y, String text) {
        add(
                "<text x='%.1f' y='%d'>%s</text>\n",
                x, y, text.replace("&", "&amp;").replace("<", "&lt;"));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values));
    }
}
