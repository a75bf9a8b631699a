package org.fsig.cli.cfg;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.fsig.automata.lazy.TrimmableDfa;
import org.fsig.base.LimitException;
import org.fsig.base.LineReader;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.constraints.Constraints;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.PositiveNumber;
import org.fsig.cli.options.UsageException;
import org.fsig.format.common.ReadingOptions;
import org.fsig.rules.RuleSet;
import org.fsig.run.HypothesisReadings;
import org.fsig.run.Input;
import org.fsig.run.Inputs;
import org.fsig.run.Pipeline;
import org.fsig.tools.filter.Check;
import org.fsig.tools.filter.Filter;
import org.fsig.tools.filter.GrammarCheck;
import org.fsig.tools.filter.LooseCheck;
import org.fsig.tools.filter.ParseCheck;
import org.fsig.tools.filter.RuleCheck;
import org.fsig.tools.filter.lattice.KaldiReader;
import org.fsig.tools.filter.lattice.NonWords;
import org.fsig.tools.filter.lattice.SlfReader;
import org.fsig.tools.filter.lattice.WordTable;
import org.fsig.tools.filter.lists.ListReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig filter}: its options, and the filter that they describe. */
@Command(
        description = "Keeps the hypotheses that a context-free grammar and rules accept.",
        footer = "%nExample:%n  fsig filter --rules english hypotheses.txt")
