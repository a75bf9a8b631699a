package org.fsig.cli.tagging;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.text.AttWriter;
import org.fsig.automata.text.DotWriter;
import org.fsig.base.InputException;
import org.fsig.base.LimitException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.base.Utf8Builder;
import org.fsig.cli.options.CgOptions;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.ModelOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.PositiveNumber;
import org.fsig.cli.options.RuleOptions;
import org.fsig.cli.options.SplittingOptions;
import org.fsig.cli.options.SymbolOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.document.Sentence;
import org.fsig.document.SentenceAutomaton;
import org.fsig.document.Symbol;
import org.fsig.format.Format;
import org.fsig.parse.exact.ExactParser;
import org.fsig.parse.exact.Strategy;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.run.Input;
import org.fsig.run.Inputs;
import org.fsig.run.ParsePipeline;
import org.fsig.run.ParsePipeline.Selection;
import org.fsig.run.Pipeline;
import org.fsig.run.SentenceParses;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig parse}. */
@Command(
        description =
                "Finds the parses under the hard and strict rules, the cheapest first. With no rules, all readings.",
        footer = "%nExample:%n  fsig parse corpus/paper.regex --rules rules/paper.fsig --to count")
public final class ParseCommand implements Runnable {
    /** The first parses of a listing are flushed one by one, since the search for the next can take a while. */
    private static final int LINES_SHOWN_AT_ONCE = 10_000;

    private final Console console;

    @Parameters(paramLabel = "FILE", description = "Files to read. Default: standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description = "The input: regex, or a format that tag reads. Default: what it looks like.")
    private @Nullable Source from;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "The output: count, readings, cg, att or dot. Default: cg, or readings for a regex.")
    private @Nullable Target to;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Mixin
    private final CgOptions cg = new CgOptions();

    @Option(names = "--strategy", paramLabel = "S", description = "A to F, or auto. All give the same. Default: auto.")
    private Strategy strategy = Strategy.AUTO;

    @Option(
            names = "--budget",
            paramLabel = "STEPS",
            converter = PositiveNumber.AsLong.class,
            description = "The most work that one sentence may take. Default: 2e9, or 2e8 for raw text.")
    private @Nullable Long budget;

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Option(
            names = "--margin",
            paramLabel = "X",
            converter = PositiveNumber.AsMargin.class,
            description = "Prune the readings of raw text that cost over X more than their word's best.")
    private float margin = Selection.ALL.margin();

    @Option(
            names = "--limit",
            paramLabel = "N",
            converter = PositiveNumber.AsInt.class,
            description = "Take only the N cheapest parses of a sentence.")
    private int limit = Selection.NO_LIMIT;

    @Option(
            names = "--distinct",
            paramLabel = "WHAT",
            description = "With 'functions', parses that have the same functions and boundaries count as one.")
    private @Nullable Distinction distinct;

    @Mixin
    private final SplittingOptions splitting = new SplittingOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final SymbolOptions symbols = new SymbolOptions();

    private long written;

    public ParseCommand(Console console) {
        this.console = console;
        model.weighByDefault(ParsePipeline.DEFAULT_WEIGHTS);
    }

    @Override
    public void run() {
        symbols.check(to == Target.ATT);
        RuleSet grammar = rules.load(console.run());
        Pipeline analysis = cg.addTo(model.pipeline(console.run()), console.run());
        var parser = new ParsePipeline(grammar, strategy, analysis, new Selection(margin, limit, distinct != null));
        Inputs inputs = input.of(console, files);
        output.writeText(
                console,
                symbols.with(
                        console,
                        out -> inputs.forEach(lines -> {
                            if (from == Source.REGEX
                                    || (from == null && lines.name().endsWith(".regex"))) {
                                parseExpressions(lines, parser, out);
                            } else {
                                Format format = from == null ? null : Format.valueOf(from.name());
                                parseSentences(
                                        new Input(lines, format, splitting.readingOptions(inputs), analysis),
                                        parser,
                                        out);
                            }
                        })));
    }

