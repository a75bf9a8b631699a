package org.fsig.regex;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jcodings.Config;
import org.jcodings.IntHolder;
import org.jcodings.exception.CharacterPropertyException;
import org.jcodings.specific.UTF8Encoding;
import org.jspecify.annotations.Nullable;

/** Unicode's properties and case folding. The tables are loaded when they are first needed. */
final class UnicodeTables {
    private static final int[] NONE = {};

    private UnicodeTables() {}

    /**
     * The class for a name such as {@code Lu}, {@code Greek}, {@code Script=Grek}, {@code IsAlphabetic} or {@code
     * upper}. Case, spaces, hyphens and underscores do not matter. Null if there is no such property.
     */
    static @Nullable CharClass property(String name, boolean anyCase) {
        String loose = name.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
        int equals = loose.indexOf('=');
        if (equals < 0) {
            CharClass plain = lookUp(loose.equals("l&") ? "lc" : loose, anyCase);
            return plain == null && loose.startsWith("is") ? lookUp(loose.substring(2), anyCase) : plain;
        }
        String key = loose.substring(0, equals);
        String value = loose.substring(equals + 1);
        if (List.of("gc", "generalcategory", "sc", "script").contains(key)) {
            return lookUp(value, anyCase);
        } else if (List.of("blk", "block").contains(key)) {
            return lookUp("in" + value, anyCase);
        } else if (List.of("y", "yes", "t", "true").contains(value)) {
            return lookUp(key, anyCase);
        } else if (List.of("n", "no", "f", "false").contains(value)) {
            CharClass having = lookUp(key, anyCase);
            return having == null ? null : having.complement();
        }
        return lookUp(loose, anyCase);
    }

    private static @Nullable CharClass lookUp(String name, boolean anyCase) {
        if (!name.matches("[a-z0-9=.]+")) {
            return null;
        }
        byte[] bytes = (name.equals("ingreek") ? "ingreekandcoptic" : name).getBytes(UTF_8);
        try {
            int type = UTF8Encoding.INSTANCE.propertyNameToCType(bytes, 0, bytes.length);
            int[] countAndRanges = UTF8Encoding.INSTANCE.ctypeCodeRange(type, new IntHolder());
            return CharClass.ranges(anyCase, Arrays.copyOfRange(countAndRanges, 1, countAndRanges.length));
        } catch (CharacterPropertyException e) {
            return null;
        }
    }

    static boolean isWord(int codePoint) {
        return codePoint < CharClass.ASCII
                ? codePoint == '_' || Character.isLetterOrDigit(codePoint)
                : UTF8Encoding.INSTANCE.isWord(codePoint);
    }

    /** The other characters with the same simple case folding. */
    static int[] otherCasesOf(int codePoint) {
        return Folding.OTHER_CASES.getOrDefault(codePoint, NONE);
    }

    /** The full case folding of a character. */
    static String fold(int codePoint) {
        byte[] bytes = Character.toString(codePoint).getBytes(UTF_8);
        byte[] folded = new byte[Config.ENC_MBC_CASE_FOLD_MAXLEN];
        int length = UTF8Encoding.INSTANCE.mbcCaseFold(
                Config.INTERNAL_ENC_CASE_FOLD_MULTI_CHAR, bytes, new IntHolder(), bytes.length, folded);
        return new String(folded, 0, length, UTF_8);
    }

    /** The full case folding of a character of ASCII, which needs no table. */
    static char foldAscii(int character) {
        return (char) (character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character);
    }

    private static final class Folding {
        static final Int2ObjectOpenHashMap<int[]> OTHER_CASES = new Int2ObjectOpenHashMap<>(4096);

        static {
            UTF8Encoding.INSTANCE.applyAllCaseFold(0, (from, to, length, unused) -> add(from, to[0]), null);
            // The library files capital sharp s only under the folding to "ss".
            add('ß', 'ẞ');
            add('ẞ', 'ß');
        }

        private static void add(int from, int to) {
            int[] known = OTHER_CASES.getOrDefault(from, NONE);
            int[] more = Arrays.copyOf(known, known.length + 1);
            more[known.length] = to;
            OTHER_CASES.put(from, more);
        }
    }
}
