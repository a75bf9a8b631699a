package org.fsig.tools.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.tools.filter.lattice.NonWords;
import org.fsig.tools.filter.lattice.Numbers;
import org.fsig.tools.filter.lattice.WordLattice;

/**
 * Parses the lines of n-best lists. A line has one of these forms:
 *
 * <pre>
 * id ||| words ||| scores     Moses; the last score is the total
 * id TAB scores TAB words     or in another order: the words are the last column that is not a number
 * words score                 PocketSphinx's lists, with a file for each utterance; the score is negative
 * words (id score)            PocketSphinx's best hypotheses
 * id-rank words               Kaldi; negative numbers before the words are scores</pre>
 */
public record NbestLines(NonWords nonWords) {
    private static final Pattern MOSES_BAR = Pattern.compile("\\|\\|\\|");
    private static final Pattern RANKED = Pattern.compile("(.+)-([0-9]+)");
    private static final Pattern SPHINX_BEST = Pattern.compile("(.*)\\(([^\\s()]++) (-?[0-9]++)\\)\\s*");
    private static final int DIGITS_OF_A_RANK = 9;

    /** The line must not be blank. */
    public Hypothesis parse(String line, Place place) {
        List<String> bars = List.of(MOSES_BAR.split(line, -1));
        if (bars.size() > 1) {
            double total = numbers(bars.subList(2, bars.size())).reduce(0, (earlier, later) -> later);
            return unranked(bars.get(0), Hypothesis.split(bars.get(1)), total, ScoreKind.LOG, place);
        }
        List<String> columns = new ArrayList<>(List.of(line.split("\t", -1)));
        if (columns.size() > 2) {
            String id = columns.remove(0);
            String words = columns.remove(wordColumn(columns));
            return unranked(id, Hypothesis.split(words), numbers(columns).sum(), ScoreKind.AUTO, place);
        }
        Matcher best = SPHINX_BEST.matcher(line);
        if (best.matches()) {
            return unranked(
                    best.group(2),
                    Hypothesis.split(best.group(1)),
                    Double.parseDouble(best.group(3)),
                    ScoreKind.LOG,
                    place);
        }
        return parseFields(Hypothesis.split(line), place);
    }

    private Hypothesis parseFields(List<String> fields, Place place) {
        int last = fields.size() - 1;
        Matcher ranked = RANKED.matcher(fields.get(0));
        if (!ranked.matches() && isNegative(fields.get(last)) && (last < 2 || !isNegative(fields.get(1)))) {
            double score = numbers(fields.subList(last, last + 1)).sum();
            return unranked(
                    WordLattice.Origin.nameOfFile(place, 1), fields.subList(0, last), score, ScoreKind.LOG, place);
        }
        int first = 1;
        while (first <= last && isNegative(fields.get(first))) {
            first++;
        }
        boolean hasRank = ranked.matches() && ranked.group(2).length() <= DIGITS_OF_A_RANK;
        return new Hypothesis(
                fields.get(0),
                ranked.matches() ? ranked.group(1) : fields.get(0),
                hasRank ? Integer.parseInt(ranked.group(2)) : Hypothesis.NO_RANK,
                nonWords.spoken(fields.subList(first, fields.size())),
                numbers(fields.subList(1, first)).sum(),
                ScoreKind.LOG,
                place);
    }

    private Hypothesis unranked(String name, List<String> tokens, double score, ScoreKind kind, Place place) {
        String id = name.strip();
        if (id.isEmpty()) {
            throw new InputException(place, "expected the name of an utterance at the start of the line");
        }
        return new Hypothesis(id, id, Hypothesis.NO_RANK, nonWords.spoken(tokens), score, kind, place);
    }

    /** Finds the column of words. If every column is a number, it is the last: someone said a number. */
    private static int wordColumn(List<String> columns) {
        for (int i = columns.size() - 1; i >= 0; i--) {
            if (!columns.get(i).isBlank() && !Numbers.isReal(plain(columns.get(i)))) {
                return i;
            }
        }
        return columns.size() - 1;
    }

    private static boolean isNegative(String field) {
        return plain(field).startsWith("-") && Numbers.isReal(plain(field));
    }

    private static DoubleStream numbers(List<String> fields) {
        return fields.stream()
                .map(NbestLines::plain)
                .filter(Numbers::isReal)
                .mapToDouble(Double::parseDouble)
                .filter(Double::isFinite);
    }

    /** Normalises a number in which a spreadsheet wrote a minus sign or dash for the hyphen, or a decimal comma. */
    private static String plain(String number) {
        return number.strip().replace('\u2212', '-').replace('\u2013', '-').replace(',', '.');
    }
}
