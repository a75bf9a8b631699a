package org.fsig.run.files;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the encoding that a file names for itself: in the header of JSGF, ABNF or XML, or in HTML's meta element. */
final class DeclaredEncoding {
    private static final Pattern DECLARATION = Pattern.compile("(?i)(?:\\A\\s*+(?:#(?:JSGF|ABNF) ++\\S++ ++"
            + "|<\\?xml[^>]*?encoding\\s*+=\\s*+[\"'])"
            + "|<meta\\s[^<>]{0,200}?charset\\s*+=\\s*+[\"']?)([a-z][\\w-]{0,30})");

    /** Browsers read these as the larger encodings that contain them (WHATWG Encoding, section 4.2). */
    private static final Map<String, String> SUPERSETS = Map.of(
            "iso-8859-1", "windows-1252",
            "latin1", "windows-1252",
            "us-ascii", "windows-1252",
            "iso-8859-9", "windows-1254",
            "gb2312", "GB18030",
            "gbk", "GB18030",
            "euc-kr", "x-windows-949",
            "shift_jis", "windows-31j");

    private DeclaredEncoding() {}

    /** Null if the head names none, or names Unicode, which its bytes would have shown. */
    static @Nullable String in(String head) {
        Matcher declaration = DECLARATION.matcher(head.replaceAll("(?s)<!--.*?(-->|$)", ""));
        String name = declaration.find() ? declaration.group(1).toLowerCase(Locale.ROOT) : "utf";
        return name.startsWith("utf") ? null : SUPERSETS.getOrDefault(name, name);
    }
}
