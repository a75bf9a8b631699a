package org.fsig.rules.compile;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.base.ErrorCollector;
import org.fsig.base.InputException;
import org.fsig.base.Lazy;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.fsig.rules.FunctionMapping;
import org.fsig.rules.Merge;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.rules.syntax.Statement;
import org.fsig.rules.syntax.StatementReader;

/** One run of the compiler: a source file and all that it includes, which share their definitions. */
final class Compilation {
    private static final int MAX_INCLUDE_DEPTH = 100;
    private static final String CANNOT_INCLUDE = "cannot include this file";

    private final RuleCompiler compiler;
    private final Sources sources;
    private final Memo memo;
    private final ErrorCollector errors = new ErrorCollector();
    private final Definitions definitions = new Definitions(BundledDefinitions.builtIn(), errors);
    private final List<Statement.Constraint> constraints = new ArrayList<>();
    private final List<Statement.Mapping> mappings = new ArrayList<>();
    private final Amendments amendments = new Amendments(errors);
    private final List<RuleSet> compiledIncludes = new ArrayList<>();

    /** The rules in source order. They are compiled once everything has been read and checked. */
    private final List<Pending> pending = new ArrayList<>();

    private final List<Path> including = new ArrayList<>();

    /** The files included so far, each with its options. */
    private final Set<List<Object>> included = new HashSet<>();

    /** Whether this run compiles the grammar for use without the network. */
    private final boolean lexical;

    /** Whether this run, being for the network, has left something out. */
    private boolean hasVariant;

    Compilation(RuleCompiler compiler, Sources sources, Memo memo) {
        this(compiler, sources, memo, false);
    }

    private Compilation(RuleCompiler compiler, Sources sources, Memo memo, boolean lexical) {
        this.lexical = lexical;
        this.memo = memo;
        this.sources = sources;
        this.compiler = compiler;
    }

    /** Compiles a text as if it were in the given file, which need not exist. Includes are looked for beside it. */
    CompiledSource compile(String text, Path file, Budget total) {
        addSource(text, file, false);
        definitions.checkAll(constraints, mappings);
        long allowance = total.remaining();
        Supplier<CompiledSource> variant = hasVariant
                ? new Lazy<>(
                        () -> new Compilation(compiler, sources, memo, true).compile(text, file, new Budget(allowance)))
                : null;
        List<String> labels = pending.stream().map(Pending::name).toList();
        if (variant != null && errors.isEmpty() && amendments.excuseAll(labels)) {
            // The other labels may be those of the rules that were left out. Compiling these finds out.
            Objects.requireNonNull(variant.get());
        }
        amendments.checkLabels(labels);
        errors.throwIfAny();
        var wordLists = new WordLists(compiler.files(), sources, errors);
        var expressions = new ExpressionCompiler(definitions, wordLists, errors, memo, total);
        List<Rule> rules = new ArrayList<>();
        List<Rule> written = new ArrayList<>();
        for (Pending rule : pending) {
            if (!amendments.drops(rule.name(), rule.place())) {
                rules.add(amendments.recost(rule.compile().apply(expressions)));
                if (rule.isSource()) {
                    written.add(rules.get(rules.size() - 1));
                }
            }
        }
        warnOfSharedLabels(rules, written);
        List<FunctionMapping> allMappings = new ArrayList<>();
        List<Merge> merges = new ArrayList<>();
        for (RuleSet set : compiledIncludes) {
            allMappings.addAll(set.mappings());
            merges.addAll(set.knownMerges());
        }
        mappings.forEach(mapping -> allMappings.add(compile(mapping, expressions)));
        errors.throwIfAny();
        SourceFacts facts = new Linter(definitions, errors).run(constraints, mappings);
        return new CompiledSource(
                RuleSet.of(
                        rules,
                        allMappings,
                        merges,
                        variant == null ? null : () -> variant.get().ruleSet()),
                written,
                definitions.unused(),
                facts,
                variant);
    }

    /** Compiles a text with one expression. It may define names and include files, whose rules are ignored. */
    CompiledQuery compileQuery(String text, Path file, String bundled) {
        addSource(text + "\n;", file, false);
        definitions.share(() -> BundledDefinitions.of(bundled));
        constraints.removeIf(rule -> !rule.place().file().equals(file.toString()));
        if (errors.isEmpty() && constraints.size() != 1) {
            Place place = constraints.isEmpty()
                    ? new Place(file.toString(), 1, 1)
                    : constraints.get(1).place();
            errors.add(place, "a query is one expression, as in '{DET} @ {NOUN}'; join alternatives with '|'");
        } else if (errors.isEmpty() && constraints.get(0).suffix().cost() != Rule.HARD) {
            errors.add(constraints.get(0).place(), "a query has no cost; take '%cost' out");
        }
        definitions.checkAll(constraints, List.of());
        errors.throwIfAny();
        var wordLists = new WordLists(compiler.files(), sources, errors);
        var expressions = new ExpressionCompiler(definitions, wordLists, errors, memo, Budget.unlimited());
        Statement.Constraint query = constraints.get(0);
        try {
            List<CompiledQuery.Target> targets = expressions.compileQuery(query, new Budget(compiler.budget()));
            errors.throwIfAny();
            return new CompiledQuery(targets, new Linter(definitions, errors).run(constraints, List.of()));
        } catch (BudgetException e) {
            throw e.naming(query.place().atColumn(0), "this query");
        }
    }

