package org.fsig.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/** The standard streams of a run. Results go to {@code out}; progress and messages go to {@code err}. */
record Console(InputStream in, OutputStream out, PrintWriter err) {
    void tell(String message) {
        err.println("fsig: " + message);
        err.flush();
    }

    void warn(String message) {
        tell("warning: " + message);
    }
}
