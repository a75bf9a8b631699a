package org.fsig.tools.filter.lattice;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A line of an SLF file, cut into fields.
 *
 * @param stray the first text on it that is no field, if any
 */
record SlfLine(int number, List<Field> fields, @Nullable String stray) {
    /** The syntax of a field. A quote that is not closed at the field's end is a letter, as in {@code W='em}. */
    private static final Pattern FIELD = Pattern.compile(
            "([^\\s=]++)=(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"(?!\\S)|'((?:[^'\\\\=]++|\\\\.)*+)'(?!\\S)|(\\S*+))|\\S++");

    private static final Pattern ESCAPE = Pattern.compile("((?:\\\\[0-3][0-7]{2})++)|\\\\(.)");
    private static final int OCTAL_ESCAPE_LENGTH = 4;

    private static final Map<String, String> SHORT_NAMES = Map.ofEntries(
            Map.entry("VERSION", "V"),
            Map.entry("UTTERANCE", "U"),
            Map.entry("SUBLAT", "S"),
            Map.entry("NODES", "N"),
            Map.entry("LINKS", "L"),
            Map.entry("WORD", "W"),
            Map.entry("START", "S"),
            Map.entry("END", "E"),
            Map.entry("acoustic", "a"),
            Map.entry("language", "l"));

    static SlfLine parse(String text, int number) {
        List<Field> fields = new ArrayList<>();
        String stray = null;
        Matcher matcher = FIELD.matcher(text);
        while (matcher.find() && !matcher.group().startsWith("#")) {
            String name = matcher.group(1);
            if (name == null) {
                stray = stray == null ? matcher.group() : stray;
                continue;
            }
            String value = matcher.group(matcher.group(2) != null ? 2 : matcher.group(3) != null ? 3 : 4);
            fields.add(new Field(SHORT_NAMES.getOrDefault(name, name), unescape(value), matcher.group()));
        }
        return new SlfLine(number, fields, stray);
    }

    /** Undoes HTK's escapes, in which a byte beyond ASCII is a backslash and three octal digits. */
    private static String unescape(String value) {
        if (value.indexOf('\\') < 0) {
            return value;
        }
        return ESCAPE.matcher(value)
                .replaceAll(escape ->
                        Matcher.quoteReplacement(escape.group(1) == null ? escape.group(2) : decode(escape.group(1))));
    }

    private static String decode(String octal) {
        byte[] bytes = new byte[octal.length() / OCTAL_ESCAPE_LENGTH];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Integer.parseInt(octal, OCTAL_ESCAPE_LENGTH * i + 1, OCTAL_ESCAPE_LENGTH * (i + 1), 8);
        }
        String text = new String(bytes, UTF_8);
        return Arrays.equals(text.getBytes(UTF_8), bytes) ? text : new String(bytes, ISO_8859_1);
    }

    /** The value of the field with this short name. */
    @Nullable
    String get(String name) {
        for (Field field : fields) {
            if (field.name().equals(name)) {
                return field.value();
            }
        }
        return null;
    }

    boolean isNode() {
        return get("I") != null;
    }

    boolean isLink() {
        return get("J") != null;
    }

    boolean isHeader() {
        return !fields.isEmpty() && !isNode() && !isLink();
    }

    /** The other fields as they were written, each after a space. */
    String textWithout(String... names) {
        List<String> dropped = List.of(names);
        return fields.stream()
                .filter(field -> !dropped.contains(field.name()))
                .map(field -> " " + field.text())
                .collect(Collectors.joining());
    }

    /** A field, with its short name, and its value without quotes and escapes. */
    record Field(String name, String value, String text) {}
}
