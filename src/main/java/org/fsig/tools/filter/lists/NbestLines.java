package org.fsig.tools.filter.lists;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Setting;
import org.fsig.tools.filter.lattice.NonWords;
import org.fsig.tools.filter.lattice.WordLattice;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines of an n-best list. A line has one of these forms:
 *
 * <pre>
 * id ||| words ||| scores     Moses; the last score is the total
 * id TAB scores TAB words     or another {@link ListTable}
 * words score                 PocketSphinx's lists, with a file for each utterance; the score is negative
 * words (id score)            PocketSphinx's best hypotheses
 * id-rank words               Kaldi; negative numbers before the words are scores</pre>
 */
public final class NbestLines {
    private static final Pattern MOSES_BAR = Pattern.compile("\\|\\|\\|");
    private static final Pattern NUMBERED = Pattern.compile("(.+)-([0-9]+)");
    private static final Pattern RANK = Pattern.compile("0|[1-9][0-9]{0,4}");
    private static final Pattern SPHINX_BEST = Pattern.compile("(.*)\\(([^\\s()]++) (-?[0-9]++)\\)\\s*");

    /** An empty row, a comment, or a spreadsheet's note of its separator. */
    private static final Pattern NO_HYPOTHESIS = Pattern.compile("(?Us)[\\s,;]*+|#\\s.*|sep=.");

    private final LineReader lines;
    private final ListTable table;
    private final NonWords nonWords;
    private final Consumer<InputException> malformed;
    private boolean hasRanks = true;

    /** A malformed line is reported and left out. */
    public NbestLines(LineReader lines, NonWords nonWords, Consumer<InputException> malformed) {
        this.lines = lines;
        table = new ListTable(lines);
        this.nonWords = nonWords;
        this.malformed = malformed;
    }

    /** The next hypothesis, or null at the end. Blank lines and headers are skipped. */
    public @Nullable Hypothesis read() {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            try {
                if (!NO_HYPOTHESIS.matcher(line).matches() && !table.readHeader(line)) {
                    return parse(line);
                }
            } catch (InputException e) {
                malformed.accept(e);
            }
        }
        return null;
    }

    /** Whether the numbers that end the ids so far can be ranks. Those of {@code 84-121123-0001} number utterances. */
    boolean hasRanks() {
        return hasRanks;
    }

    Setting.Names settings() {
        return lines.settings();
    }

    void report(InputException problem) {
        malformed.accept(problem);
    }

    private Hypothesis parse(String line) {
        List<String> bars = List.of(MOSES_BAR.split(line, -1));
        if (bars.size() > 1) {
            OptionalDouble total =
                    ScoreText.valuesOf(bars.subList(2, bars.size())).reduce((earlier, later) -> later);
            return unranked(line, bars.get(0), Hypothesis.split(bars.get(1)), total, ScoreKind.LOG);
        }
        ListTable.Row row = table.rowOf(line);
        if (row != null) {
            return unranked(line, row.id(), Hypothesis.split(row.words()), sum(row.scores()), ScoreKind.AUTO);
        }
        Matcher best = SPHINX_BEST.matcher(line);
        if (best.matches()) {
            return unranked(
                    line, best.group(2), Hypothesis.split(best.group(1)), sum(List.of(best.group(3))), ScoreKind.LOG);
        }
        return parseFields(line, Hypothesis.split(line));
    }

    private Hypothesis parseFields(String line, List<String> fields) {
        int last = fields.size() - 1;
        Matcher numbered = NUMBERED.matcher(fields.get(0));
        if (!numbered.matches()
                && ScoreText.isNegative(fields.get(last))
                && (last < 2 || !ScoreText.isNegative(fields.get(1)))) {
            String id = WordLattice.Origin.nameOfFile(lines.place(), 1);
            return unranked(line, id, fields.subList(0, last), sum(fields.subList(last, last + 1)), ScoreKind.LOG);
        }
        int first = 1;
        while (first <= last && ScoreText.isNegative(fields.get(first))) {
            first++;
        }
        boolean hasRank = numbered.matches() && RANK.matcher(numbered.group(2)).matches();
        hasRanks &= hasRank || !numbered.matches();
        return new Hypothesis(
                line,
                fields.get(0),
                hasRank ? numbered.group(1) : fields.get(0),
                hasRank ? Integer.parseInt(numbered.group(2)) : Hypothesis.NO_RANK,
                nonWords.spoken(fields.subList(first, fields.size())),
                sum(fields.subList(1, first)).orElse(Hypothesis.NO_SCORE),
                ScoreKind.LOG,
                lines.place());
    }

    private Hypothesis unranked(String line, String name, List<String> tokens, OptionalDouble score, ScoreKind kind) {
        String id = name.strip();
        if (id.isEmpty()) {
            throw lines.error("expected the name of an utterance at the start of the line");
        }
        return new Hypothesis(
                line,
                id,
                id,
                Hypothesis.NO_RANK,
                nonWords.spoken(tokens),
                score.orElse(Hypothesis.NO_SCORE),
                kind,
                lines.place());
    }

    private static OptionalDouble sum(List<String> fields) {
        return ScoreText.valuesOf(fields).reduce(Double::sum);
    }
}
