package org.fsig.lsp;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.fsig.rules.compile.RuleCompiler;
import org.fsig.run.ExpectedSymbols;
import org.jspecify.annotations.Nullable;

/** Serves one editor by the Language Server Protocol. It never writes a user's file. */
public final class EditorServer implements LanguageServer, WorkspaceService {
    /**
     * What the command line chose.
     *
     * @param timeLimit how long one check may take
     */
    public record Settings(RuleCompiler compiler, ExpectedSymbols symbols, Duration timeLimit) {}

    private final Workspace workspace;
    private final DocumentService documents;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile @Nullable Diagnostics diagnostics;
    private volatile boolean wasShutDown;

    private EditorServer(Settings settings) {
        workspace = new Workspace(settings.compiler().files());
        documents = new DocumentService(workspace, settings.symbols(), this::update);
    }

    /** Serves until the editor says so or its input ends, and returns whether it had asked for a shutdown first. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public static boolean serve(InputStream in, OutputStream out, Settings settings) {
        var server = new EditorServer(settings);
        ExecutorService reader = Executors.newSingleThreadExecutor(work -> {
            var thread = new Thread(work, "fsig lsp");
            thread.setDaemon(true);
            return thread;
        });
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, reader, Function.identity());
        try (var diagnostics = new Diagnostics(server.workspace, settings, launcher.getRemoteProxy())) {
            server.diagnostics = diagnostics;
            launcher.startListening();
            // The reader's one thread comes to this task when the input has ended.
            reader.execute(server::exit);
            return server.ended.get();
        } catch (InterruptedException | ExecutionException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            reader.shutdown();
        }
    }

    private void update(boolean onDisk) {
        Diagnostics current = diagnostics;
        if (current != null && !ended.isDone()) {
            current.update(onDisk);
        }
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        var sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        var capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setHoverProvider(true);
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of("!", "@", "%", "=")));
        capabilities.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Colours.legend(), true));
        return completedFuture(new InitializeResult(capabilities, new ServerInfo("fsig")));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        wasShutDown = true;
        return completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(wasShutDown);
    }

    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        update(true);
    }
}
