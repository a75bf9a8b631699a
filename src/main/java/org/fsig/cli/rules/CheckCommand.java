package org.fsig.cli.rules;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.fsig.automata.Budget;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.ExitCode;
import org.fsig.cli.options.ModelOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.PositiveNumber;
import org.fsig.cli.options.RuleOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.cli.options.WeightOptions;
import org.fsig.document.Reading;
import org.fsig.rules.Rule;
import org.fsig.rules.check.Finding;
import org.fsig.rules.check.Inspection;
import org.fsig.rules.check.KnownSymbols;
import org.fsig.rules.check.Witnesses;
import org.fsig.rules.compile.CompiledSource;
import org.fsig.rules.compile.Recompiler;
import org.fsig.rules.compile.Sources;
import org.fsig.run.RunContext;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.Weighting;
import org.fsig.tools.explain.Regression;
import org.fsig.tools.explain.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig check}. */
@Command(
        description = "Runs a grammar's examples and its regression corpus, and warns of doubtful rules and tags.",
        footer = "%nExample:%n  fsig check rules/english.fsig --corpus corpus/regression.txt")
public final class CheckCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "RULES", description = "A rule file, or 'english' for the bundled grammar.")
    private Path file = ModelOptions.BUNDLED;

    @Option(
            names = "--corpus",
            paramLabel = "FILE",
            description = "Sentences whose analyses must be those in NAME.expected.cg beside them. May be repeated.")
    private List<Path> corpora = new ArrayList<>();

    @Option(names = "--accept", description = "Make the present analyses of the --corpus the expected ones.")
    private boolean accept;

    @Option(names = "--shortest", description = "Show the shortest reading that each rule accepts, and rejects.")
    private boolean shortest;

    @Option(names = "--strict", description = "Fail on a warning too.")
    private boolean strict;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final WeightOptions weights = new WeightOptions();

    @Mixin
    private final RuleOptions.Compiling compiling = new RuleOptions.Compiling();

    @Option(
            names = "--budget",
            paramLabel = "STEPS",
            converter = PositiveNumber.AsLong.class,
            description = "The most work that the warnings may take. Default: 2e9.")
    private long budget = 2_000_000_000;

    @Mixin
    private final SampleOptions samples = new SampleOptions();

    private final Set<Reading> corpusReadings = new HashSet<>();
    private int sentences;
    private int differing;
    private boolean failed;

    public CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (accept && corpora.isEmpty()) {
            throw new UsageException("--accept needs a --corpus");
        }
        RunContext context = console.run();
        weights.check();
        Optional<Path> bundled = Sources.bundled(file, context);
        CompiledSource whole =
                RuleOptions.Compiling.naming(() -> new Recompiler(compiling.compiler(context), Long.MAX_VALUE)
                        .compile(bundled.orElse(file), bundled.isPresent() ? Sources.BUNDLED : Sources.DISK));
        CompiledSource source =
                weights.pipeline(context).weighting() == Weighting.NETWORK ? whole : whole.withoutNetwork();
        output.writeVerdict(console, out -> {
            if (!corpora.isEmpty()) {
                Tagger tagger =
                        weights.pipeline(context).withRules(source.ruleSet()).tagger();
                for (Path corpus : corpora) {
                    regress(corpus, tagger, out);
                }
            }
            report(source.rules(), new Inspection(source, knownSymbols(source, context), new Budget(budget)), out);
        });
        return failed ? ExitCode.BAD_INPUT : ExitCode.SUCCESS;
    }

    private void regress(Path corpus, Tagger tagger, Writer out) throws IOException {
        List<Tagged> analyses = new ArrayList<>();
        samples.forEach(console, List.of(corpus), weights.model(), sample -> {
            sample.input().words().forEach(word -> corpusReadings.addAll(word.readings()));
            analyses.add(tagger.tag(sample.input()));
        });
        var regression = new Regression(corpus, analyses);
        List<String> differences = regression.differences(console.run());
        out.write(String.join("", differences));
        sentences += analyses.size();
        differing += differences.size();
        if (accept && !differences.isEmpty()) {
            console.run()
                    .update(
                            regression.file(),
                            bytes -> bytes.write(regression.accepted().getBytes(StandardCharsets.UTF_8)));
            out.write("accepted in " + regression.file() + "\n");
        }
    }

    private KnownSymbols knownSymbols(CompiledSource source, RunContext context) {
        KnownSymbols known = weights.pipeline(context).knownSymbols(List.copyOf(corpusReadings));
        if (weights.isDefault() && !known.suit(source.facts())) {
            console.tell("the tags are not checked, since many are not those of the English model; give the --model, or"
                    + " --no-model with a --corpus or a --lexicon that has them");
            return KnownSymbols.NONE;
        }
        return known;
    }

    private void report(List<Rule> rules, Inspection inspection, Writer out) throws IOException {
        for (int i = 0; shortest && i < rules.size(); i++) {
            if (!rules.get(i).isFullyExpanded()) {
                out.write(rules.get(i).name() + "\n  is a large grammar; 'fsig generate' lists its sentences\n");
                continue;
            }
            out.write(rules.get(i).name() + "\n  accepts "
                    + Witnesses.spell(inspection.witnessesOf(i).accepted()) + "\n  rejects "
                    + Witnesses.spell(inspection.witnessesOf(i).rejected()) + "\n");
        }
        for (Finding finding : inspection.findings()) {
            out.write(finding + "\n");
        }
        long errors = inspection.findings().stream().filter(Finding::isError).count();
        long warnings = inspection.findings().size() - errors;
        long examples = rules.stream().mapToLong(rule -> rule.examples().size()).sum();
        out.write(TextReport.count(rules.size(), "rule") + ", " + TextReport.count(examples, "example") + " (" + errors
                + " failed), "
                + (corpora.isEmpty() ? "" : TextReport.count(sentences, "sentence") + " (" + differing + " changed), ")
                + TextReport.count(warnings, "warning") + "\n");
        if (differing > 0 && !accept) {
            out.write("If the new analyses are right, run again with --accept.\n");
        }
        failed = errors > 0 || (differing > 0 && !accept) || (strict && warnings > 0);
    }
}
