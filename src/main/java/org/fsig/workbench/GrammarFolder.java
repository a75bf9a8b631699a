package org.fsig.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fsig.base.AtomicFile;
import org.fsig.base.Decoding;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.rules.compile.Sources;
import org.jspecify.annotations.Nullable;

/** The files of the grammar that is being edited: those in the folder of its main file, or the bundled ones. */
public final class GrammarFolder {
    private final Path main;
    private final Decoding decoding;

    /** With all links followed. Null for a bundled grammar. */
    private final @Nullable Path folder;

    /** Takes a source file, which need not exist yet, or the name of a bundled grammar. */
    public GrammarFolder(Path rules, Decoding decoding) {
        Optional<Path> bundled = Sources.bundled(rules);
        main = bundled.orElse(rules);
        this.decoding = decoding;
        if (!isSource(main)) {
            throw new InputException(new Place(rules.toString()), "the workbench edits rule source, in a .fsig file");
        }
        folder = bundled.isPresent() ? null : real(rules.toAbsolutePath().resolveSibling("."));
        if (folder != null && !Files.isDirectory(folder)) {
            throw new InputException(new Place(rules.toString()), "its folder does not exist");
        }
        savedText(main);
    }

    Path main() {
        return main;
    }

    /** Null if there is none to save in. */
    @Nullable
    String folder() {
        return folder == null ? null : folder.toString();
    }

    /**
     * Sources in which unsaved edits replace files. The saved text of each opened source is put into {@code opened}.
     */
    Sources with(Map<String, String> edits, Map<String, String> opened) {
        return file -> {
            if (folder == null && file.toString().endsWith(".txt")) {
                return Sources.BUNDLED.textOf(file);
            }
            if (!isSource(file)) {
                if (Sources.bundled(file).isEmpty()) {
                    confine(file);
                }
                return Optional.empty();
            }
            Optional<String> saved = savedText(file);
            opened.put(file.toString(), saved.orElse(""));
            return Optional.ofNullable(edits.get(file.toString()))
                    .or(() -> saved)
                    .or(() -> file.equals(main) ? Optional.of("") : Optional.empty());
        };
    }

    /**
     * Writes the text with the line ends that the file had, in the encoding that the user named or else in UTF-8. It
     * refuses if the file is no longer the base that was edited.
     */
    void save(Path file, String base, String text) {
        confine(file);
        if (!isSource(file)) {
            throw new InputException(new Place(file.toString()), "only a .fsig file can be saved");
        }
        if (!savedText(file).orElse("").equals(asRead(base))) {
            throw new HttpError(
                    HttpError.CONFLICT,
                    file + " has changed on the disk; copy your edits, discard them, and paste them in again");
        }
        boolean windows = Files.exists(file) && hasCarriageReturns(file);
        Charset encoding = Objects.requireNonNullElse(decoding.encoding(), UTF_8);
        if (!encoding.canEncode() || !encoding.newEncoder().canEncode(text)) {
            throw new InputException(
                    new Place(file.toString()), "the text has a character that " + encoding + " cannot store");
        }
        byte[] bytes = (windows ? text.replaceAll("\r?\n", "\r\n") : text).getBytes(encoding);
        AtomicFile.write(file, out -> out.write(bytes));
    }

    /** The text as it would be read back from a file: every line ends with LF, the last one too. */
    private static String asRead(String text) {
        try (LineReader lines = Decoding.QUIET.open(text, "text")) {
            return lines.readAll();
        }
    }

    /** With the line ends of a browser. Empty if there is no such file. */
    private Optional<String> savedText(Path file) {
        if (folder == null) {
            return Sources.BUNDLED.textOf(file);
        }
        confine(file);
        return Files.exists(file) ? Optional.of(read(file)) : Optional.empty();
    }

    private String read(Path file) {
        try (LineReader lines = decoding.open(file)) {
            return lines.readAll();
        }
    }

    private static boolean hasCarriageReturns(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8).contains("\r");
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(file.toString()), e);
        }
    }

    /** Refuses a path outside the folder. The error does not reveal whether the file exists. */
    private void confine(Path file) {
        var place = new Place(file.toString());
        if (folder == null) {
            throw new InputException(place, "the bundled grammar has no folder; serve a copy of it");
        }
        if (!real(file.toAbsolutePath()).startsWith(folder)) {
            throw new InputException(place, "it is outside the folder that is served");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(place, "it is not a plain file");
        }
    }

    /** Follows the links in as much of an absolute path as exists. */
    private static Path real(Path file) {
        for (Path known = file; known != null; known = known.getParent()) {
            if (Files.exists(known)) {
                try {
                    int depth = known.getNameCount();
                    Path rest = depth == file.getNameCount() ? Path.of("") : file.subpath(depth, file.getNameCount());
                    return known.toRealPath().resolve(rest).normalize();
                } catch (IOException e) {
                    throw InputException.cannot("read", new Place(file.toString()), e);
                }
            }
        }
        return file.normalize();
    }

    private static boolean isSource(Path file) {
        return file.toString().endsWith(".fsig");
    }
}
