package org.fsig.cli.options;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import org.fsig.run.RunContext;

/** The standard streams and the files of a run. Results go to {@code out}; progress and messages go to {@code err}. */
public record Console(InputStream in, OutputStream out, PrintWriter err, RunContext run) {
    public Console(InputStream in, OutputStream out, PrintWriter err) {
        this(in, out, err, new RunContext(message -> tell(err, "warning: " + message), new Flags()));
    }

    /**
     * Java cannot tell which streams are terminals, so the launcher says so, as in {@code -Dfsig.stdin.terminal=true}.
     */
    public static boolean isTerminal(String stream) {
        return Boolean.getBoolean("fsig." + stream + ".terminal");
    }

    /** The same streams and files, with the warnings going elsewhere. */
    public Console withWarnings(PrintWriter writer) {
        return new Console(in, out, err, run.withWarnings(message -> tell(writer, "warning: " + message)));
    }

    public void tell(String message) {
        tell(err, message);
    }

    private static void tell(PrintWriter err, String message) {
        err.println("fsig: " + message);
        err.flush();
    }

    public void warn(String message) {
        run.warn(message);
    }
}
