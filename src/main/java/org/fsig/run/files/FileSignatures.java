package org.fsig.run.files;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the files that people take for text, by their first bytes. Those are given as Latin-1 characters. */
final class FileSignatures {
    private static final String EXPORT = "save it as plain text or HTML";
    private static final String UNPACK = "unpack it first";

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("%PDF-\\d\\.\\d[\\r\\n%]", "a PDF file", "extract its text first, as with pdftotext"),
            new Signature("%!PS(-Adobe|[\\r\\n])", "a PostScript file", "extract its text first, as with ps2ascii"),
            new Signature("\\{\\\\rtf1\\\\", "an RTF document", EXPORT),
            new Signature("\u00d0\u00cf\u0011\u00e0", "an old Microsoft Office document (doc, xls or ppt)", EXPORT),
            new Signature("BZh[1-9]1AY&SY", "a bzip2 (bz2) file", "unpack it first, as with bzcat"),
            new Signature("\u00fd7zXZ", "an xz file", "unpack it first, as with xzcat"),
            new Signature("\\(\u00b5/\u00fd", "a zstd file", "unpack it first, as with zstdcat"),
            new Signature("\u0004\"M\u0018", "an lz4 file", UNPACK),
            new Signature("7z\u00bc\u00af", "a 7z archive", UNPACK),
            new Signature("Rar!\u001a", "a RAR archive", UNPACK),
            new Signature(".{257}ustar *\0", "a tar archive", UNPACK),
            new Signature("\u0089PNG", "a PNG image", ""),
            new Signature("\u00ff\u00d8\u00ff", "a JPEG image", ""),
            new Signature("GIF8[79]a.[\0-\b\u000e-\u001f]", "a GIF image", ""),
            new Signature("RIFF....WAVEfmt", "a WAV sound file", ""),
            new Signature("\u007fELF", "a program", ""),
            new Signature("PAR1\u0015", "a Parquet file", ""),
            new Signature("SQLite format 3\0", "an SQLite database", ""),
            new Signature("\u0089FSM", "a model of fsig", ""),
            new Signature("\u0089FSG", "a compiled rule file of fsig", ""),
            new Signature(
                    "CG3B\0",
                    "a compiled CG-3 grammar",
                    "give its source, a .cg3 or .rlx file, or compile that with the cg-comp of fsig cg --stand-ins"));

    /** Text has next to no control characters. Random bytes have one in ten. */
    private static final int BYTES_PER_CONTROL = 20;

    private static final int MIN_CONTROLS = 4;

    private FileSignatures() {}

    /**
     * What to tell the user about a file that starts so, or null if it may be text.
     *
     * @param wide whether its encoding is UTF-16 or UTF-32, whose text has control bytes
     */
    static @Nullable String problemOf(String head, boolean wide) {
        // Prose starts with no signature, and has no control bytes; this spares it the patterns.
        if (!head.startsWith("%") && !head.startsWith("{\\") && head.chars().allMatch(c -> c >= '\t' && c < 0x7f)) {
            return null;
        }
        if (head.startsWith("PK\u0003\u0004")) {
            return ofZip(head).problem();
        }
        for (Signature signature : SIGNATURES) {
            if (Pattern.compile(signature.start(), Pattern.DOTALL).matcher(head).lookingAt()) {
                return signature.problem();
            }
        }
        if (wide || head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
            return null;
        }
        if (Pattern.compile("(?:[^\0]\0){6}|(?:\0[^\0]){6}").matcher(head).lookingAt()) {
            return "this looks like UTF-16 with no byte order mark; convert it to UTF-8";
        }
        return looksBinary(head) ? "this is binary data, not text" : null;
    }

    /** NUL ends a request, and ESC starts a colour, so text may have those. */
    private static boolean looksBinary(String head) {
        long controls = head.chars()
                .filter(c -> (c > 0 && c < '\b') || (c > 0x0f && c < ' ' && c != 0x1b))
                .count();
        return controls >= MIN_CONTROLS && controls * BYTES_PER_CONTROL >= head.length();
    }

    /** Office documents are zip archives, and the names of their first entries tell them apart. */
    private static Signature ofZip(String head) {
        if (head.contains("application/epub")) {
            return new Signature("", "an EPUB book", EXPORT);
        }
        if (head.contains("opendocument")) {
            return new Signature("", "an OpenDocument file (odt)", EXPORT);
        }
        return (head.contains("[Content_Types]") || head.contains("_rels/") || head.contains("word/"))
                ? new Signature("", "a Microsoft Office document (docx, xlsx or pptx)", EXPORT)
                : new Signature("", "a zip archive", UNPACK);
    }

    /** The start is a regular expression. */
    private record Signature(String start, String kind, String advice) {
        String problem() {
            return "this is " + kind + ", not text" + (advice.isEmpty() ? "" : "; " + advice);
        }
    }
}
