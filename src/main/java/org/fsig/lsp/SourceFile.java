package org.fsig.lsp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.fsig.base.Lazy;
import org.fsig.base.Markup;
import org.fsig.base.Markup.Mark;
import org.fsig.base.Markup.Role;
import org.fsig.base.Place;
import org.fsig.cg3.source.Cg3Markup;
import org.fsig.rules.syntax.RuleMarkup;

/** One version of a file. Columns count UTF-16 units, for the protocol as for the compiler. Immutable. */
final class SourceFile {
    final Path path;
    final boolean isCg3;

    /** The text, with LF for each kind of line end. */
    final String text;

    private final int[] lineStarts;
    private final Supplier<Markup> markup;
    private final Supplier<List<Mark>> includes;

    SourceFile(Path path, boolean isCg3, String content) {
        this.path = path;
        this.isCg3 = isCg3;
        String plain = content.replace("\r\n", "\n").replace('\r', '\n');
        // CG-3's lexer would count these as line ends, and an editor does not.
        text = isCg3 ? plain.replaceAll("[\\v&&[^\\n]]", " ") : plain;
        IntArrayList starts = IntArrayList.of(0);
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            starts.add(end + 1);
        }
        lineStarts = starts.toIntArray();
        markup = new Lazy<>(() -> isCg3 ? Cg3Markup.of(text) : RuleMarkup.of(text));
        includes = new Lazy<>(() ->
                marks().stream().filter(mark -> mark.role() == Role.INCLUDE).toList());
    }

    List<Mark> marks() {
        return markup.get().marks();
    }

    List<Mark> includes() {
        return includes.get();
    }

    Position positionOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : ~found - 1;
        return new Position(line, offset - lineStarts[line]);
    }

    /** The offset of a position. One beyond its line, or beyond the file, is moved to the end. */
    int offsetOf(Position position) {
        int line = Math.max(0, position.getLine());
        if (line >= lineStarts.length) {
            return text.length();
        }
        int end = line + 1 < lineStarts.length ? lineStarts[line + 1] - 1 : text.length();
        return lineStarts[line] + Math.min(Math.max(0, position.getCharacter()), end - lineStarts[line]);
    }

    Range rangeOf(int start, int end) {
        return new Range(positionOf(start), positionOf(end));
    }

    Range rangeOf(Mark mark) {
        return rangeOf(mark.start(), mark.end());
    }

    /** The word at a place; or its line, if it has no column. */
    Range rangeOf(Place place) {
        int start = offsetOf(new Position(place.line() - 1, place.column() - 1));
        if (place.column() == 0) {
            return rangeOf(start, offsetOf(new Position(place.line() - 1, Integer.MAX_VALUE)));
        }
        int next = start == text.length() || text.charAt(start) == '\n' ? start : text.offsetByCodePoints(start, 1);
        return rangeOf(
                start,
                marks().stream()
                        .filter(mark -> mark.start() <= start && start < mark.end())
                        .mapToInt(Mark::end)
                        .findFirst()
                        .orElse(next));
    }

    /** The word that a position is in or at the end of. Brackets and other operators are no words. */
    Optional<Mark> wordAt(Position position) {
        int offset = offsetOf(position);
        return marks().stream()
                .filter(mark -> mark.start() <= offset && offset <= mark.end() && mark.role() != Role.OPERATOR)
                .reduce((earlier, later) -> later);
    }

    /** The statement that declares a name, with the comment lines right above it. */
    String statementOf(Mark declaration) {
        int line = positionOf(declaration.statementStart()).getLine();
        int start = declaration.statementStart();
        while (line > 0
                && text.substring(lineStarts[line - 1], lineStarts[line])
                        .strip()
                        .startsWith("#")) {
            start = lineStarts[--line];
        }
        return text.substring(start, declaration.statementEnd());
    }
}
