package org.fsig.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.fsig.cli.Main;

/** An editor that talks to a run of {@code fsig lsp}. */
final class Editor implements LanguageClient, AutoCloseable {
    final TextDocumentService documents;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final Pipe in = Pipe.open();
    private final Pipe out = Pipe.open();
    private final LanguageServer server;
    private final Future<Integer> exitCode;

    Editor(String... options) throws Exception {
        exitCode = threads.submit(() -> Main.run(
                Stream.concat(Stream.of("lsp"), Stream.of(options)).toArray(String[]::new),
                Channels.newInputStream(in.source()),
                Channels.newOutputStream(out.sink()),
                OutputStream.nullOutputStream()));
        var launcher = LSPLauncher.createClientLauncher(
                this,
                Channels.newInputStream(out.source()),
                Channels.newOutputStream(in.sink()),
                threads,
                Function.identity());
        launcher.startListening();
        server = launcher.getRemoteProxy();
        server.initialize(new InitializeParams()).get();
        documents = server.getTextDocumentService();
    }

    static TextDocumentIdentifier id(Path file) {
        return new TextDocumentIdentifier(file.toUri().toString());
    }

    /** A range as {@code line:column-column}, from 0. */
    static String spell(Range range) {
        return range.getStart().getLine() + ":" + range.getStart().getCharacter() + "-"
                + range.getEnd().getCharacter();
    }

    /** Opens a text, and returns its diagnostics. */
    List<String> open(Path file, String text) throws InterruptedException {
        documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(id(file).getUri(), "", 0, text)));
        return diagnosticsOf(file);
    }

    List<String> change(Path file, String text) throws InterruptedException {
        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(id(file).getUri(), 1),
                List.of(new TextDocumentContentChangeEvent(text))));
        return diagnosticsOf(file);
    }

    /** The next diagnostics that come for a file. */
    List<String> diagnosticsOf(Path file) throws InterruptedException {
        while (true) {
            PublishDiagnosticsParams next = published.poll(2, TimeUnit.MINUTES);
            assertNotNull(next);
            if (next.getUri().equals(id(file).getUri())) {
                return next.getDiagnostics().stream()
                        .map(one -> spell(one.getRange()) + " " + one.getSeverity() + " "
                                + one.getMessage().getLeft())
                        .toList();
            }
        }
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public void close() throws Exception {
        server.shutdown().get();
        server.exit();
        assertEquals(0, exitCode.get());
        in.sink().close();
        out.sink().close();
        threads.shutdown();
    }
}
