package org.fsig.cli.tagging;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.PositiveNumber;
import org.fsig.cli.options.RuleOptions;
import org.fsig.cli.options.SplittingOptions;
import org.fsig.cli.options.TaggerOptions;
import org.fsig.cli.options.ThreadOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.format.Format;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.table.WordColumn;
import org.fsig.rules.compile.RuleCompiler;
import org.fsig.run.BundledLanguage;
import org.fsig.run.CorpusSearch;
import org.fsig.run.Input;
import org.fsig.run.Inputs;
import org.fsig.run.Pipeline;
import org.fsig.tagger.Tagger;
import org.fsig.tools.find.Collocates;
import org.fsig.tools.find.Concordance;
import org.fsig.tools.find.CorpusQuery;
import org.fsig.tools.find.Frequencies;
import org.fsig.tools.find.Key;
import org.fsig.tools.find.Report;
import org.fsig.tools.find.ReportFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig find}. */
@Command(
        description = "Finds sequences of words, and the links between them, in raw text or in tagged files.",
        footer = "%nExample:%n  fsig find '{ADJ} @ {NOUN Number=Plur}' corpus/sample.txt")
public final class FindCommand implements Runnable {
    private static final int USUAL_COLLOCATES = 20;

    private final Console console;

    @Parameters(
            index = "0",
            paramLabel = "EXPR",
            description = "What to look for, as in '{DET} @ {NOUN}' or '{VERB}:v -[obj]-> {NOUN}:o'.")
    private String expression = "";

    @Parameters(index = "1..*", paramLabel = "FILE", description = "Files or folders to read. Default: standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--count", description = "Print only the number of matches.")
    private boolean count;

    @Option(
            names = "--count-by",
            paramLabel = "KEY",
            split = ",",
            description = "Print how often each value occurs: of form, lemma, pos or function, also of a named word"
                    + " as in v.lemma; or of doc, file or any metadata.")
    private List<String> keys = new ArrayList<>();

    @Option(
            names = "--rates",
            description =
                    "Add to each count the words in its document, file or metadata value, and the rate per million.")
    private boolean rates;

    @Option(
            names = "--collocates",
            paramLabel = "KEY",
            description = "Print the commonest values in the context, as for lemma, or of a named word, as for"
                    + " o.lemma, with their logDice.")
    private @Nullable String collocates;

    @Option(
            names = "--top",
            paramLabel = "N",
            converter = PositiveNumber.AsInt.class,
            description = "Print only the N commonest. Default: all counts, and 20 collocates.")
    private @Nullable Integer top;

    @Option(names = "--context", paramLabel = "N", description = "The words to show on each side. Default: 5.")
    private int context = 5;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "text, jsonl, csv or tsv. Default: what the extension of -o shows, or text.")
    private ReportFormat to = ReportFormat.TEXT;

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description = "The input format: ${COMPLETION-CANDIDATES}. Default: what its name or first lines show.")
    private @Nullable Format from;

    @Option(names = "--retag", description = "Tag every sentence anew, also one whose words have one reading each.")
    private boolean retag;

    @Option(names = "--keep-going", description = "Skip a record, a document or a file that cannot be read.")
    private boolean keepGoing;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final TaggerOptions options = new TaggerOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final SplittingOptions splitting = new SplittingOptions();

    @Mixin
    private final ThreadOptions threads = new ThreadOptions();

    public FindCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (context < 0
                || Stream.of(count, !keys.isEmpty(), collocates != null)
                                .filter(given -> given)
                                .count()
                        > 1) {
            throw new UsageException(
                    "--context is at least 0, and only one of --count, --count-by and --collocates may be given");
        }
        if ((rates && keys.isEmpty()) || (top != null && keys.isEmpty() && collocates == null)) {
            throw new UsageException("--rates goes with --count-by, and --top with that or --collocates");
        }
        RuleCompiler compiler = options.compiling().compiler(console.run());
        CorpusQuery query = RuleOptions.Compiling.naming(
                () -> new CorpusQuery(expression, part -> compiler.compileQuery(part, BundledLanguage.NAME)));
        var search = new CorpusSearch(query, report(query.names()), () -> tagger(query.names()), retag, console.run());
        Inputs inputs = input.of(console, files, keepGoing);
        ReadingOptions reading = splitting.readingOptions(inputs);
        Pipeline pipeline = options.model().pipeline(console.run());
        output.writeBytes(console, out -> {
            search.run(inputs, lines -> new Input(lines, from, reading, pipeline), threads.count(), out);
            search.explainNoMatch(options.model().pipeline(console.run()));
        });
    }

    /** The tagger gives XPOS if a key asks for it, or a table can show it. */
    private Tagger tagger(List<String> names) {
        Pipeline pipeline = options.pipeline(console.run());
        boolean needsXpos = Stream.concat(keys.stream(), Stream.ofNullable(collocates))
                .anyMatch(each -> key(each, names) instanceof Key.OfWords words && words.column() == WordColumn.XPOS);
        if (needsXpos) {
            pipeline.warnOfMissingXpos(console.run());
        }
        return pipeline.tagger().with(pipeline.annotator(needsXpos || to != ReportFormat.TEXT, false));
    }

    private Report report(List<String> names) {
        if (collocates != null) {
            if (key(collocates, names) instanceof Key.OfWords key) {
                return new Collocates(key, context, top == null ? USUAL_COLLOCATES : top, to);
            }
            throw new UsageException("--collocates takes a property of a word, such as lemma or o.lemma");
        }
        if (keys.isEmpty()) {
            return count ? Report.count() : new Concordance(context, to, names);
        }
        return new Frequencies(
                keys.stream().map(each -> key(each, names)).toList(), rates, top == null ? Long.MAX_VALUE : top, to);
    }

    private static Key key(String written, List<String> names) {
        try {
            return Key.parse(written, names);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
