package org.fsig.tools.filter.lists;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.fsig.tools.filter.lattice.Numbers;

/** Reads the scores of a list as programs and spreadsheets write them. */
final class ScoreText {
    private static final Pattern INFINITE = Pattern.compile("(?i)([-+]?)inf(?:inity)?");

    private ScoreText() {}

    static boolean isNumber(String field) {
        return Numbers.isReal(plain(field)) || INFINITE.matcher(plain(field)).matches();
    }

    static boolean isNegative(String field) {
        return plain(field).startsWith("-") && isNumber(field);
    }

    /** The values of the fields that are numbers. */
    static DoubleStream valuesOf(List<String> fields) {
        return fields.stream()
                .filter(ScoreText::isNumber)
                .mapToDouble(number ->
                        Double.parseDouble(INFINITE.matcher(plain(number)).replaceFirst("$1Infinity")));
    }

    /** Normalises a number in which a spreadsheet wrote a minus sign or dash for the hyphen, or a decimal comma. */
    private static String plain(String number) {
        return number.strip().replace('\u2212', '-').replace('\u2013', '-').replace(',', '.');
    }
}
