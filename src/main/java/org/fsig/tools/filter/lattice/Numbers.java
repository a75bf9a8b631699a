package org.fsig.tools.filter.lattice;

import java.util.regex.Pattern;

/** Reads the numbers in a recogniser's output, whatever the locale. */
public final class Numbers {
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");
    private static final Pattern REAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private Numbers() {}

    public static boolean isReal(String text) {
        return REAL.matcher(text).matches();
    }

    static boolean isIndex(String text) {
        return INDEX.matcher(text).matches();
    }

    static int index(String text, String role, WordLattice.Origin origin, int line) {
        if (!isIndex(text)) {
            throw origin.error(line, "expected a whole number for " + role + ", found '" + text + "'");
        }
        return Integer.parseInt(text);
    }

    static double real(String text, String role, WordLattice.Origin origin, int line) {
        if (!isReal(text) || Double.isInfinite(Double.parseDouble(text))) {
            throw origin.error(line, "expected a number for " + role + ", found '" + text + "'");
        }
        return Double.parseDouble(text);
    }
}
