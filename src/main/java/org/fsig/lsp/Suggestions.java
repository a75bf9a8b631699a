package org.fsig.lsp;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.fsig.base.Markup.Mark;
import org.fsig.base.Markup.Role;
import org.fsig.cg3.source.Cg3Markup;
import org.fsig.document.Symbol;
import org.fsig.rules.check.Glossary;
import org.fsig.rules.syntax.RuleMarkup;

/** Completes names, tags, labels and keywords. */
final class Suggestions {
    /** What ends a word, besides white space. Editors would also end one at the {@code @} or {@code =} of a tag. */
    private static final String RULE_DELIMITERS = "[](){}|&~$\\*?,;:";

    private static final String CG3_DELIMITERS = "();$&";

    private final Map<String, CompletionItem> items = new TreeMap<>();
    private final Range typed;

    private Suggestions(Range typed) {
        this.typed = typed;
    }

    /** The tags of the model are offered beside those that the grammar has already. */
    static List<CompletionItem> at(Position position, Names names, Collection<String> modelTags) {
        SourceFile file = names.file;
        int end = file.offsetOf(position);
        int start = end;
        while (start > 0 && !endsWord(file.text.charAt(start - 1), file.isCg3)) {
            start--;
        }
        var all = new Suggestions(file.rangeOf(start, end));
        Role role = file.wordAt(position).map(Mark::role).orElse(Role.NAME);
        String line = file.text.substring(file.offsetOf(new Position(position.getLine(), 0)), start);
        if (line.matches("\\s*%(drop\\s.*|recost\\s+)")) {
            names.declared(Role.LABEL).forEach(rule -> all.add(rule.mark().name(), CompletionItemKind.Function, ""));
        } else if (!List.of(Role.COMMENT, Role.TEXT, Role.REGEX, Role.INCLUDE, Role.FILE)
                .contains(role)) {
            all.addSymbols(names, modelTags, start);
        }
        return List.copyOf(all.items.values());
    }

    private static boolean endsWord(char character, boolean isCg3) {
        return Character.isWhitespace(character) || (isCg3 ? CG3_DELIMITERS : RULE_DELIMITERS).indexOf(character) >= 0;
    }

    private void addSymbols(Names names, Collection<String> modelTags, int start) {
        boolean isCg3 = names.file.isCg3;
        names.declared(Role.NAME).forEach(name -> {
            Mark mark = name.mark();
            String statement = name.file().text.substring(mark.statementStart(), mark.statementEnd());
            add(
                    mark.name(),
                    CompletionItemKind.Variable,
                    statement.lines().findFirst().orElse(""));
        });
        (isCg3 ? Cg3Markup.keywords() : RuleMarkup.keywords())
                .forEach(word -> add(word, CompletionItemKind.Keyword, ""));
        modelTags.forEach(tag -> addTag(tag, isCg3));
        for (SourceFile file : names.ownFiles) {
            for (Mark mark : file.marks()) {
                boolean isBeingTyped = file.path.equals(names.file.path) && mark.start() == start;
                if (names.isTag(mark) && !isBeingTyped && !mark.name().startsWith("!")) {
                    addTag(mark.name(), isCg3);
                }
            }
        }
    }

    private void addTag(String tag, boolean isCg3) {
        if (!items.containsKey(tag)) {
            add(
                    isCg3 ? tag : Symbol.tag(tag).toSource(),
                    CompletionItemKind.EnumMember,
                    Glossary.meaningOf(tag).orElse(""));
        }
    }

    private void add(String text, CompletionItemKind kind, String detail) {
        var item = new CompletionItem(text);
        item.setKind(kind);
        item.setDetail(detail.isEmpty() ? null : detail);
        item.setTextEdit(Either.forLeft(new TextEdit(typed, text)));
        items.putIfAbsent(text, item);
    }
}
