package org.fsig.run.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.fsig.base.AtomicFile;
import org.fsig.base.InputException;
import org.fsig.base.Place;

/**
 * An output folder with a file for each input. Each appears whole or not at all, and a {@link Journal} says what it was
 * made from, so that a later run can skip it.
 */
public final class OutputFolder {
    private static final String JOURNAL = ".fsig-options";

    private final Path folder;
    private final String extension;

    public OutputFolder(Path folder, String extension) {
        this.folder = folder;
        this.extension = extension;
    }

    /** The files that the arguments name, with those in folders sorted. Hidden files in a folder are left out. */
    public static List<Input> list(List<Path> arguments) {
        List<Input> inputs = new ArrayList<>();
        for (Path argument : arguments) {
            if (!Files.isDirectory(argument)) {
                inputs.add(new Input(argument, argument.getFileName() == null ? argument : argument.getFileName()));
                continue;
            }
            try (Stream<Path> files = Files.walk(argument, FileVisitOption.FOLLOW_LINKS)) {
                files.filter(Files::isRegularFile)
                        .sorted()
                        .map(file -> new Input(file, argument.relativize(file)))
                        .filter(input -> StreamSupport.stream(input.name().spliterator(), false)
                                .noneMatch(part -> part.toString().startsWith(".")))
                        .forEach(inputs::add);
            } catch (IOException e) {
                throw InputException.cannot("read", new Place(argument.toString()), e);
            } catch (UncheckedIOException e) {
                throw InputException.cannot(
                        "read", new Place(argument.toString()), Objects.requireNonNull(e.getCause()));
            }
        }
        return inputs;
    }

    /**
     * Runs the job on each input whose output is not finished, and returns how many inputs were skipped.
     *
     * @param options everything that the outputs depend on, besides the inputs
     */
    public int run(List<Input> given, String options, Listener listener, Job job) {
        List<Input> inputs = given.stream().filter(input -> !isOwnOutput(input)).toList();
        checkNames(inputs);
        try {
            var journal = new Journal(Files.createDirectories(folder).resolve(JOURNAL), options);
            AtomicFile.removeAbandonedDrafts(folder);
            listener.progress(0, inputs.size());
            int done = 0;
            int skipped = 0;
            for (Input input : inputs) {
                Path output = outputOf(input);
                Path name = folder.relativize(output);
                String state = Journal.stateOf(input.file());
                if (Files.exists(output) && journal.has(name, state)) {
                    skipped++;
                } else {
                    Files.createDirectories(output.toAbsolutePath().getParent());
                    journal.forget(name);
                    AtomicFile.writeOneOfMany(output, out -> job.run(input.file(), out));
                    journal.add(name, state);
                }
                listener.progress(++done, inputs.size());
            }
            return skipped;
        } catch (IOException e) {
            throw InputException.cannot("write", new Place(folder.toString()), e);
        }
    }

    /** A text that changes when the file is replaced or edited. It is empty if there is no such file. */
    public static String stateOf(Path file) {
        try {
            return Journal.stateOf(file);
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(file.toString()), e);
        }
    }

    /** The output folder may lie inside an input folder. */
    private boolean isOwnOutput(Input input) {
        return input.file()
                        .toAbsolutePath()
                        .normalize()
                        .startsWith(folder.toAbsolutePath().normalize())
                && input.file().toString().endsWith(extension)
                && Files.exists(folder.resolve(JOURNAL))
                && input.name().getNameCount() > 1;
    }

    private void checkNames(List<Input> inputs) {
        Map<Path, Path> claimed = new HashMap<>();
        inputs.forEach(input -> claimed.put(input.file().toAbsolutePath().normalize(), input.file()));
        for (Input input : inputs) {
            Path rival = claimed.put(outputOf(input).toAbsolutePath().normalize(), input.file());
            if (rival != null) {
                throw new NameClashException("the output of " + input.file() + " would be " + outputOf(input)
                        + ", which clashes with " + rival + "; choose another folder, or rename one");
            }
        }
    }

    private Path outputOf(Input input) {
        return folder.resolve(input.name().toString().replaceFirst("(\\.[^./\\\\]+?)?(\\.gz)?$", "") + extension);
    }

    /** The name is the path inside the folder that was given. */
    public record Input(Path file, Path name) {}

    /** Is told how many of the files are done. */
    public interface Listener {
        void progress(int done, int total);
    }

    /** Writes the output for one input. */
    public interface Job {
        void run(Path input, OutputStream out) throws IOException;
    }
}
