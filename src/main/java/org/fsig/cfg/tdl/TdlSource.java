package org.fsig.cfg.tdl;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fsig.base.ErrorCollector;
import org.fsig.base.LimitException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.cfg.tdl.TdlStatement.Definition;

/** The definitions of a top file and of all that it includes. A definition outside any environment is a type's. */
final class TdlSource {
    private static final int MAX_FILES = 1000;
    private static final int MAX_INCLUDE_DEPTH = 50;

    final Map<String, Definition> types = new LinkedHashMap<>();

    /** By status, which is empty for instances that have none, and then by name. */
    final Map<String, Map<String, Definition>> instances = new LinkedHashMap<>();

    final List<TdlToken> letterSets = new ArrayList<>();

    private final ImportOpener files;
    private final ErrorCollector errors;
    private final Deque<TdlStatement.Begin> environments = new ArrayDeque<>();
    private final Deque<Path> including = new ArrayDeque<>();
    private final List<Runnable> addenda = new ArrayList<>();
    private int filesRead;

    TdlSource(LineReader top, ImportOpener files, ErrorCollector errors) {
        this.files = files;
        this.errors = errors;
        read(top, Path.of(top.name()));
        environments.forEach(open -> errors.add(open.environment().place(), "this environment has no :end"));
        errors.throwIfAny();
        addenda.forEach(Runnable::run);
    }

    Collection<Definition> instances(String status) {
        return instances.getOrDefault(status, Map.of()).values();
    }

    private void read(LineReader lines, Path file) {
        String text = lines.readAll();
        errors.register(lines.name(), text);
        including.push(file.normalize());
        for (TdlStatement statement : TdlSyntax.parse(text, lines.name(), errors)) {
            if (statement instanceof Definition definition) {
                define(definition);
            } else if (statement instanceof TdlStatement.LetterSet set) {
                letterSets.add(set.declaration());
            } else if (statement instanceof TdlStatement.Include include) {
                include(file, include.file());
            } else if (statement instanceof TdlStatement.Begin begin) {
                environments.push(begin);
            } else if (statement instanceof TdlStatement.End end) {
                TdlStatement.Begin begin = environments.poll();
                if (begin == null
                        || begin.environment().kind() != end.environment().kind()) {
                    errors.add(
                            end.environment().place(),
                            "no :begin " + end.environment().text() + " is open here");
                }
            }
        }
        including.pop();
    }

    private void include(Path from, TdlToken name) {
        Path file;
        try {
            file = from.resolveSibling(name.lowerCase().endsWith(".tdl") ? name.text() : name.text() + ".tdl");
        } catch (InvalidPathException e) {
            errors.add(name.place(), "this is no name of a file");
            return;
        }
        if (including.contains(file.normalize())) {
            errors.add(name.place(), file + " includes itself");
            return;
        }
        if (++filesRead > MAX_FILES || including.size() > MAX_INCLUDE_DEPTH) {
            throw new LimitException(
                    name.place(),
                    "a grammar may include " + MAX_FILES + " files, nested " + MAX_INCLUDE_DEPTH + " deep");
        }
        Optional<LineReader> opened = files.open(file);
        if (opened.isEmpty()) {
            errors.add(name.place(), "cannot read " + file);
            return;
        }
        try (LineReader lines = opened.get()) {
            read(lines, file);
        }
    }

    private void define(Definition definition) {
        TdlStatement.Begin environment = environments.peek();
        boolean isType = environment == null || environment.environment().kind() == TdlTokens.TYPE;
        Map<String, Definition> known = environment == null || isType
                ? types
                : instances.computeIfAbsent(environment.status(), unused -> new LinkedHashMap<>());
        String name = definition.name().lowerCase();
        Place place = definition.name().place();
        if (isType && definition.affix() != null) {
            errors.add(place, "only an instance with :status lex-rule can have a suffix or a prefix");
        } else if (definition.isAddendum()) {
            addenda.add(() -> {
                if (known.computeIfPresent(name, (unused, base) -> base.with(definition)) == null) {
                    errors.add(place, "there is no definition of '" + name + "' to add to");
                }
            });
        } else {
            Definition earlier = known.put(name, definition);
            if (earlier != null) {
                errors.warn(
                        place,
                        "this replaces the definition of '" + name + "' at "
                                + earlier.name().place());
            }
        }
    }
}
