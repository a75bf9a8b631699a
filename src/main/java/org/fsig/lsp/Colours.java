package org.fsig.lsp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.fsig.base.Markup.Mark;

/** Semantic tokens, in the protocol's standard types, for which every editor's theme has colours. */
final class Colours {
    private static final List<String> TYPES = List.of(
            "comment",
            "keyword",
            "operator",
            "number",
            "string",
            "regexp",
            "variable",
            "type",
            "property",
            "parameter",
            "function");

    private Colours() {}

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TYPES, List.of("declaration"));
    }

    static SemanticTokens of(Names names) {
        var data = new IntArrayList();
        var last = new Position(0, 0);
        for (Mark mark : names.file.marks()) {
            Position start = names.file.positionOf(mark.start());
            data.add(start.getLine() - last.getLine());
            data.add(start.getCharacter() - (start.getLine() == last.getLine() ? last.getCharacter() : 0));
            data.add(mark.end() - mark.start());
            data.add(TYPES.indexOf(typeOf(mark, names)));
            data.add(mark.declares() ? 1 : 0);
            last = start;
        }
        return new SemanticTokens(data);
    }

    private static String typeOf(Mark mark, Names names) {
        return switch (mark.role()) {
            case COMMENT -> "comment";
            case KEYWORD, SECTION -> "keyword";
            case OPERATOR -> "operator";
            case NUMBER -> "number";
            case TEXT, INCLUDE, FILE -> "string";
            case REGEX -> "regexp";
            case NAME, TAG -> !names.isTag(mark) ? "variable" : mark.name().startsWith("@") ? "property" : "type";
            case PARAMETER -> "parameter";
            case LABEL -> "function";
        };
    }
}
