package org.fsig.cli;

/** A bar of the files that are done. It shows only on a terminal. */
final class Progress {
    private static final int WIDTH = 40;

    private final Console console;
    private final int total;
    private int done = -1;

    Progress(Console console, int total) {
        this.console = console;
        this.total = total;
        advance();
    }

    void advance() {
        done++;
        if (Console.isTerminal("stderr") && total > 0) {
            int filled = (int) ((long) WIDTH * done / total);
            String bar =
                    "[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + done + " of " + total + " files";
            console.err().print(bar + (done == total ? "\n" : "\r"));
            console.err().flush();
        }
    }
}
