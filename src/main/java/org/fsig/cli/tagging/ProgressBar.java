package org.fsig.cli.tagging;

import org.fsig.cli.options.Console;
import org.fsig.run.OutputFolder;

/** A bar of the files that are done. It shows only on a terminal. */
record ProgressBar(Console console) implements OutputFolder.Listener {
    private static final int WIDTH = 40;

    @Override
    public void progress(int done, int total) {
        if (Console.isTerminal("stderr") && total > 0) {
            int filled = (int) ((long) WIDTH * done / total);
            String bar =
                    "[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + done + " of " + total + " files";
            console.err().print(bar + (done == total ? "\n" : "\r"));
            console.err().flush();
        }
    }

    @Override
    public void skipped(int count, int total) {
        if (count > 0) {
            console.tell(count + " of " + total + " files were finished already");
        }
    }
}
