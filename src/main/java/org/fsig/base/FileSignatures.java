package org.fsig.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the files that people take for text, by their first bytes. Those are given as Latin-1 characters. */
final class FileSignatures {
    private static final String EXPORT = "save it as plain text or HTML";
    private static final String UNPACK = "unpack it first";

    private static final List<Signature> SIGNATURES = List.of(
            new Signature(0, "%PDF-", "a PDF file", "extract its text first, as with pdftotext"),
            new Signature(0, "%!PS", "a PostScript file", "extract its text first, as with ps2ascii"),
            new Signature(0, "{\\rtf", "an RTF document", EXPORT),
            new Signature(0, "\u00d0\u00cf\u0011\u00e0", "an old Microsoft Office document (doc, xls or ppt)", EXPORT),
            new Signature(4, "1AY&SY", "a bzip2 (bz2) file", "unpack it first, as with bzcat"),
            new Signature(0, "\u00fd7zXZ", "an xz file", "unpack it first, as with xzcat"),
            new Signature(0, "(\u00b5/\u00fd", "a zstd file", "unpack it first, as with zstdcat"),
            new Signature(0, "\u0004\"M\u0018", "an lz4 file", UNPACK),
            new Signature(0, "7z\u00bc\u00af", "a 7z archive", UNPACK),
            new Signature(0, "Rar!\u001a", "a RAR archive", UNPACK),
            new Signature(257, "ustar\0", "a tar archive", UNPACK),
            new Signature(257, "ustar  \0", "a tar archive", UNPACK),
            new Signature(0, "\u0089PNG", "a PNG image", ""),
            new Signature(0, "\u00ff\u00d8\u00ff", "a JPEG image", ""),
            new Signature(0, "GIF87a", "a GIF image", ""),
            new Signature(0, "GIF89a", "a GIF image", ""),
            new Signature(8, "WAVEfmt", "a WAV sound file", ""),
            new Signature(0, "\u007fELF", "a program", ""),
            new Signature(0, "PAR1\u0015", "a Parquet file", ""),
            new Signature(0, "SQLite format 3\0", "an SQLite database", ""),
            new Signature(0, "\u0089FSM", "a model of fsig", ""),
            new Signature(0, "\u0089FSG", "a compiled rule file of fsig", ""),
            new Signature(0, "CG3B\0", "a compiled CG-3 grammar", ""));

    /** Text has next to no control characters. Random bytes have one in ten. */
    private static final int BYTES_PER_CONTROL = 20;

    private static final int MIN_CONTROLS = 4;

    private FileSignatures() {}

    /** What to tell the user about a file that starts so, or null if it has no known signature. */
    static @Nullable String problemOf(String head) {
        if (head.startsWith("PK\u0003\u0004")) {
            return ofZip(head).problem();
        }
        for (Signature signature : SIGNATURES) {
            if (head.startsWith(signature.bytes(), signature.offset())) {
                return signature.problem();
            }
        }
        return null;
    }

    /** Whether bytes that are not UTF-16 look like no text at all. NUL ends a request, and ESC starts a colour. */
    static boolean looksBinary(String head) {
        int controls = 0;
        for (int i = 0; i < head.length(); i++) {
            char c = head.charAt(i);
            controls += ((c > 0 && c < '\b') || (c > '\u000f' && c < ' ' && c != '\u001b')) ? 1 : 0;
        }
        return controls >= MIN_CONTROLS && controls * BYTES_PER_CONTROL >= head.length();
    }

    /** Office documents are zip archives, and the names of their first entries tell them apart. */
    private static Signature ofZip(String head) {
        if (head.contains("application/epub")) {
            return new Signature(0, "", "an EPUB book", EXPORT);
        }
        if (head.contains("opendocument")) {
            return new Signature(0, "", "an OpenDocument file (odt)", EXPORT);
        }
        return (head.contains("[Content_Types]") || head.contains("_rels/") || head.contains("word/"))
                ? new Signature(0, "", "a Microsoft Office document (docx, xlsx or pptx)", EXPORT)
                : new Signature(0, "", "a zip archive", UNPACK);
    }

    /** The encoding that an HTML page names in a meta element, or null if it names none that Java has. */
    static @Nullable Charset declaredEncoding(String head) {
        if (head.indexOf('<') < 0) {
            return null;
        }
        Matcher meta = Pattern.compile("(?i)<meta\\s[^<>]{0,200}?charset\\s*=\\s*[\"']?([a-z][\\w-]{0,30})")
                .matcher(head);
        if (!meta.find() || !Charset.isSupported(meta.group(1))) {
            return null;
        }
        // Browsers read these two as Windows-1252.
        Charset charset = Charset.forName(meta.group(1));
        return (charset.equals(ISO_8859_1) || charset.equals(US_ASCII)) ? Charset.forName("windows-1252") : charset;
    }

    private record Signature(int offset, String bytes, String kind, String advice) {
        String problem() {
            return "this is " + kind + ", not text" + (advice.isEmpty() ? "" : "; " + advice);
        }
    }
}
