package org.fsig.cli.options;

/** The exit codes of every command. */
public final class ExitCode {
    public static final int SUCCESS = 0;
    public static final int BAD_INPUT = 1;
    public static final int BAD_USAGE = 2;
    public static final int LIMIT_REACHED = 3;

    /** A fault in fsig itself. The number is EX_SOFTWARE of sysexits.h. */
    public static final int INTERNAL_ERROR = 70;

    private ExitCode() {}
}
