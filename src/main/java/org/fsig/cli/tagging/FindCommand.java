package org.fsig.cli.tagging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.fsig.base.Json;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.RuleOptions;
import org.fsig.cli.options.SplittingOptions;
import org.fsig.cli.options.TaggerOptions;
import org.fsig.cli.options.ThreadOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.format.common.ReadingOptions;
import org.fsig.rules.check.Finding;
import org.fsig.rules.check.KnownSymbols;
import org.fsig.rules.check.SymbolCheck;
import org.fsig.rules.compile.CompiledQuery;
import org.fsig.run.BundledLanguage;
import org.fsig.run.GivenAnalyses;
import org.fsig.run.Input;
import org.fsig.run.Inputs;
import org.fsig.run.Pipeline;
import org.fsig.run.batch.BatchWork;
import org.fsig.run.batch.OrderedExecutor;
import org.fsig.tagger.Tagger;
import org.fsig.tools.find.Concordance;
import org.fsig.tools.find.Frequencies;
import org.fsig.tools.find.Hit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig find}. */
@Command(
        description = "Finds the matches of an expression of the rule language in raw text or in tagged files.",
        footer = "%nExample:%n  fsig find '{ADJ} @ {NOUN Number=Plur}' corpus/sample.txt")
public final class FindCommand implements Runnable {
    private final Console console;

    @Parameters(index = "0", paramLabel = "EXPR", description = "What to look for, as in '{DET} @ {NOUN}'.")
    private String expression = "";

    @Parameters(index = "1..*", paramLabel = "FILE", description = "Files or folders to read. Default: standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--count", description = "Print only the number of matches.")
    private boolean count;

    @Option(
            names = "--count-by",
            paramLabel = "KEY",
            description = "Print how often each match occurs, by its form, lemma, pos or function.")
    private Frequencies.@Nullable Key key;

    @Option(names = "--context", paramLabel = "N", description = "The words to show on each side. Default: 5.")
    private int context = 5;

    @Option(names = "--to", paramLabel = "FORMAT", description = "text or jsonl. Default: text.")
    private Target to = Target.TEXT;

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description = "The input format: ${COMPLETION-CANDIDATES}. Default: what its name or first lines show.")
    private @Nullable Format from;

    @Option(names = "--retag", description = "Tag every sentence anew, also one whose words have one reading each.")
    private boolean retag;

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

    private final AtomicLong matches = new AtomicLong();

    /** Loaded when the first sentence needs it. */
    private @Nullable Tagger tagger;

    public FindCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (context < 0 || (count && key != null)) {
            throw new UsageException("--context is at least 0, and --count does not go with --count-by");
        }
        CompiledQuery query = RuleOptions.Compiling.naming(
                () -> options.compiling().compiler(console.run()).compileQuery(expression, BundledLanguage.NAME));
        var frequencies = new Frequencies(key == null ? Frequencies.Key.FORM : key);
        output.writeBytes(console, out -> {
            try (var executor = new OrderedExecutor(threads.count())) {
                Inputs inputs = input.of(console, files);
                ReadingOptions reading = splitting.readingOptions(inputs);
                Pipeline pipeline = options.model().pipeline(console.run());
                inputs.forEach(
                        lines -> search(new Input(lines, from, reading, pipeline), query, frequencies, executor, out));
            }
            out.write(summary(frequencies).getBytes(UTF_8));
            if (matches.get() == 0) {
                explainNoMatch(query);
            }
        });
    }

    private void search(
            Input source, CompiledQuery query, Frequencies frequencies, OrderedExecutor executor, OutputStream out)
            throws IOException {
        var concordance = new Concordance(context, source.format().hasFixedMetadata());
        var analyses = new GivenAnalyses(Concordance.withOffsets(source));
        BiConsumer<Sentence, StringBuilder> work = (sentence, text) -> {
            for (Hit hit : sentence.words().isEmpty() ? List.<Hit>of() : Hit.all(query, analyse(sentence, analyses))) {
                matches.incrementAndGet();
                if (key != null) {
                    frequencies.add(hit);
                } else if (!count) {
                    text.append(to == Target.JSONL ? concordance.json(hit) : concordance.line(hit));
                }
            }
        };
        executor.pump(analyses, source::ready, BatchWork.ofEach(work), out);
    }

    private Sentence analyse(Sentence sentence, GivenAnalyses analyses) {
        Optional<Sentence> given = analyses.complete(sentence);
        if (given.isPresent() && !retag) {
            return given.get();
        }
        return tagger().tag((given.isPresent() ? sentence.unanalysed() : sentence).forTagging())
                .sentence();
    }

    private synchronized Tagger tagger() {
        if (tagger == null) {
            tagger = options.tagger(console.run());
        }
        return tagger;
    }

    private String summary(Frequencies frequencies) {
        if (count) {
            return matches + "\n";
        }
        return frequencies.table().stream()
                .map(row -> to == Target.JSONL
                        ? Json.object().put("count", row.getValue()).put("match", row.getKey()) + "\n"
                        : row.getValue() + "\t" + row.getKey() + "\n")
                .collect(Collectors.joining());
    }

    /** The tags of a tagged file may be any, so the query is held against the model's only if that did the tagging. */
    private synchronized void explainNoMatch(CompiledQuery query) {
        KnownSymbols known = tagger != null && tagger.ranker() != null
                ? options.model().pipeline(console.run()).knownSymbols(List.of())
                : KnownSymbols.NONE;
        for (Finding finding : SymbolCheck.of(query.facts(), known)) {
            console.warn(finding.place() + ": " + finding.message());
        }
    }

    private enum Target {
        TEXT,
        JSONL
    }
}