    /** Warns of labels that two rules share, which reports and {@code %drop} could not tell apart. */
    private void warnOfSharedLabels(List<Rule> rules, List<Rule> written) {
        Map<String, List<Rule>> byName = rules.stream().collect(Collectors.groupingBy(Rule::name));
        for (Rule rule : written) {
            List<Rule> same = byName.getOrDefault(rule.name(), List.of());
            if (same.size() > 1 && !rule.name().contains(":")) {
                same.stream()
                        .filter(other -> !written.contains(other) || same.indexOf(other) < same.indexOf(rule))
                        .findFirst()
                        .ifPresent(other -> errors.warn(
                                rule.place(),
                                "the rule at " + other.place() + " has the label '" + rule.name()
                                        + "' too, and both apply; rename this one"
                                        + (other.place()
                                                        .file()
                                                        .equals(rule.place().file())
                                                ? ""
                                                : ", or add '%drop " + rule.name() + "' to replace the other")));
            }
        }
    }

    private FunctionMapping compile(Statement.Mapping mapping, ExpressionCompiler expressions) {
        try {
            return new FunctionMapping(
                    expressions.compile(mapping.words(), mapping.place(), new Budget(compiler.budget())),
                    mapping.functions());
        } catch (BudgetException e) {
            throw e.naming(mapping.place().atColumn(0), "this mapping");
        }
    }

    private void addSource(String text, Path file, boolean startsCoarse) {
        including.add(compiler.files().realPath(file));
        boolean coarse = startsCoarse;
        List<Rule.Example> examples = null;
        for (Statement statement : StatementReader.read(text, file.toString(), errors)) {
            if (statement instanceof Statement.Sample sample) {
                if (examples == null) {
                    errors.add(sample.example().place(), "an example belongs right after its rule; move it there");
                } else {
                    examples.add(sample.example());
                }
                continue;
            }
            examples = null;
            if (statement instanceof Statement.Constraint rule) {
                examples = addRule(rule, coarse);
            } else if (statement instanceof Statement.Definition definition) {
                definitions.define(definition);
            } else if (statement instanceof Statement.Mapping mapping) {
                mappings.add(mapping);
            } else if (statement instanceof Statement.Amendment amendment) {
                amendments.add(amendment);
            } else if (statement instanceof Statement.Phase phase) {
                coarse = phase.coarse();
            } else if (statement instanceof Statement.Include include) {
                include(include, file, coarse);
            } else if (statement instanceof Statement.Broken broken) {
                definitions.excuse(broken.firstWord());
                amendments.excuse(broken.firstWord());
                examples = new ArrayList<>();
            }
        }
        including.remove(including.size() - 1);
    }

    /** Queues a rule, and returns the list to which its examples are to be added. */
    private List<Rule.Example> addRule(Statement.Constraint rule, boolean coarse) {
        List<Rule.Example> examples = new ArrayList<>();
        constraints.add(rule);
        pending.add(new Pending(rule.name(), rule.place(), true, expressions -> {
            try {
                return expressions.compile(rule, coarse, examples, new Budget(compiler.budget()));
            } catch (BudgetException e) {
                throw e.naming(rule.place().atColumn(0), rule.description());
            }
        }));
        return examples;
    }

    private void include(Statement.Include include, Path from, boolean coarse) {
        if (include.options().isForLexicalWeights() && !lexical) {
            hasVariant = true;
            return;
        }
        try {
            Path file = from.resolveSibling(include.file());
            boolean bundled = !compiler.files().isFile(file) && RuleCompiler.isBundled(include.file());
            Path named = bundled ? Path.of(include.file()) : file;
            if (including.contains(compiler.files().realPath(named))) {
                errors.add(include.place(), describeCycle(compiler.files().realPath(named)));
            } else if (including.size() == MAX_INCLUDE_DEPTH) {
                throw new LimitException(
                        include.place(), "includes are nested more than " + MAX_INCLUDE_DEPTH + " deep");
            } else if (included.add(
                    List.of(compiler.files().realPath(named), include.options().meaning()))) {
                RuleFiles.Content content = new RuleFiles(compiler, sources, memo).open(named, include.options());
                if (content.compiled() == null) {
                    addSource(content.text(), named, coarse);
                } else {
                    addCompiled(content.compiled());
                }
                if (bundled) {
                    definitions.share(() -> BundledDefinitions.of(include.file()));
                }
            }
        } catch (InputException e) {
            Place place = e.place();
            if (place != null && include.options().given().containsValue(place)) {
                errors.add(place, e.problem());
            } else {
                errors.add(
                        include.place(),
                        place != null && place.line() > 0 ? CANNOT_INCLUDE + ": " + e.getMessage() : notFound(e));
            }
        } catch (InvalidPathException e) {
            errors.add(include.place(), notFound(e));
        }
    }

    private static String notFound(RuntimeException cause) {
        return CANNOT_INCLUDE + ", which is looked for beside this one: " + cause.getMessage();
    }

    private void addCompiled(RuleSet given) {
        RuleSet set = lexical ? given.withoutNetwork() : given;
        hasVariant |= !lexical && given.dependsOnWeights();
        // A directive may name a rule that only the network's grammar has.
        given.rules().forEach(rule -> amendments.excuse(rule.name()));
        compiledIncludes.add(set);
        set.rules().forEach(rule -> pending.add(new Pending(rule.name(), rule.place(), false, expressions -> rule)));
    }

    private String describeCycle(Path again) {
        var cycle = new StringBuilder("the includes form a cycle: ");
        including
                .subList(including.indexOf(again), including.size())
                .forEach(f -> cycle.append(f.getFileName()).append(" -> "));
        return cycle.append(again.getFileName()).append("; take this one out").toString();
    }

    private record Pending(String name, Place place, boolean isSource, Function<ExpressionCompiler, Rule> compile) {}
}
