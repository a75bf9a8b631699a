package org.fsig.rules.compile;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.base.ErrorCollector;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.rules.RuleSetFile;
import org.fsig.rules.syntax.IncludeOptions;
import org.fsig.rules.syntax.StatementReader;
import org.jspecify.annotations.Nullable;

/** Opens the files of a grammar by their kind: source, compiled rules, AT&amp;T automata or a context-free grammar. */
final class RuleFiles {
    private static final List<String> FOR_GRAMMARS =
            List.of(IncludeOptions.TERMINALS, IncludeOptions.SCOPE, IncludeOptions.METHOD);

    private final RuleCompiler compiler;
    private final Sources sources;
    private final Memo memo;

    RuleFiles(RuleCompiler compiler, Sources sources, Memo memo) {
        this.compiler = compiler;
        this.sources = sources;
        this.memo = memo;
    }

    /** The content of a file: rules that are ready, or else source text. */
    record Content(String text, @Nullable RuleSet compiled) {}

    /** Rules that were made from files, and the size and time that each of those had. */
    record Loaded(RuleSet rules, Map<Path, String> stamps) {}

    Content open(Path file, IncludeOptions options) {
        String name = file.toString();
        Optional<String> text = sources.textOf(file);
        refuseUnless(
                compiler.grammars().takes(name),
                options,
                FOR_GRAMMARS,
                "is for a context-free grammar, such as a .cfg file");
        refuseUnless(isAtt(name), options, List.of(IncludeOptions.COMBINE), "is for a .att file with several automata");
        List<Object> key = List.of(name, options.meaning());
        Loaded known = memo.loaded(key);
        if (known != null && text.isEmpty() && isCurrent(known)) {
            return new Content("", known.rules());
        }
        Map<Path, String> stamps = new HashMap<>(Map.of(file, compiler.files().stateOf(file)));
        Content content = read(file, text, options, imported -> {
            sources.textOf(imported);
            stamps.put(imported, compiler.files().stateOf(imported));
        });
        RuleSet rules = content.compiled();
        refuseUnless(
                rules != null && rules.rules().size() == 1,
                options,
                List.of(IncludeOptions.COST, IncludeOptions.STRICT),
                "is for a file that is a single rule; change the cost of any other rule with '%recost'");
        if (rules == null) {
            return content;
        }
        if (rules.rules().size() == 1 && !options.given().isEmpty()) {
            rules = RuleSet.of(List.of(options.applyTo(rules.rules().get(0))), rules.mappings(), List.of());
        }
        memo.keep(key, new Loaded(rules, stamps));
        return new Content("", rules);
    }

    private static void refuseUnless(boolean suits, IncludeOptions options, List<String> names, String reason) {
        for (String name : names) {
            Place place = options.given().get(name);
            if (!suits && place != null) {
                throw new InputException(place, "'" + name + "' " + reason);
            }
        }
    }

    private boolean isCurrent(Loaded loaded) {
        return loaded.stamps().entrySet().stream()
                .allMatch(stamp -> compiler.files().stateOf(stamp.getKey()).equals(stamp.getValue()));
    }

    private static boolean isAtt(String name) {
        return name.matches("(?is).*\\.att(\\.gz)?");
    }

    private Content read(Path file, Optional<String> text, IncludeOptions options, Consumer<Path> beforeImport) {
        String name = file.toString();
        if (text.isPresent()) {
            return new Content(text.get(), null);
        }
        if (!compiler.files().isFile(file) && RuleCompiler.isBundled(name)) {
            return new Content("", RuleCompiler.bundled(name));
        }
        byte[] bytes = compiler.files().read(file);
        if (RuleSetFile.startsFile(bytes) || name.endsWith(RuleCompiler.COMPILED)) {
            return new Content("", RuleSetFile.read(bytes, name));
        }
        var place = new Place(name);
        var budget = new Budget(compiler.budget());
        try (LineReader lines = compiler.files().open(bytes, name)) {
            if (isAtt(name)) {
                return single(Rule.of(place.fileName(), place, AttReader.read(lines, options.combination(), budget)));
            }
            return compiler.grammars().takes(name)
                    ? single(compiler.grammars().read(lines, options, beforeImport, budget))
                    : new Content(lines.readAll(), null);
        } catch (BudgetException e) {
            throw e.naming(place, isAtt(name) ? "this automaton" : "this grammar");
        } catch (InputException e) {
            if (!compiler.grammars().takes(name) || !options.given().isEmpty()) {
                throw e;
            }
            return asSource(bytes, name).orElseThrow(() -> e);
        }
    }

    private static Content single(Rule rule) {
        return new Content("", RuleSet.of(List.of(rule)));
    }

    /** Tries a file as rule source, which may have any name, even one that ends as a grammar's does. */
    private Optional<Content> asSource(byte[] bytes, String name) {
        try (LineReader lines = compiler.files().open(bytes, name)) {
            String text = lines.readAll();
            var errors = new ErrorCollector();
            StatementReader.read(text, name, errors);
            return errors.isEmpty() ? Optional.of(new Content(text, null)) : Optional.empty();
        }
    }
}
