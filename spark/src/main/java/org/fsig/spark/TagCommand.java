package org.fsig.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Observation;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The job's arguments, and its steps. */
@Command(name = "fsig-spark", description = "Tags a corpus on Apache Spark.", sortOptions = false, usageHelpWidth = 100)
final class TagCommand implements Callable<Integer> {
    private enum From {
        TEXT,
        LINES,
        PARQUET
    }

    private enum To {
        CONLLU,
        PARQUET
    }

    @Spec
    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    private CommandSpec spec;

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Files, folders or globs that Spark can read.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            required = true,
            description = "The folder to make.")
    private String output = "";

    @Option(names = "--overwrite", description = "Delete that folder first, if it exists.")
    private boolean overwrite;

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description = "What a document is: text (a file; the default), lines (a line) or parquet (a row).")
    private From from = From.TEXT;

    @Option(names = "--to", paramLabel = "FORMAT", description = "conllu (the default) or parquet.")
    private To to = To.CONLLU;

    @Option(names = "--id-column", paramLabel = "NAME", description = "Of Parquet, tables and JSON Lines. Default: id.")
    private @Nullable String idColumn;

    @Option(names = "--text-column", paramLabel = "NAME", description = "Of the same. Default: text.")
    private String textColumn = "text";

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "Shuffle the documents into so many tasks. Default: as Spark splits the input.")
    private @Nullable Integer partitions;

    @Option(names = "--keep-going", description = "Succeed even if a document was too large to tag.")
    private boolean keepGoing;

    @Mixin
    private TaggerOptions language = new TaggerOptions();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // Picocli acts on it.
    private boolean help;

    @Override
    public Integer call() throws IOException, InterruptedException {
        checkUsage();
        // A fault in these files is reported at once if they are here. Those sent by --files come with the session.
        SparkTagger tagger = language.hasAllFiles() ? language.tagger() : null;
        SparkSession spark = SparkSession.builder().getOrCreate();
        try {
            tagger = tagger != null ? tagger : language.tagger();
            Configuration hadoop = spark.sparkContext().hadoopConfiguration();
            LocalFiles.install(hadoop);
            inputs.replaceAll(LocalFiles::unambiguous);
            Locations.check(inputs, output, overwrite, hadoop);
            return report(write(tagger, read(spark)), hadoop);
        } finally {
            spark.stop();
        }
    }

    private void checkUsage() {
        var given = spec.commandLine().getParseResult();
        if (partitions != null && partitions < 1) {
            throw new ParameterException(spec.commandLine(), "--partitions must be at least 1");
        }
        if (from == From.LINES && (idColumn != null || given.hasMatchedOption("--text-column"))) {
            throw new ParameterException(spec.commandLine(), "--from lines has no columns");
        }
        if (given.hasMatchedOption("--rules") && given.hasMatchedOption("--no-rules")) {
            throw new ParameterException(spec.commandLine(), "--rules and --no-rules exclude each other");
        }
    }

    private Documents read(SparkSession spark) {
        Documents documents =
                switch (from) {
                    case TEXT -> Sources.files(spark, inputs, new Columns(textColumn, idColumn));
                    case LINES -> Sources.lines(spark, inputs);
                    case PARQUET -> Sources.parquet(spark, inputs, idColumn == null ? "id" : idColumn, textColumn);
                };
        return partitions == null ? documents : documents.repartition(partitions);
    }

    private Skipped write(SparkTagger tagger, Documents documents) throws InterruptedException {
        var observation = new Observation();
        Dataset<Row> rows = tagger.tag(documents, to == To.CONLLU ? new ConlluRows() : new WordRows())
                .observe(
                        observation,
                        count(col(Layout.ERROR)).as("bad"),
                        count_if(col(Layout.ERROR).equalTo(Documents.TOO_LARGE)).as("large"));
        var writer = to == To.CONLLU
                ? rows.drop(Layout.ERROR).write().format("text")
                : rows.write().format("parquet");
        writer.mode(overwrite ? SaveMode.Overwrite : SaveMode.ErrorIfExists).save(output);
        var counts = observation.getAsJava();
        return new Skipped((Long) counts.getOrDefault("bad", 0L), (Long) counts.getOrDefault("large", 0L));
    }

    /** Tells of the bad documents, and returns the exit code. A large one is sound text, so its loss fails the job. */
    private int report(Skipped skipped, Configuration hadoop) throws IOException {
        var errors = spec.commandLine().getErr();
        if (skipped.bad() > 0) {
            String where = to == To.CONLLU ? "the '# error' comments" : "the column 'error'";
            errors.println("fsig: bad documents: " + skipped.bad() + "; see " + where);
        }
        if (skipped.tooLarge() == 0 || keepGoing) {
            return 0;
        }
        var mark = new Path(output, "_SUCCESS");
        mark.getFileSystem(hadoop).delete(mark, false);
        errors.println("fsig: documents too large to tag: " + skipped.tooLarge()
                + "; split them, or give --keep-going. The others are written");
        return TagJob.LIMIT_REACHED;
    }

    /** The number of documents that got no words, and of those among them that were too large. */
    private record Skipped(long bad, long tooLarge) {}
}
