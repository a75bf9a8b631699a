package org.fsig.spark;

import java.io.IOException;
import org.apache.spark.sql.AnalysisException;
import org.fsig.FsigException;
import org.fsig.LimitReachedException;
import picocli.CommandLine;

/** The job for {@code spark-submit}: it tags text or Parquet, and writes CoNLL-U or Parquet. */
public final class TagJob {
    private static final int BAD_INPUT = 1;
    static final int LIMIT_REACHED = 3;

    private TagJob() {}

    /**
     * Runs the job. If it fails, the process exits with the code that {@code fsig} would give.
     *
     * @param arguments those that {@code --help} lists
     */
    public static void main(String[] arguments) {
        int code = new CommandLine(new TagCommand())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command))
                .execute(arguments);
        // YARN takes any exit for a failure.
        if (code != 0) {
            System.exit(code);
        }
    }

    private static int report(Exception failure, CommandLine command) throws Exception {
        if (!(failure instanceof FsigException
                || failure instanceof IOException
                || failure instanceof AnalysisException
                || failure instanceof IllegalArgumentException)) {
            throw failure;
        }
        command.getErr().println("fsig: " + failure.getMessage());
        return failure instanceof LimitReachedException ? LIMIT_REACHED : BAD_INPUT;
    }
}
