package org.fsig.lsp;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.fsig.base.Markup.Mark;
import org.fsig.base.Markup.Role;
import org.fsig.rules.check.Glossary;
import org.fsig.run.ExpectedSymbols;

/** Follows the editor's documents, and answers its questions about them. */
final class DocumentService implements TextDocumentService {
    /** The limit on the text of a hover, since a list may have thousands of words. */
    private static final int MAX_HOVER_LENGTH = 2000;

    private final Workspace workspace;
    private final ExpectedSymbols symbols;
    private final Listener listener;

    /** Is told that a text has changed, and whether files on the disk may have. */
    interface Listener {
        void changed(boolean onDisk);
    }

    DocumentService(Workspace workspace, ExpectedSymbols symbols, Listener listener) {
        this.workspace = workspace;
        this.symbols = symbols;
        this.listener = listener;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem document = params.getTextDocument();
        workspace.open(document.getUri(), String.valueOf(document.getLanguageId()), document.getText());
        listener.changed(false);
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        params.getContentChanges()
                .forEach(change -> workspace.change(params.getTextDocument().getUri(), change.getText()));
        listener.changed(false);
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        workspace.close(params.getTextDocument().getUri());
        listener.changed(false);
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        listener.changed(true);
    }

    private Optional<Names> namesIn(TextDocumentIdentifier document) {
        return workspace.document(document.getUri()).map(file -> new Names(file, workspace));
    }

    private <T> Optional<T> atWord(TextDocumentPositionParams at, BiFunction<Names, Mark, Optional<T>> answer) {
        return namesIn(at.getTextDocument())
                .flatMap(names -> names.file.wordAt(at.getPosition()).flatMap(word -> answer.apply(names, word)));
    }

    private List<Location> locationsOf(List<Names.Mention> mentions) {
        return mentions.stream()
                .map(one -> new Location(workspace.uriOf(one.file()), one.file().rangeOf(one.mark())))
                .toList();
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        Optional<List<Location>> found = atWord(params, (names, word) -> {
            if (word.role() != Role.INCLUDE && word.role() != Role.FILE) {
                return Optional.of(locationsOf(names.declarationsOf(word)));
            }
            return workspace
                    .namedBy(word, names.file)
                    .map(file -> List.of(new Location(workspace.uriOf(file), file.rangeOf(0, 0))));
        });
        return completedFuture(Either.forLeft(found.orElse(List.of())));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDeclarations =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        Optional<List<Location>> found = atWord(
                params,
                (names, word) -> Optional.of(locationsOf(names.mentionsOf(word).stream()
                        .filter(mention -> withDeclarations || !mention.mark().declares())
                        .toList())));
        return completedFuture(found.orElse(List.of()));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return completedFuture(atWord(
                        params,
                        (names, word) -> describe(word, names)
                                .map(text -> new Hover(
                                        new MarkupContent(MarkupKind.MARKDOWN, text), names.file.rangeOf(word))))
                .orElse(null));
    }

    private static Optional<String> describe(Mark word, Names names) {
        if (names.isTag(word)) {
            return Glossary.meaningOf(word.name())
                    .filter(meaning -> !word.name().matches("\\p{Ll}.*"));
        }
        String source = names.declarationsOf(word).stream()
                .map(declaration -> declaration.file().statementOf(declaration.mark()))
                .collect(Collectors.joining("\n"));
        String shown = source.length() > MAX_HOVER_LENGTH ? source.substring(0, MAX_HOVER_LENGTH) + "…" : source;
        // An indented block is code in Markdown, whatever it holds.
        return source.isEmpty() ? Optional.empty() : Optional.of(shown.indent(4));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return completedFuture(Either.forLeft(namesIn(params.getTextDocument())
                .map(names ->
                        Suggestions.at(params.getPosition(), names, symbols.tagsFor(tagsOf(names), names.file.isCg3)))
                .orElse(List.of())));
    }

    private static List<String> tagsOf(Names names) {
        return names.ownFiles.stream()
                .flatMap(file -> file.marks().stream())
                .filter(names::isTag)
                .map(Mark::name)
                .distinct()
                .toList();
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return completedFuture(workspace.document(params.getTextDocument().getUri()).stream()
                .flatMap(file -> file.marks().stream()
                        .filter(mark -> mark.declares() && mark.role() != Role.PARAMETER)
                        .map(mark -> Either.<SymbolInformation, DocumentSymbol>forRight(symbolOf(mark, file))))
                .toList());
    }

    private static DocumentSymbol symbolOf(Mark mark, SourceFile file) {
        boolean isSection = mark.role() == Role.SECTION;
        return new DocumentSymbol(
                isSection ? file.text.substring(mark.start(), mark.statementEnd()) : mark.name(),
                isSection
                        ? SymbolKind.Namespace
                        : mark.role() == Role.LABEL ? SymbolKind.Function : SymbolKind.Variable,
                file.rangeOf(mark.statementStart(), mark.statementEnd()),
                file.rangeOf(mark));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return completedFuture(
                namesIn(params.getTextDocument()).map(Colours::of).orElse(new SemanticTokens(List.of())));
    }
}
