package org.fsig.format.common;

import org.fsig.base.LineReader;

/** The marks by which the sender on an open pipe asks for all output so far. */
public final class FlushMarks {
    public static final String NUL = "\0";
    public static final String COMMAND = "<STREAMCMD:FLUSH>";

    private FlushMarks() {}

    /** The mark that the line just read is or ends with, or else the empty string. */
    public static String of(String line, LineReader lines) {
        return lines.endedAtNul() ? NUL : line.equals(COMMAND) ? COMMAND : "";
    }

    /** Whether the line just read holds anything beside such a mark. */
    public static boolean hasContent(String line, LineReader lines) {
        return lines.endedAtNul() ? !line.isEmpty() : !line.equals(COMMAND);
    }
}
