package org.fsig.cli.options;

import java.util.Arrays;
import java.util.Set;
import org.fsig.format.Format;
import org.fsig.format.common.DocumentOptions;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.ReadingOptions.LineBreaks;
import org.fsig.run.Inputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command cuts its input into documents, sentences and words. */
public final class SplittingOptions {
    @Option(
            names = "--line-breaks",
            paramLabel = "WHEN",
            description = "Whether a line break in raw text ends a sentence: never, maybe, always, or only (and nothing"
                    + " else does). Default: maybe, or always at a terminal.")
    private @Nullable LineBreaks lineBreaks;

    @Option(
            names = {"--tokenised", "--tokenized"},
            description = "Raw text has spaces between all its words, and none is to be cut up.")
    private boolean tokenised;

    @Option(
            names = "--delimiters",
            paramLabel = "FORMS",
            description = "The words that end a sentence in a CG or Apertium stream, as in '. ! ?'.")
    private @Nullable String delimiters;

    @Option(
            names = "--text-column",
            paramLabel = "NAME",
            description = "The column of a table, or the member of a JSON object, that has the text. Default: text.")
    private String textColumn = DocumentOptions.DEFAULT.textColumn();

    @Option(
            names = "--id-column",
            paramLabel = "NAME",
            description = "The column that names a document. Default: id, or else the document's number.")
    private @Nullable String idColumn;

    @Option(
            names = "--record-separator",
            paramLabel = "LINE",
            description = "The line between two documents of raw text, or '' for none. Default: %%.")
    private String separator = DocumentOptions.DEFAULT.separator();

    @Option(names = "--select", paramLabel = "CSS", description = "Read only these elements of a page, as in 'main p'.")
    private @Nullable String selector;

    public ReadingOptions readingOptions(Inputs inputs) {
        boolean typed = inputs.isStandardInput() && Console.isTerminal("stdin");
        return new ReadingOptions(
                delimiters == null
                        ? null
                        : Set.copyOf(Arrays.asList(delimiters.strip().split(" +", -1))),
                lineBreaks != null ? lineBreaks : typed ? LineBreaks.ALWAYS : LineBreaks.MAYBE,
                tokenised,
                documentOptions());
    }

    private DocumentOptions documentOptions() {
        try {
            return Format.checked(new DocumentOptions(textColumn, idColumn, separator, selector));
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
