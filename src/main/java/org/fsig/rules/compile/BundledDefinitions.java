package org.fsig.rules.compile;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.fsig.base.Bundled;
import org.fsig.base.ErrorCollector;
import org.fsig.rules.syntax.Statement;
import org.fsig.rules.syntax.StatementReader;

/** The definitions that come with fsig: the built-in ones, and those of a bundled grammar. Each is read once. */
final class BundledDefinitions {
    /** The prefix of the places in a bundled grammar's files. */
    static final String FOLDER = "<bundled>/";

    private static final Map<String, Definitions> READ = new HashMap<>();

    private BundledDefinitions() {}

    static synchronized Definitions builtIn() {
        return READ.computeIfAbsent(BundledSources.BUILT_IN, file -> {
            var errors = new ErrorCollector();
            var definitions = new Definitions(null, errors);
            StatementReader.read(BundledSources.builtIn(), "<built in>", errors)
                    .forEach(statement -> definitions.define((Statement.Definition) statement));
            errors.throwIfAny();
            return definitions;
        });
    }

    /** Reads a grammar's definitions from its source, since a compiled file keeps none. The core jar has no source. */
    static synchronized Definitions of(String grammar) {
        Definitions builtIn = builtIn();
        return READ.computeIfAbsent(grammar, unused -> {
            var errors = new ErrorCollector();
            var definitions = new Definitions(builtIn, errors);
            if (Bundled.has(grammar + ".fsig")) {
                add(Path.of(grammar + ".fsig"), definitions, errors, new HashSet<>());
            }
            errors.throwIfAny();
            return definitions;
        });
    }

    private static void add(Path file, Definitions definitions, ErrorCollector errors, Set<Path> seen) {
        if (!seen.add(file.normalize())) {
            return;
        }
        String text = Sources.BUNDLED.textOf(file).orElseThrow();
        for (Statement statement : StatementReader.readDefinitions(text, FOLDER + file, errors)) {
            if (statement instanceof Statement.Definition definition) {
                definitions.define(definition);
            } else if (statement instanceof Statement.Include include
                    && !include.options().isForLexicalWeights()) {
                add(file.resolveSibling(include.file()), definitions, errors, seen);
            }
        }
    }
}
