package org.fsig.run;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fsig.base.LineReader;
import org.fsig.base.NotTextException;
import org.fsig.base.Place;

/**
 * The files and folders that a command reads.
 *
 * @param arguments as the user gave them; none, or {@code -}, stands for standard input
 * @param keepsGoing whether a file that is not text is skipped with a warning, and does not stop the run
 */
public record Inputs(RunContext run, List<Path> arguments, InputStream standardInput, boolean keepsGoing) {
    public static final Path STANDARD_INPUT = Path.of("-");
    private static final String STANDARD_NAME = "<stdin>";

    public Inputs {
        arguments = arguments.isEmpty() ? List.of(STANDARD_INPUT) : List.copyOf(arguments);
    }

    public boolean isStandardInput() {
        return arguments.equals(List.of(STANDARD_INPUT));
    }

    /** Where to report what is wrong with the input as a whole. */
    public Place place() {
        return new Place(isStandardInput() ? STANDARD_NAME : arguments.get(0).toString());
    }

    /** Reads each file in turn. One that is not text, or is an output, stops the run before the first. */
    public <E extends Exception> void forEach(Action<E> action) throws E {
        var faults = new KeepGoing(run);
        forEach(list(faults), action);
        faults.report();
    }

    <E extends Exception> void forEach(List<InputFile> files, Action<E> action) throws E {
        files.forEach(file -> run.willRead(file.path()));
        for (InputFile file : files) {
            try (LineReader lines = open(file.path())) {
                action.read(lines);
            }
        }
    }

    List<InputFile> list(KeepGoing faults) {
        List<InputFile> files = new ArrayList<>();
        arguments.forEach(argument -> files.addAll(InputFile.list(argument, run)));
        if (files.size() > 1 || keepsGoing) {
            files.removeIf(file -> !isText(file.path(), faults));
        }
        return files;
    }

    /** Opens a file, or standard input if it is {@code -}. */
    public LineReader open(Path file) {
        return file.equals(STANDARD_INPUT) ? run.open(standardInput, STANDARD_NAME) : run.open(file);
    }

    private boolean isText(Path file, KeepGoing faults) {
        try {
            run.checkIsText(file);
            return true;
        } catch (NotTextException e) {
            if (!keepsGoing) {
                throw e;
            }
            faults.skip(e);
            return false;
        }
    }

    /** Reads one opened input. */
    public interface Action<E extends Exception> {
        void read(LineReader lines) throws E;
    }
}