    private void parseExpressions(LineReader lines, ParsePipeline parser, Writer out) throws IOException {
        if (to == Target.CG) {
            throw new UsageException("--to cg needs words with forms; a regular expression can go --to readings");
        }
        if (cg.given()) {
            throw new UsageException("--cg needs words with readings, and not a regular expression");
        }
        String text = lines.readAll();
        List<Rule> sentences = RuleOptions.Compiling.naming(
                () -> rules.compiling().compiler(console.run()).compile(text, Path.of(lines.name())));
        for (Rule sentence : sentences) {
            withBudget(sentence.place(), ExactParser.DEFAULT_BUDGET, work -> {
                SentenceAutomaton readings = SentenceAutomaton.of(sentence.language(), work)
                        .orElseThrow(() -> new InputException(
                                sentence.place(), "this sentence has endless readings; take out any ?, *, + and ~"));
                write(parser.parse(readings, work), work, out);
            });
        }
    }

    private void parseSentences(Input reader, ParsePipeline parser, Writer out) throws IOException {
        for (Sentence next = reader.read(); next != null; next = reader.read()) {
            Sentence sentence = next;
            withBudget(
                    sentence.place(),
                    ParsePipeline.defaultBudget(sentence),
                    work -> parse(sentence, parser, work, out));
            out.flush();
        }
    }

    private void parse(Sentence sentence, ParsePipeline parser, Budget work, Writer out) throws IOException {
        boolean toCg = to == null || to == Target.CG;
        var cohorts = new Utf8Builder();
        if (!sentence.words().isEmpty()) {
            SentenceParses parses = parser.parse(sentence, work);
            if (toCg) {
                Format.CG.write(parses.survivorsOf(sentence), cohorts);
            } else {
                write(parses, work, out);
            }
            if (!parses.isProven() && to != Target.COUNT) {
                console.warn(
                        sentence.place() + ": a beam chose these parses, so cheaper ones may exist; a larger --budget"
                                + " may prove the order");
            }
        } else if (toCg) {
            Format.CG.write(sentence, cohorts);
        }
        out.write(cohorts.toString());
    }

    private void write(SentenceParses parses, Budget work, Writer out) throws IOException {
        if (to == Target.COUNT) {
            out.write(parses.readings().count() + "\t" + parses.count() + "\n");
        } else if (to == Target.ATT || to == Target.DOT) {
            SentenceAutomaton spelt = parses.automaton().spelledOut(work);
            IntFunction<String> names =
                    label -> spelt.labels().get(label).get(0).toString();
            if (to == Target.DOT) {
                DotWriter.write(spelt.paths().dfa(), names, out);
            } else {
                out.write(written++ == 0 ? "" : "--\n");
                AttWriter.write(spelt.paths().dfa(), names, out);
            }
        } else {
            list(parses, out);
        }
    }

    private static void list(SentenceParses parses, Writer out) throws IOException {
        long[] lines = {0};
        try {
            parses.forEach(Selection.NO_LIMIT, parse -> {
                try {
                    out.write(parse.stream().map(Symbol::toString).collect(Collectors.joining(" ", "", "\n")));
                    if (lines[0]++ < LINES_SHOWN_AT_ONCE) {
                        out.flush();
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        out.write("\n");
    }

    private void withBudget(Place sentence, long byDefault, Work work) throws IOException {
        try {
            work.run(new Budget(budget != null ? budget : byDefault));
        } catch (BudgetException e) {
            String name = strategy == Strategy.AUTO ? strategy.name().toLowerCase(Locale.ROOT) : strategy.name();
            throw new LimitException(
                    sentence,
                    e.naming("this sentence, under strategy " + name + ",").problem()
                            + "; --budget raises it, and --limit N gives just the N cheapest parses");
        }
    }

    private enum Distinction {
        FUNCTIONS
    }

    private interface Work {
        void run(Budget budget) throws IOException;
    }

    private enum Target {
        COUNT,
        READINGS,
        CG,
        ATT,
        DOT
    }

    private enum Source {
        CG,
        APERTIUM,
        REGEX,
        TEXT,
        CONLLU,
        JSONL,
        HTML,
        MARKDOWN,
        CSV,
        TSV
    }
}
