package org.fsig.cli.cfg;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fsig.base.LineReader;
import org.fsig.cfg.features.FeatureGrammar;
import org.fsig.cfg.features.FeaturePath;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.FeatureGrammars;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.cfg.unification.Derivation;
import org.fsig.cfg.unification.DerivedGrammar;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.PositiveNumber;
import org.fsig.cli.options.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig unify}. */
@Command(
        description = "Turns a unification grammar into a context-free one.",
        footer = "%nPATHS is none, or paths separated by commas, such as SEM,AGR.PER. In a restrictor, *.PER is that"
                + " feature at any depth.%n%nExample:%n  fsig unify rules/agreement.fcfg -o agreement.cfg")
public final class UnifyCommand implements Runnable {
    private final Console console;

    @Parameters(
            paramLabel = "GRAMMAR",
            description = "A grammar in NLTK's .fcfg format, or the top file of one in TDL.")
    private Path path = Path.of("");

    @Option(
            names = "--rule-restrictor",
            paramLabel = "PATHS",
            description = "What to cut from each phrase. Default: what must go for the run to end, and end small.")
    private @Nullable String ruleRestrictor;

    @Option(
            names = "--lexicon-restrictor",
            paramLabel = "PATHS",
            description = "What to cut from each word. Default: semantics, and in TDL daughters and spelling.")
    private @Nullable String lexiconRestrictor;

    @Option(
            names = "--annotate",
            paramLabel = "PATHS",
            description = "The features that tell nonterminals apart. Default: all that are not cut.")
    private @Nullable String annotation;

    @Option(
            names = "--root",
            paramLabel = "CATEGORY",
            description = "What a sentence must unify with, as in 'S[+FIN]', or an instance of TDL. May be repeated."
                    + " Default: the start, or the root instances.")
    private List<String> roots = List.of();

    @Option(
            names = "--depth",
            paramLabel = "N",
            converter = PositiveNumber.AsInt.class,
            description = "Stop after N iterations. Deeper sentences may be lost.")
    private int depth = Derivation.NO_DEPTH;

    @Option(
            names = "--subsume",
            description = "Let a node give way to a more general one. The grammar gets smaller and accepts more.")
    private boolean subsume;

    @Option(
            names = "--budget",
            paramLabel = "STEPS",
            converter = PositiveNumber.AsLong.class,
            description = "The most work. It also bounds memory. Default: ${DEFAULT-VALUE}.")
    private long budget = Derivation.DEFAULT_BUDGET;

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    public UnifyCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        var settings = new Derivation.Settings(
                paths(lexiconRestrictor), paths(ruleRestrictor), paths(annotation), subsume, depth, budget);
        if (settings.annotation() != null && settings.annotation().stream().anyMatch(FeaturePath::anywhere)) {
            throw new UsageException("--annotate takes whole paths; only a restrictor takes '*.'");
        }
        FeatureGrammar grammar;
        try (LineReader lines = input.open(console, path)) {
            grammar = FeatureGrammars.read(lines, ImportOpener.of(input.run(console)), roots, budget);
        }
        DerivedGrammar derived = Derivation.derive(grammar, settings, console::tell, console::tell);
        CfgFile.warnIfEmpty(derived, path.toString(), console::warn);
        console.tell(derived.summary());
        output.writeText(console, derived::writeTo);
    }

    private static @Nullable List<FeaturePath> paths(@Nullable String text) {
        if (text == null) {
            return null;
        }
        try {
            return text.equals("none")
                    ? List.of()
                    : Arrays.stream(text.split(",", -1))
                            .map(path -> FeaturePath.parse(path.strip()))
                            .toList();
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
