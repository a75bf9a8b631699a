package org.fsig;

import java.util.function.Consumer;
import org.fsig.run.RunContext;

/** Starts the run that each call of the API is. */
final class Runs {
    /** The name of a stream in messages, in place of a file's. */
    static final String STREAM = "<stream>";

    /** The default receiver of warnings, which logs them. */
    static final Consumer<String> LOG =
            warning -> System.getLogger("org.fsig").log(System.Logger.Level.WARNING, warning);

    private Runs() {}

    static RunContext logged() {
        return new RunContext(LOG);
    }
}
