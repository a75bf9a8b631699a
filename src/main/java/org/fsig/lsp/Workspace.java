package org.fsig.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.fsig.base.FileAccess;
import org.fsig.base.Lazy;
import org.fsig.base.Markup.Mark;
import org.fsig.base.ProblemException;
import org.fsig.rules.compile.BundledSources;
import org.fsig.run.BundledLanguage;
import org.fsig.run.SourceFolders;

/** The files that the editor has open, and those on the disk that belong with them. Safe to share among threads. */
final class Workspace {
    /** How many folders above a file's own are searched for a grammar that includes it. */
    private static final int MAX_LEVELS = 2;

    private static final int MAX_FILES_IN_FOLDER = 200;

    private final FileAccess disk;
    private final Map<Path, Open> open = new LinkedHashMap<>();
    private final Map<Path, Stored> stored = new HashMap<>();

    /** Where bundled source is copied when an editor is sent to it. */
    private final Path bundledFolder;

    private final Supplier<Map<Path, SourceFile>> bundled;
    private final SourceFile builtIn;

    private record Open(String uri, SourceFile file) {}

    private record Stored(String state, Optional<SourceFile> file) {}

    Workspace(FileAccess disk) {
        this.disk = disk;
        bundledFolder = disk.realPath(Path.of(System.getProperty("java.io.tmpdir"), "fsig-" + UUID.randomUUID()));
        builtIn = new SourceFile(bundledFolder.resolve(BundledSources.BUILT_IN), false, BundledSources.builtIn());
        bundled = new Lazy<>(() -> {
            Map<Path, SourceFile> files = new HashMap<>(Map.of(builtIn.path, builtIn));
            BundledSources.of(BundledLanguage.NAME).forEach((name, text) -> {
                Path path = bundledFolder.resolve(name);
                files.put(path, new SourceFile(path, false, text));
            });
            return files;
        });
    }

    /** The real path of a document. One that is no file, such as a new buffer, gets a path at which there is none. */
    Path pathOf(String uri) {
        try {
            if (uri.startsWith("file:")) {
                return disk.realPath(Path.of(new URI(new URI(uri.replace(" ", "%20")).toASCIIString())));
            }
        } catch (URISyntaxException | IllegalArgumentException e) {
            // It is treated as a new buffer.
        }
        return bundledFolder
                .resolveSibling(bundledFolder.getFileName() + "-new")
                .resolve(uri.replaceAll("\\W", "-"));
    }

    /** The address by which the editor knows a file, or can open it. */
    synchronized String uriOf(SourceFile file) {
        Open document = open.get(file.path);
        if (document == null && isBundled(file)) {
            SourceFolders.writeTemporary(file.path, file.text);
        }
        return document != null ? document.uri : file.path.toUri().toString();
    }

    synchronized void open(String uri, String languageId, String text) {
        Path path = pathOf(uri);
        boolean isCg3 = hasCg3Name(path) || (!hasRuleName(path) && languageId.matches("(?i)(visl)?cg-?3?"));
        open.put(path, new Open(uri, new SourceFile(path, isCg3, text)));
    }

    synchronized void change(String uri, String text) {
        open.computeIfPresent(pathOf(uri), (path, old) -> new Open(uri, new SourceFile(path, old.file.isCg3, text)));
    }

    synchronized void close(String uri) {
        open.remove(pathOf(uri));
    }

    synchronized List<SourceFile> openFiles() {
        return open.values().stream().map(Open::file).toList();
    }

    synchronized Optional<SourceFile> document(String uri) {
        return Optional.ofNullable(open.get(pathOf(uri))).map(Open::file);
    }

    boolean isBundled(SourceFile file) {
        return file.path.startsWith(bundledFolder);
    }

    SourceFile builtIn() {
        return builtIn;
    }

    /** The file that a mark names, as the editor has it or else as the disk does. */
    synchronized Optional<SourceFile> namedBy(Mark mark, SourceFile from) {
        try {
            Path path = disk.realPath(from.path.resolveSibling(mark.name()));
            if (!from.isCg3 && mark.name().equals(BundledLanguage.NAME) && !disk.isFile(path)) {
                return load(bundledFolder.resolve(BundledLanguage.NAME + ".fsig"), false);
            }
            return load(path, from.isCg3);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private Optional<SourceFile> load(Path path, boolean isCg3) {
        Open document = open.get(path);
        if (document != null) {
            return Optional.of(document.file);
        } else if (path.startsWith(bundledFolder)) {
            return Optional.ofNullable(bundled.get().get(path));
        }
        String state = isCg3 + disk.stateOf(path);
        Stored known = stored.get(path);
        if (known == null || !known.state.equals(state)) {
            known = new Stored(state, read(path, isCg3));
            stored.put(path, known);
        }
        return known.file;
    }

    private Optional<SourceFile> read(Path path, boolean isCg3) {
        try {
            return disk.isFile(path) ? Optional.of(new SourceFile(path, isCg3, disk.textOf(path))) : Optional.empty();
        } catch (ProblemException e) {
            // The compiler reports it, if the file is part of a grammar.
            return Optional.empty();
        }
    }

    /**
     * The files of the grammar that a file is part of, with the main one first. A part is seldom a grammar by itself,
     * so the largest grammar nearby that includes it is taken.
     */
    synchronized List<SourceFile> grammarOf(SourceFile file) {
        if (isBundled(file)) {
            return load(bundledFolder.resolve(BundledLanguage.NAME + ".fsig"), false)
                    .map(this::withIncludes)
                    .orElse(List.of(file));
        }
        List<SourceFile> candidates = new ArrayList<>(openFiles());
        Path folder = file.path.getParent();
        for (int level = 0; level <= MAX_LEVELS && folder != null; level++, folder = folder.getParent()) {
            SourceFolders.list(folder, file.isCg3 ? Workspace::hasCg3Name : Workspace::hasRuleName, MAX_FILES_IN_FOLDER)
                    .forEach(path -> load(disk.realPath(path), file.isCg3).ifPresent(candidates::add));
        }
        List<SourceFile> largest = withIncludes(file);
        for (SourceFile candidate : candidates) {
            List<SourceFile> files = candidate.isCg3 == file.isCg3 ? withIncludes(candidate) : List.of();
            if (files.size() > largest.size() && files.stream().anyMatch(each -> each.path.equals(file.path))) {
                largest = files;
            }
        }
        return largest;
    }

    private List<SourceFile> withIncludes(SourceFile main) {
        List<SourceFile> files = new ArrayList<>(List.of(main));
        Set<Path> seen = new HashSet<>(Set.of(main.path));
        for (int i = 0; i < files.size(); i++) {
            SourceFile from = files.get(i);
            for (Mark mark : from.includes()) {
                if (from.isCg3 || mark.name().matches("(?s).*\\.fsig|[^.]*")) {
                    namedBy(mark, from).filter(each -> seen.add(each.path)).ifPresent(files::add);
                }
            }
        }
        return files;
    }

    private static boolean hasRuleName(Path path) {
        return path.toString().endsWith(".fsig");
    }

    private static boolean hasCg3Name(Path path) {
        return path.toString().endsWith(".cg3") || path.toString().endsWith(".rlx");
    }
}