public final class FilterCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The hypotheses. Default: standard input.")
    private List<Path> files = List.of();

    @Option(names = "--grammar", paramLabel = "G", description = CfgInput.DESCRIPTION)
    private @Nullable Path grammar;

    @Mixin
    private final CfgInput source = new CfgInput();

    @Mixin
    private final MethodOptions methods = new MethodOptions();

    @Mixin
    private final ConstraintOptions constraints = new ConstraintOptions();

    @Option(names = "--loose", description = "Ignore capitals and punctuation.")
    private boolean loose;

    @Option(
            names = "--margin",
            paramLabel = "COST",
            converter = PositiveNumber.AsMargin.class,
            description = "How much the rules may add to the cost of a sentence that passes. Default: 2.5.")
    private @Nullable Float margin;

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description = "lines, text (anything that tag reads), nbest, slf or kaldi. Default: what it looks like.")
    private @Nullable FilterInput from;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "text, or jsonl for an object for each hypothesis, with its verdict and tags. Default: text.")
    private Target to = Target.TEXT;

    @Option(
            names = "--scores",
            description =
                    "Drop nothing, and print each hypothesis after its cost and a tab. Lower is more grammatical.")
    private boolean scores;

    @Option(
            names = "--non-words",
            paramLabel = "TOKEN",
            split = ",",
            description = "More marks for silence or noise, to be skipped in n-best lists and lattices.")
    private List<String> nonWords = List.of();

    @Option(
            names = "--nbest",
            paramLabel = "K",
            converter = PositiveNumber.AsInt.class,
            description = "Print the K best hypotheses that pass for each utterance, in place of all or of a lattice.")
    private @Nullable Integer nbest;

    @Option(
            names = "--beam",
            paramLabel = "COST",
            description = "First drop the arcs of a lattice that lie on no path within this cost of the best.")
    private @Nullable Double beam;

    @Option(names = "--why", description = "Say why each hypothesis failed: the rule, its comment and the words.")
    private boolean why;

    @Option(names = "--stretches", description = "Print the longest stretches that pass within each hypothesis.")
    private boolean stretches;

    @Option(names = "--words", paramLabel = "FILE", description = "The word table for the labels of Kaldi lattices.")
    private @Nullable Path words;

    @Option(
            names = "--acoustic-scale",
            paramLabel = "X",
            description = "The weight of acoustic scores when paths are ranked. Default: SLF's acscale, or else 1.")
    private @Nullable Double acousticScale;

    @Mixin
    private final RescoringOptions rescoring = new RescoringOptions();

    @Mixin
    private final GrammarBudget budget = new GrammarBudget();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    public FilterCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        checkUsage();
        if (from != null) {
            checkUsageFor(from);
        }
        Filter filter = filter();
        var run = new FilterRun(
                filter,
                budget,
                new VerdictWriter(console, to == Target.JSONL, scores, why),
                new FilterRun.Settings(nbest, stretches, loose, new NonWords(Set.copyOf(nonWords), filter::spellsOut)),
                // A model is meant to guess, and a recogniser gives it many words to guess at.
                constraints.hasRules() && !constraints.hasModel()
                        ? constraints.unlistedWords(console)
                        : (place, given) -> {});
        Map<String, String> table = wordTable();
        output.writeText(
                console, out -> input.of(console, files).forEach(lines -> filterInput(run, lines, table, out)));
        return run.exitCode();
    }

    private void filterInput(FilterRun run, LineReader lines, Map<String, String> table, Writer out)
            throws IOException {
        FilterInput format = from != null ? from : FilterInput.guess(lines);
        checkUsageFor(format);
        var ranking = new LatticeFiltering(run, wanted(format), beam, rescoring, out);
        var oneByOne = new LineFiltering(run, lines, out);
        if (format == FilterInput.SLF) {
            ranking.filter(new SlfReader(lines, acousticScale));
        } else if (format == FilterInput.KALDI) {
            ranking.filter(new KaldiReader(lines, table, acousticScale == null ? 1 : acousticScale));
        } else if (rescoring.reranks()) {
            ranking.filter(
                    format == FilterInput.NBEST
                            ? ListReader.of(run.listOf(lines), rescoring.listScores())
                            : ListReader.ofLines(lines));
        } else if (format == FilterInput.TEXT) {
            oneByOne.filterText(new Input(lines, null, ReadingOptions.DEFAULT, constraints.pipeline(console.run())));
        } else if (format == FilterInput.NBEST) {
            oneByOne.filterList(rescoring.listScores());
        } else {
            oneByOne.filterLines();
        }
    }

    /** New costs are always ranked: all of a list, and by default the best path of a lattice. */
    private @Nullable Integer wanted(FilterInput format) {
        if (nbest != null || !(rescoring.reranks() || scores)) {
            return nbest;
        }
        return format == FilterInput.NBEST ? Integer.MAX_VALUE : 1;
    }

    private void checkUsage() {
        refuse(rescoring.isGiven() && (grammar == null || stretches), "--rescore needs --grammar, and no --stretches");
        refuse(
                rescoring.hasScoreWeight() && (!constraints.hasRules() || stretches),
                "--score-weight needs --rules, and no --stretches");
        refuse(stretches && (scores || to == Target.JSONL), "--stretches does not go with --scores or --to jsonl");
        refuse(
                grammar == null && !constraints.hasRules() && nbest == null,
                "there is nothing to filter by; give --grammar, --rules or both");
        refuse(grammar == null && methods.isGiven(), "a method and its parameters need --grammar");
        refuse(grammar == null && source.hasStart(), "--start needs --grammar");
        refuse(
                margin != null && !constraints.hasModel(),
                "--margin needs a model; without one, soft rules drop nothing");
        refuse(loose && rescoring.isGiven(), "--loose does not go with --rescore");
        refuse(
                Inputs.STANDARD_INPUT.equals(grammar) && files.isEmpty(),
                "the grammar and the hypotheses cannot both come from standard input");
    }

    private void checkUsageFor(FilterInput format) {
        boolean rivals = format.isLattice() || format == FilterInput.NBEST;
        refuse(nbest != null && !rivals, "--nbest needs --from nbest, slf or kaldi");
        refuse(!nonWords.isEmpty() && !rivals, "--non-words needs --from nbest, slf or kaldi");
        refuse(words != null && format != FilterInput.KALDI, "--words needs --from kaldi");
        refuse(format == FilterInput.TEXT && rescoring.reranks(), "the sentences of a text are not rivals to rescore");
        refuse(
                to == Target.JSONL && format.isLattice() && wanted(format) == null,
                "--to jsonl needs --nbest, to pick the hypotheses of a lattice");
        checkForLattices("--beam", beam, format);
        checkForLattices("--acoustic-scale", acousticScale, format);
    }

    private static void checkForLattices(String option, @Nullable Double value, FilterInput format) {
        if (value != null) {
            refuse(!format.isLattice(), option + " needs --from slf or kaldi");
            refuse(value < 0 || !Double.isFinite(value), option + " must be a number from 0 up");
        }
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new UsageException(message);
        }
    }

    private Filter filter() {
        List<Check> checks = new ArrayList<>();
        Cfg spellings = grammar == null ? null : addGrammar(grammar, checks);
        if (constraints.hasRules()) {
            RuleSet rules = constraints.load(console.run());
            Pipeline pipeline = constraints.pipeline(console.run());
            checks.add(new RuleCheck(
                    rules,
                    margin == null ? RuleCheck.DEFAULT_MARGIN : margin,
                    grammar == null
                            ? HypothesisReadings.of(pipeline, rules)
                            : HypothesisReadings.besideGrammar(pipeline, rules)));
        }
        return new Filter(checks.stream()
                .map(check -> loose ? new LooseCheck(check, spellings) : check)
                .toList());
    }

    /** Adds the checks of the grammar, and returns it. With no method given, what its automaton passes is parsed. */
    private Cfg addGrammar(Path path, List<Check> checks) {
        List<MethodChoice> choices = methods.toIntersect(constraints.hasRules());
        CfgFile written = source.read(console, path);
        CfgFile file = methods.prepare(loose ? written.loosened() : written);
        rescoring.prepare(file, choices);
        checks.add(new GrammarCheck(file.grammar(), file.tagged(), automaton(file, choices)));
        if (!methods.isGiven()) {
            checks.add(new ParseCheck(file.recognizers().get()));
        }
        return file.grammar();
    }

    /** Where the parser decides, an automaton only saves work. If it is too large, a list of words will do. */
    private TrimmableDfa automaton(CfgFile file, List<MethodChoice> choices) {
        try {
            return new ApproximatedGrammar(file, choices, Constraints.NONE, budget.fresh()).expand();
        } catch (LimitException e) {
            if (methods.isGiven()) {
                throw e;
            }
            console.tell(file.name() + ": the automaton outgrew the budget, so only words are checked before parsing");
            return new ApproximatedGrammar(file.withWordsInAnyOrder(), choices, Constraints.NONE, budget.fresh())
                    .expand();
        }
    }

    private Map<String, String> wordTable() {
        if (words == null) {
            return Map.of();
        }
        try (LineReader lines = console.run().open(words)) {
            return WordTable.read(lines);
        }
    }

    private enum Target {
        TEXT,
        JSONL
    }
}
