package org.fsig.cg3.source;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.cg3.Cg3Flag;
import org.fsig.cg3.Cg3Flags;
import org.fsig.cg3.Cg3Grammar;

/**
 * What the stand-in for {@code cg-comp} writes: a checked grammar's source and all that it includes, in one text file.
 * After the header comes a line with the flags that it was compiled with. Each file then has a line with its number of
 * lines and its path, and those lines. A last line shows that nothing is missing.
 */
public final class Cg3Bundle {
    /** How a bundle starts, up to the number of its version. */
    public static final String SIGNATURE = "#fsig CG-3 bundle, version ";

    private static final int VERSION = 1;
    private static final String FLAGS = "#flags ";
    private static final Pattern FILE = Pattern.compile("#file ([0-9]{1,9}) (.+)");
    private static final String END = "#end";

    /** Starts each line of an included file. CG-3 itself takes a bundle for a source, and must not read them twice. */
    private static final String INCLUDED = "#";

    /** The text of each file by its {@link #key}. The grammar's own file is the first. */
    private final Map<String, String> files = new LinkedHashMap<>();

    private final Cg3Flags flags;

    private Cg3Bundle(Cg3Flags flags) {
        this.flags = flags;
    }

    /** Checks a grammar as {@link Cg3Reader} does, and returns the text of its bundle. */
    public static String compile(Path file, Function<Path, String> reader, Cg3Flags flags, Consumer<String> warnings) {
        var bundle = new Cg3Bundle(flags);
        Function<Path, String> recorder = path -> bundle.files.computeIfAbsent(key(path), unused -> reader.apply(path));
        String text = recorder.apply(file);
        Cg3Reader.read(file, recorder, flags, warnings);
        return isBundle(text) ? text : bundle.text();
    }

    private static String key(Path file) {
        return file.toString().replace(file.getFileSystem().getSeparator(), "/");
    }

    private String text() {
        var out = new StringBuilder(SIGNATURE + VERSION + "\n");
        out.append(FLAGS)
                .append(String.join(" ", flags.arguments(Cg3Flag.Kind.COMPILE)))
                .append('\n');
        files.forEach((path, text) -> {
            List<String> lines = text.lines().toList();
            out.append("#file ").append(lines.size()).append(' ').append(path).append('\n');
            String margin = path.equals(mainFile()) ? "" : INCLUDED;
            lines.forEach(line -> out.append(margin).append(line).append('\n'));
        });
        return out.append(END).append('\n').toString();
    }

    static boolean isBundle(String text) {
        return text.startsWith(SIGNATURE);
    }

    static Cg3Bundle parse(String text, Path file) {
        List<String> lines = text.lines().toList();
        if (!lines.get(0).equals(SIGNATURE + VERSION)) {
            throw new InputException(
                    new Place(file.toString()), "a later fsig compiled this grammar; compile it again");
        }
        if (lines.size() < 4
                || !lines.get(1).startsWith(FLAGS)
                || !lines.get(lines.size() - 1).equals(END)) {
            throw damaged(file);
        }
        Cg3Bundle bundle;
        try {
            String flags = lines.get(1).substring(FLAGS.length());
            bundle = new Cg3Bundle(Cg3Flags.parse(flags.isEmpty() ? List.of() : List.of(flags.split(" ", -1))));
        } catch (Cg3Flags.BadFlagException e) {
            throw damaged(file);
        }
        for (int at = 2, end; at < lines.size() - 1; at = end) {
            Matcher header = FILE.matcher(lines.get(at));
            end = header.matches() ? at + 1 + Integer.parseInt(header.group(1)) : lines.size();
            if (end >= lines.size() || header.group(2).indexOf(0) >= 0) {
                throw damaged(file);
            }
            String margin = bundle.files.isEmpty() ? "" : INCLUDED;
            var content = new StringBuilder();
            for (String line : lines.subList(at + 1, end)) {
                if (!line.startsWith(margin)) {
                    throw damaged(file);
                }
                content.append(line, margin.length(), line.length()).append('\n');
            }
            bundle.files.put(header.group(2), content.toString());
        }
        return bundle;
    }

    private static InputException damaged(Path file) {
        return new InputException(
                new Place(file.toString()), "this compiled grammar is cut short or damaged; compile it again");
    }

    /** The grammar. Its warnings were given when it was compiled. */
    Cg3Grammar grammar(Cg3Flags given) {
        Path main = Path.of(mainFile());
        return Cg3Reader.readSource(main, textOf(main), this::textOf, flags.overriddenBy(given), warning -> {});
    }

    private String mainFile() {
        return files.keySet().iterator().next();
    }

    private String textOf(Path file) {
        String text = files.get(key(file));
        if (text == null) {
            throw damaged(file);
        }
        return text;
    }
}
