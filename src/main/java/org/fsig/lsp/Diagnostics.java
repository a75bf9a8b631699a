package org.fsig.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.fsig.base.TimeLimit;
import org.fsig.rules.check.Finding;

/** Keeps the editor's diagnostics up to date. Edits that come during a check lead to one more check after it. */
final class Diagnostics implements AutoCloseable {
    private final Workspace workspace;
    private final EditorServer.Settings settings;
    private final LanguageClient client;
    private final TimeLimit timeLimit;
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final AtomicBoolean outdated = new AtomicBoolean();
    private final AtomicBoolean diskChanged = new AtomicBoolean();

    /** The last check of each grammar that has an open file, by its main file. */
    private Map<Path, Checked> checked = Map.of();

    /** The documents for which the editor has diagnostics, or an empty list of them. */
    private Set<String> published = Set.of();

    private record Checked(Proofreader check, List<SourceFile> files, List<Finding> findings) {}

    Diagnostics(Workspace workspace, EditorServer.Settings settings, LanguageClient client) {
        this.workspace = workspace;
        this.settings = settings;
        this.client = client;
        timeLimit = new TimeLimit(settings.timeLimit());
    }

    /** Checks the grammars whose source has changed; or all, if other files may have, such as word lists. */
    void update(boolean all) {
        diskChanged.compareAndSet(false, all);
        if (!outdated.getAndSet(true)) {
            thread.execute(this::checkAll);
        }
    }

    private void checkAll() {
        outdated.set(false);
        boolean all = diskChanged.getAndSet(false);
        List<SourceFile> open = workspace.openFiles();
        Map<Path, Checked> current = new LinkedHashMap<>();
        try {
            for (SourceFile file : open) {
                if (!workspace.isBundled(file)
                        && current.values().stream().noneMatch(one -> one.files.contains(file))) {
                    List<SourceFile> files = workspace.grammarOf(file);
                    current.put(files.get(0).path, check(files, open, all));
                }
            }
        } catch (CancellationException e) {
            return;
        }
        checked = current;
        // Places in an earlier text would be wrong in the present one.
        if (!outdated.get()) {
            publish(open);
        }
    }

    private Checked check(List<SourceFile> files, List<SourceFile> open, boolean always) {
        Checked last = checked.get(files.get(0).path);
        if (last != null && !always && last.files.equals(files)) {
            return last;
        }
        Proofreader check = last != null ? last.check : new Proofreader(settings.compiler(), settings.symbols());
        List<Path> edited = open.stream()
                .filter(file -> files.contains(file) && !workspace.isBundled(file))
                .map(file -> file.path)
                .toList();
        String problem;
        try {
            return new Checked(check, files, timeLimit.run(() -> check.run(files, edited)));
        } catch (CancellationException e) {
            throw e;
        } catch (LimitException e) {
            problem = "the check failed: " + e.getMessage();
        } catch (RuntimeException e) {
            problem = "internal error: " + e + "; please report it";
        }
        return new Checked(
                check,
                files,
                List.of(new Finding(
                        new Place(edited.isEmpty() ? "" : edited.get(0).toString()), true, problem)));
    }

    private void publish(List<SourceFile> open) {
        Map<String, List<Diagnostic>> byUri = new LinkedHashMap<>();
        open.forEach(file -> byUri.put(workspace.uriOf(file), new ArrayList<>()));
        for (Checked grammar : checked.values()) {
            Map<Path, SourceFile> files = new HashMap<>();
            grammar.files.forEach(file -> files.put(file.path, file));
            for (Finding found : grammar.findings) {
                SourceFile own = files.get(settings.compiler()
                        .files()
                        .realPath(Path.of(found.place().file())));
                SourceFile file = own != null ? own : grammar.files.get(0);
                Finding finding = own != null ? found : found.shownAt(new Place(file.path.toString()));
                var diagnostic = new Diagnostic(
                        file.rangeOf(finding.place()),
                        finding.message(),
                        finding.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                        "fsig");
                List<Diagnostic> list = byUri.computeIfAbsent(workspace.uriOf(file), unused -> new ArrayList<>());
                if (!list.contains(diagnostic)) {
                    list.add(diagnostic);
                }
            }
        }
        Set<String> now = new HashSet<>(byUri.keySet());
        published.forEach(uri -> byUri.putIfAbsent(uri, List.of()));
        published = now;
        byUri.forEach((uri, list) -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, list)));
    }

    @Override
    public void close() {
        thread.shutdownNow();
        timeLimit.close();
    }
}
