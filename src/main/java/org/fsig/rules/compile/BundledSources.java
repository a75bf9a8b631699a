package org.fsig.rules.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.fsig.base.Bundled;
import org.fsig.base.ErrorCollector;
import org.fsig.rules.syntax.Statement;
import org.fsig.rules.syntax.StatementReader;

/** The source that comes with fsig, for people to read: the built-in definitions, and the bundled grammars. */
public final class BundledSources {
    public static final String BUILT_IN = "built-in.fsig";

    private BundledSources() {}

    public static String builtIn() {
        try (InputStream in = Objects.requireNonNull(BundledSources.class.getResourceAsStream(BUILT_IN))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text of each rule file of a grammar, by its relative path. There is none in the core jar. */
    public static Map<Path, String> of(String grammar) {
        Map<Path, String> files = new LinkedHashMap<>();
        if (Bundled.has(grammar + ".fsig")) {
            add(Path.of(grammar + ".fsig"), files);
        }
        return files;
    }

    private static void add(Path file, Map<Path, String> files) {
        String text = Sources.BUNDLED.textOf(file).orElseThrow();
        if (files.putIfAbsent(file.normalize(), text) == null) {
            for (Statement statement : StatementReader.readDefinitions(text, file.toString(), new ErrorCollector())) {
                if (statement instanceof Statement.Include include) {
                    add(file.resolveSibling(include.file()), files);
                }
            }
        }
    }
}
