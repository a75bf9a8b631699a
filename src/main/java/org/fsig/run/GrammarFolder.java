package org.fsig.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.rules.compile.Sources;
import org.jspecify.annotations.Nullable;

/** The files of the grammar that is being edited: those in the folder of its main file, or the bundled ones. */
public final class GrammarFolder {
    private final Path main;
    private final RunContext context;

    /** The grammar's folder with all links followed, or null for a bundled grammar. */
    private final @Nullable Path folder;

    /** Takes a source file, which need not exist yet, or the name of a bundled grammar. */
    public GrammarFolder(Path rules, RunContext context) {
        Optional<Path> bundled = Sources.bundled(rules, context);
        this.context = context;
        if (!isSource(bundled.orElse(rules))) {
            throw new InputException(new Place(rules.toString()), "the workbench edits rule source, in a .fsig file");
        }
        folder = bundled.isPresent()
                ? null
                : context.realPath(rules.toAbsolutePath().resolveSibling("."));
        if (folder != null && !Files.isDirectory(folder)) {
            throw new InputException(new Place(rules.toString()), "its folder does not exist");
        }
        // However the path is spelt, the files have the same names, under which a browser keeps its edits.
        main = folder == null ? bundled.orElseThrow() : folder.resolve(rules.getFileName());
        savedText(main);
    }

    public Path main() {
        return main;
    }

    /** The folder's name, or null if there is none to save in. */
    @Nullable
    public String folder() {
        return folder == null ? null : folder.toString();
    }

    /**
     * Sources in which unsaved edits replace files. The saved text of each opened source is put into {@code opened}.
     */
    public Sources with(Map<String, String> edits, Map<String, String> opened) {
        return file -> {
            if (folder == null && file.toString().endsWith(".txt")) {
                return Sources.BUNDLED.textOf(file);
            }
            if (!isSource(file)) {
                if (Sources.bundled(file, context).isEmpty()) {
                    confine(file);
                }
                return Optional.empty();
            }
            Optional<String> saved = savedText(file);
            opened.put(file.toString(), saved.orElse(""));
            return editOf(file, edits).or(() -> saved).or(() -> file.equals(main) ? Optional.of("") : Optional.empty());
        };
    }

    /** The edited text of a file, under whatever spelling of its path. */
    private Optional<String> editOf(Path file, Map<String, String> edits) {
        return Optional.ofNullable(edits.get(file.toString()))
                .or(() -> edits.entrySet().stream()
                        .filter(edit -> context.realPath(Path.of(edit.getKey())).equals(context.realPath(file)))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    /** Adds the saved text of the main file. */
    public void listMain(Map<String, String> files) {
        files.put(main.toString(), savedText(main).orElse(""));
    }

    /** Adds the saved text of each edited file, so that an edit stays in sight when nothing includes its file. */
    public void listEdited(Map<String, String> edits, Map<String, String> files) {
        for (String name : edits.keySet()) {
            Path file = Path.of(name);
            if (folder != null && isSource(file) && context.realPath(file).startsWith(folder)) {
                files.putIfAbsent(name, savedText(file).orElse(""));
            }
        }
    }

    /**
     * Writes the text with the line ends that the file had, in the encoding that the user named or else in UTF-8. It
     * returns false, and writes nothing, if the file is neither the base that was edited nor this text.
     */
    public synchronized boolean save(Path file, String base, String text) {
        confine(file);
        if (!isSource(file)) {
            throw new InputException(new Place(file.toString()), "only a .fsig file can be saved");
        }
        String saved = savedText(file).orElse("");
        if (!saved.equals(asRead(base))) {
            return saved.equals(asRead(text));
        }
        boolean windows = Files.exists(file) && new String(context.read(file), UTF_8).contains("\r");
        Charset encoding = context.encodingToWrite();
        if (!encoding.canEncode() || !encoding.newEncoder().canEncode(text)) {
            throw new InputException(
                    new Place(file.toString()), "the text has a character that " + encoding + " cannot store");
        }
        byte[] bytes = (windows ? text.replaceAll("\r?\n", "\r\n") : text).getBytes(encoding);
        context.update(file, out -> out.write(bytes));
        return true;
    }

    /** The text as it would be read back from a file: every line ends with LF, the last one too. */
    private static String asRead(String text) {
        try (LineReader lines = LineReader.of(text, "text")) {
            return lines.readAll();
        }
    }

    /** The saved text of a file, with a browser's line ends; nothing if there is no such file. */
    private Optional<String> savedText(Path file) {
        if (folder == null) {
            return Sources.BUNDLED.textOf(file);
        }
        confine(file);
        return Files.exists(file) ? Optional.of(context.textOf(file)) : Optional.empty();
    }

    /** Refuses a path outside the folder. The error does not reveal whether the file exists. */
    private void confine(Path file) {
        var place = new Place(file.toString());
        if (folder == null) {
            throw new InputException(place, "the bundled grammar has no folder; serve a copy of it");
        }
        if (!context.realPath(file).startsWith(folder)) {
            throw new InputException(place, "it is outside the folder that is served");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(place, "it is not a plain file");
        }
    }

    private static boolean isSource(Path file) {
        return file.toString().endsWith(".fsig");
    }
}
