package org.fsig.tools.filter.lists;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Setting;
import org.fsig.tools.filter.lattice.NonWords;
import org.fsig.tools.filter.lattice.Numbers;
import org.fsig.tools.filter.lattice.WordLattice;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines of an n-best list. A line has one of these forms:
 *
 * <pre>
 * id ||| words ||| scores     Moses; the last score is the total
 * id TAB scores TAB words     or in another order, or with commas or semicolons for tabs
 * words score                 PocketSphinx's lists, with a file for each utterance; the score is negative
 * words (id score)            PocketSphinx's best hypotheses
 * id-rank words               Kaldi; negative numbers before the words are scores</pre>
 */
public final class NbestLines {
    private static final Pattern MOSES_BAR = Pattern.compile("\\|\\|\\|");
    private static final Pattern NUMBERED = Pattern.compile("(.+)-([0-9]+)");
    private static final Pattern RANK = Pattern.compile("0|[1-9][0-9]{0,4}");
    private static final Pattern SPHINX_BEST = Pattern.compile("(.*)\\(([^\\s()]++) (-?[0-9]++)\\)\\s*");
    private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(inity)?");
    private static final Pattern SCORE_HEADING =
            Pattern.compile("(?i)[\\w -]{0,16}(score|cost|prob|probability|likelihood|conf|confidence|weight)s?");

    /** An id, and then a comma or a semicolon that is followed by no space or else by a number. */
    private static final Pattern CSV_START =
            Pattern.compile("\\s*+(?:\"[^\"]*+\"|[^\\s,;\"]++)([,;])(?:\\S|\\s++[-+\u2212]?[0-9.]++[,;])");

    private static final Pattern EMPTY_ROW = Pattern.compile("(?U)[\\s,;]*+");

    private final LineReader lines;
    private final NonWords nonWords;
    private final Consumer<InputException> malformed;
    private boolean hasRanks = true;

    /** A malformed line is reported and left out. */
    public NbestLines(LineReader lines, NonWords nonWords, Consumer<InputException> malformed) {
        this.lines = lines;
        this.nonWords = nonWords;
        this.malformed = malformed;
    }

    /** The next hypothesis, or null at the end. Blank lines and headers are skipped. */
    public @Nullable Hypothesis read() {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            try {
                List<String> columns = columnsOf(line);
                if (!EMPTY_ROW.matcher(line).matches() && !isHeader(columns)) {
                    return parse(line, columns);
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

    /** The columns of a table's row; or none if the line has another form. */
    private List<String> columnsOf(String line) {
        if (MOSES_BAR.matcher(line).find()) {
            return List.of();
        }
        List<String> tabbed = List.of(line.split("\t", -1));
        if (tabbed.size() > 1) {
            return tabbed.size() > 2 ? tabbed.stream().map(NbestLines::unquoted).toList() : List.of();
        }
        Matcher start = CSV_START.matcher(line);
        if (!start.lookingAt()) {
            return List.of();
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(start.group(1))
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.iterator().next().toList();
        } catch (IOException | UncheckedIOException e) {
            throw lines.error("the quotes of this row do not pair up");
        }
    }

    /** A cell without the quotes that a spreadsheet may put around it. */
    private static String unquoted(String cell) {
        return cell.matches("\"[^\"]*+(\"\"[^\"]*+)*+\"")
                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                : cell;
    }

    private static boolean isHeader(List<String> columns) {
        return columns.size() > 2
                && columns.stream().noneMatch(NbestLines::isNumber)
                && columns.stream().map(String::strip).anyMatch(SCORE_HEADING.asMatchPredicate());
    }

    private Hypothesis parse(String line, List<String> columns) {
        List<String> bars = List.of(MOSES_BAR.split(line, -1));
        if (bars.size() > 1) {
            OptionalDouble total = numbers(bars.subList(2, bars.size())).reduce((earlier, later) -> later);
            return unranked(line, bars.get(0), Hypothesis.split(bars.get(1)), total, ScoreKind.LOG);
        }
        if (!columns.isEmpty()) {
            return parseRow(line, columns);
        }
        Matcher best = SPHINX_BEST.matcher(line);
        if (best.matches()) {
            return unranked(
                    line, best.group(2), Hypothesis.split(best.group(1)), sum(List.of(best.group(3))), ScoreKind.LOG);
        }
        return parseFields(line, Hypothesis.split(line));
    }

    private Hypothesis parseRow(String line, List<String> columns) {
        List<String> rest = new ArrayList<>(columns.subList(1, columns.size()));
        int index = wordColumn(rest);
        if (!line.contains("\t")
                && rest.stream()
                                .filter(cell -> !cell.isBlank() && !isNumber(cell))
                                .count()
                        > 1) {
            throw lines.error("this row has several columns of text; if they are one hypothesis, put it in quotes");
        }
        String words = rest.remove(index);
        return unranked(line, columns.get(0), Hypothesis.split(words), sum(rest), ScoreKind.AUTO);
    }

    private Hypothesis parseFields(String line, List<String> fields) {
        int last = fields.size() - 1;
        Matcher numbered = NUMBERED.matcher(fields.get(0));
        if (!numbered.matches() && isNegative(fields.get(last)) && (last < 2 || !isNegative(fields.get(1)))) {
            String id = WordLattice.Origin.nameOfFile(lines.place(), 1);
            return unranked(line, id, fields.subList(0, last), sum(fields.subList(last, last + 1)), ScoreKind.LOG);
        }
        int first = 1;
        while (first <= last && isNegative(fields.get(first))) {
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

    /** Finds the last column that is not a number. Failing that, someone said nothing, or a number without a sign. */
    private static int wordColumn(List<String> columns) {
        List<Predicate<String>> tests = List.of(
                column ->
                        !column.isBlank() && !isNumber(column) && !plain(column).equalsIgnoreCase("nan"),
                column -> column.strip().matches("(?i)infinity|nan"),
                column -> column.strip().matches("[0-9]+"),
                String::isBlank,
                column -> !isNegative(column));
        return tests.stream()
                .flatMapToInt(test -> IntStream.iterate(columns.size() - 1, i -> i >= 0, i -> i - 1)
                        .filter(i -> test.test(columns.get(i))))
                .findFirst()
                .orElse(columns.size() - 1);
    }

    private static boolean isNumber(String field) {
        return Numbers.isReal(plain(field)) || INFINITE.matcher(plain(field)).matches();
    }

    private static boolean isNegative(String field) {
        return plain(field).startsWith("-") && isNumber(field);
    }

    private OptionalDouble sum(List<String> fields) {
        return numbers(fields).reduce(Double::sum);
    }

    private DoubleStream numbers(List<String> fields) {
        if (fields.stream().anyMatch(field -> plain(field).equalsIgnoreCase("nan"))) {
            throw lines.error("the score is not a number");
        }
        return fields.stream()
                .filter(NbestLines::isNumber)
                .map(NbestLines::plain)
                .mapToDouble(number -> Double.parseDouble(number.replaceFirst("(?i)inf.*", "Infinity")));
    }

    /** Normalises a number in which a spreadsheet wrote a minus sign or dash for the hyphen, or a decimal comma. */
    private static String plain(String number) {
        return number.strip().replace('\u2212', '-').replace('\u2013', '-').replace(',', '.');
    }
}
