package org.fsig.rules.compile;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.base.Bundled;
import org.fsig.base.ErrorCollector;
import org.fsig.base.FileAccess;
import org.fsig.base.InputException;
import org.fsig.document.Symbol;
import org.fsig.rules.TextTest;
import org.fsig.rules.syntax.Expression;

/**
 * The word lists of one compilation. A list has an entry on each line. Blank lines, lines that start with "# ", and
 * whatever follows a tab are ignored, so the first column of a table will do.
 */
final class WordLists {
    private final FileAccess files;
    private final Sources sources;
    private final ErrorCollector errors;
    private final Map<Expression.WordList, Symbol> tests = new HashMap<>();

    WordLists(FileAccess files, Sources sources, ErrorCollector errors) {
        this.files = files;
        this.sources = sources;
        this.errors = errors;
    }

    /** The hidden symbol of the list. One that cannot be read is reported, and counts as empty. */
    Symbol testOf(Expression.WordList list) {
        return tests.computeIfAbsent(list, unused -> {
            String written = (list.kind() == Symbol.Kind.FORM ? "%forms " : "%lemmas ")
                    + Symbol.lemma(list.file())
                    + (list.anyCase() ? "i" : "");
            return TextTest.ofWords(written, list.kind(), wordsOf(list), list.anyCase());
        });
    }

    private List<String> wordsOf(Expression.WordList list) {
        try {
            List<String> words = textOf(list)
                    .lines()
                    .map(WordLists::entryOn)
                    .filter(word -> !word.isEmpty())
                    .toList();
            if (words.isEmpty()) {
                errors.add(list.place(), "this word list is empty; write a word on each of its lines");
            }
            return words;
        } catch (InputException | InvalidPathException e) {
            errors.add(
                    list.place(),
                    "cannot read this word list, which is looked for beside this file: " + e.getMessage());
            return List.of();
        }
    }

    private String textOf(Expression.WordList list) {
        String from = list.place().file();
        if (from.startsWith(BundledDefinitions.FOLDER)) {
            Path inJar =
                    Path.of(from.substring(BundledDefinitions.FOLDER.length())).resolveSibling(list.file());
            return Sources.BUNDLED.textOf(inJar).orElseThrow();
        }
        Path file = Path.of(from).resolveSibling(list.file());
        if (!files.isFile(file) && isBundled(list.file())) {
            return Sources.BUNDLED.textOf(Path.of(list.file())).orElseThrow();
        }
        return sources.textOf(file).orElseGet(() -> files.textOf(file));
    }

    private static boolean isBundled(String name) {
        return name.matches("[a-z]+/words/[a-z0-9-]+\\.txt")
                && Bundled.class.getResource("/org/fsig/bundled/" + name) != null;
    }

    private static String entryOn(String line) {
        int tab = line.indexOf('\t', line.length() - line.stripLeading().length());
        String entry = (tab < 0 ? line : line.substring(0, tab))
                .replace('\u00a0', ' ')
                .replace("\ufeff", "")
                .strip();
        if (entry.startsWith("# ")) {
            return "";
        }
        // Spreadsheets put some cells in quotes, and double the quotes inside.
        boolean quoted = entry.length() > 2 && entry.startsWith("\"") && entry.endsWith("\"");
        return quoted ? entry.substring(1, entry.length() - 1).replace("\"\"", "\"") : entry;
    }
}
