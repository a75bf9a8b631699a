package org.fsig.cli;

import java.util.Set;
import org.fsig.automata.BudgetException;
import org.fsig.base.InputException;
import org.fsig.base.LimitException;
import org.fsig.base.Spelling;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.ExitCode;
import org.fsig.cli.options.UsageException;
import org.fsig.run.files.OverwriteException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Turns the failure of a command into a message and an exit code. It is a class because JDK 17 cannot archive a lambda
 * for one of picocli's interfaces, and may crash in trying.
 */
record ErrorHandler(Console console) implements IParameterExceptionHandler, IExecutionExceptionHandler {
    @Override
    public int handleParseException(ParameterException failure, String[] args) {
        Set<String> commands = failure.getCommandLine().getSubcommands().keySet();
        if (!commands.isEmpty() && args.length > 0 && !args[0].startsWith("-") && !commands.contains(args[0])) {
            console.tell("there is no command '" + args[0] + "'"
                    + Spelling.nearest(args[0], commands.stream())
                            .or(() -> commands.stream()
                                    .filter(name -> name.startsWith(args[0]) || args[0].startsWith(name))
                                    .findFirst())
                            .map(name -> "; did you mean " + name + "?")
                            .orElse(""));
        } else {
            console.tell(String.valueOf(failure.getMessage()));
            UnmatchedArgumentException.printSuggestions(failure, console.err());
        }
        console.err()
                .println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_USAGE;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
        return report(failure);
    }

    /** Runs a command without picocli. */
    int exitCodeOf(Runnable command) {
        try {
            command.run();
            return ExitCode.SUCCESS;
        } catch (RuntimeException e) {
            return report(e);
        }
    }

    private int report(Exception failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof UsageException || failure instanceof OverwriteException) {
            console.tell(message);
            return ExitCode.BAD_USAGE;
        }
        if (failure instanceof BudgetException) {
            console.tell(message + "; --budget raises it");
            return ExitCode.LIMIT_REACHED;
        }
        if (failure instanceof LimitException) {
            console.tell(message);
            return ExitCode.LIMIT_REACHED;
        }
        if (failure instanceof InputException) {
            console.tell(message);
            return ExitCode.BAD_INPUT;
        }
        return handleInternalError(failure);
    }

    int handleInternalError(Throwable failure) {
        console.tell("internal error: " + failure + "; please report it, with FSIG_DEBUG=1 set for the details");
        if (System.getenv("FSIG_DEBUG") != null) {
            failure.printStackTrace(console.err());
        }
        return ExitCode.INTERNAL_ERROR;
    }
}
