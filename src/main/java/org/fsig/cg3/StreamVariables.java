package org.fsig.cg3;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.cg3.sets.TagOrder;
import org.fsig.cg3.window.Variables;
import org.fsig.cg3.window.Window;
import org.fsig.document.Blank;
import org.jspecify.annotations.Nullable;

/** Reads and writes the stream commands {@code SETVAR} and {@code REMVAR}, which act on the next window to start. */
final class StreamVariables {
    private static final String START = "<STREAMCMD:";
    private static final String COMMAND = START + "(SET|REM)VAR:(.*?)>";
    private static final Pattern LINE = Pattern.compile("^" + COMMAND + "\n", Pattern.MULTILINE);
    private static final Pattern SUPERBLANK = Pattern.compile("\\[" + COMMAND + "]");

    private final boolean apertium;
    private final Variables pending = new Variables();

    StreamVariables(boolean apertium) {
        this.apertium = apertium;
    }

    static boolean occurIn(Blank blank) {
        return blank.verbatim().text().contains(START);
    }

    /** Notes the commands in some text. A CG stream loses them here, and gets them back before their window. */
    Blank takeFrom(Blank blank) {
        if (!occurIn(blank)) {
            return blank;
        }
        Matcher command =
                (apertium ? SUPERBLANK : LINE).matcher(blank.verbatim().text());
        while (command.find()) {
            for (String item : command.group(2).split(",", -1)) {
                String[] parts = item.split("=", 2);
                if (command.group(1).equals("REM")) {
                    pending.change(item, null);
                } else {
                    pending.change(parts[0], parts.length == 1 ? Variables.NO_VALUE : parts[1]);
                }
            }
        }
        return apertium ? blank : Blank.verbatim(blank.verbatim().format(), command.replaceAll(""));
    }

    /** Hands the commands so far to a window that is getting its first word. */
    void giveTo(Window window) {
        window.commands.takeFrom(pending);
    }

    /** The lines of a CG stream that make a window's changes. */
    static String lines(Window window) {
        var lines = new StringBuilder();
        Map<String, @Nullable String> changes = new TreeMap<>(TagOrder.OF_TEXTS);
        changes.putAll(window.commands.changes());
        changes.forEach((name, value) -> lines.append(START)
                .append(value == null ? "REMVAR:" : "SETVAR:")
                .append(name)
                .append(value == null || value.equals(Variables.NO_VALUE) ? "" : "=" + value)
                .append(">\n"));
        return lines.toString();
    }
}
