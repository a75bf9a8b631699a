package org.fsig.cli.tagging;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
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
import org.fsig.format.Format;
import org.fsig.format.ParseFormat;
import org.fsig.parse.exact.ExactParser;
import org.fsig.parse.exact.Strategy;
import org.fsig.rules.Rule;
import org.fsig.run.Input;
import org.fsig.run.Inputs;
import org.fsig.run.ParsePipeline;
import org.fsig.run.Pipeline;
import org.fsig.tagger.Candidates;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig parse}. */
@Command(
        description = "Finds all parses under the hard rules, exactly. With no rules, all readings.",
        footer = "%nExample:%n  fsig parse corpus/paper.regex --rules rules/paper.fsig --to count")
public final class ParseCommand implements Runnable {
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
            description = "The most work that one sentence may take. Default: 2e9.")
    private long budget = ExactParser.DEFAULT_BUDGET;

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Option(
            names = "--margin",
            paramLabel = "X",
            converter = PositiveNumber.AsMargin.class,
            description = "A word of raw text has the readings that cost at most X more than its best. Default: 10.")
    private float margin = Candidates.MARGIN_FOR_PARSING;

    @Mixin
    private final SplittingOptions splitting = new SplittingOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final SymbolOptions symbols = new SymbolOptions();

    private long written;

    public ParseCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        symbols.check(to == Target.ATT);
        var parser = new ExactParser(rules.load(console.run()), strategy);
        Pipeline analysis = cg.addTo(model.pipeline(console.run()), console.run());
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
                                        analysis,
                                        out);
                            }
                        })));
    }

    private void parseExpressions(LineReader lines, ExactParser parser, Writer out) throws IOException {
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
            withBudget(sentence.place(), work -> {
                SentenceAutomaton readings = SentenceAutomaton.of(sentence.language(), work)
                        .orElseThrow(() -> new InputException(
                                sentence.place(), "this sentence has endless readings; take out any ?, *, + and ~"));
                write(readings, parser.parse(readings, work).parses(), work, out);
            });
        }
    }

    private void parseSentences(Input reader, ExactParser parser, Pipeline analysis, Writer out) throws IOException {

        var pipeline = new ParsePipeline(parser, analysis, margin);
        for (Sentence next = reader.read(); next != null; next = reader.read()) {
            Sentence sentence = next;
            withBudget(sentence.place(), work -> parse(sentence, pipeline, work, out));
            out.flush();
        }
    }

    private void parse(Sentence sentence, ParsePipeline pipeline, Budget work, Writer out) throws IOException {
        boolean toCg = to == null || to == Target.CG;
        var cohorts = new StringBuilder();
        if (!sentence.words().isEmpty()) {
            ParsePipeline.Result result = pipeline.parse(sentence, work);
            if (toCg) {
                Format.CG.write(result.survivors(), cohorts);
            } else {
                write(result.readings(), result.parses(), work, out);
            }
        } else if (toCg) {
            Format.CG.write(sentence, cohorts);
        }
        out.append(cohorts);
    }

    private void write(SentenceAutomaton readings, SentenceAutomaton parses, Budget work, Writer out)
            throws IOException {
        (to == null ? ParseFormat.READINGS : ParseFormat.valueOf(to.name()))
                .write(readings, parses, written++ == 0, work, out);
    }

    private void withBudget(Place sentence, Work work) throws IOException {
        try {
            work.run(new Budget(budget));
        } catch (BudgetException e) {
            String name = strategy == Strategy.AUTO ? strategy.name().toLowerCase(Locale.ROOT) : strategy.name();
            throw e.naming(sentence, "this sentence, under strategy " + name + ",");
        }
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
