package org.fsig.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.zip.CheckedOutputStream;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.run.files.AtomicFile;
import org.fsig.run.files.OverwriteException;

/**
 * An output folder with a file for each input. Each appears whole or not at all. A {@link Journal} says what it was
 * made from, so a later run skips it, and replaces no file that fsig did not make.
 *
 * @param options everything that the outputs depend on, besides the inputs
 */
public record OutputFolder(RunContext run, Path folder, String extension, String options) {
    /** Runs the job on each input whose output is not finished. Whatever is refused is refused before the first. */
    void fill(List<InputFile> given, Listener listener, Job job) {
        try (var journal = new Journal(folder)) {
            // The output folder may lie inside an input folder.
            List<InputFile> inputs = given.stream()
                    .filter(input -> !(input.inFolder()
                            && input.path().toString().endsWith(extension)
                            && journal.lists(input.path())))
                    .toList();
            checkNames(inputs);
            List<InputFile> due = new ArrayList<>();
            for (InputFile input : inputs) {
                if (!isFinished(input, journal)) {
                    due.add(input);
                }
            }
            int finished = inputs.size() - due.size();
            Set<Path> swept = new HashSet<>();
            for (int i = 0; i < due.size(); i++) {
                listener.progress(finished + i, inputs.size());
                make(due.get(i), job, journal, swept);
            }
            listener.progress(inputs.size(), inputs.size());
            listener.skipped(finished, inputs.size());
        } catch (IOException e) {
            throw InputException.cannot("write", new Place(folder.toString()), e);
        }
    }

    private void checkNames(List<InputFile> inputs) {
        inputs.forEach(input -> run.willRead(input.path()));
        Map<Path, Path> claimed = new HashMap<>();
        for (InputFile input : inputs) {
            Path output = outputOf(input);
            Path rival = claimed.put(output, input.path());
            if (rival != null) {
                throw new OverwriteException("the output of " + input.path() + " would be " + output
                        + ", which clashes with that of " + rival + "; rename one");
            }
            run.ledger().addOutput(output, output.toString());
        }
    }

    private boolean isFinished(InputFile input, Journal journal) throws IOException {
        Path output = outputOf(input);
        if (!Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        Set<String> sources = Files.isRegularFile(output) ? journal.sourcesOf(output) : Set.of();
        if (sources.isEmpty() && !(journal.lists(output) && Files.size(output) == 0)) {
            throw new OverwriteException(output
                    + (journal.lists(output) ? " has been changed since fsig made it" : " was not made by fsig")
                    + ", and would be lost; move or delete it, or choose another folder");
        }
        // A pipe has no state, so its output is never finished.
        return run.isFile(input.path()) && sources.contains(sourceOf(input));
    }

    /** The set has the folders that have been cleared of dead drafts. */
    private void make(InputFile input, Job job, Journal journal, Set<Path> swept) throws IOException {
        Path output = outputOf(input);
        if (swept.add(output.resolveSibling("."))) {
            Files.createDirectories(output.toAbsolutePath().getParent());
            AtomicFile.deleteDeadDraftsBeside(output);
        }
        String source = sourceOf(input);
        AtomicFile.write(output, out -> {
            CheckedOutputStream content = Journal.checking(out);
            job.run(input.path(), content);
            journal.add(output, content, source);
        });
    }

    private String sourceOf(InputFile input) {
        return UUID.nameUUIDFromBytes((options + "\n" + run.stateOf(input.path())).getBytes(UTF_8))
                .toString();
    }

    private Path outputOf(InputFile input) {
        return folder.resolve(input.name().toString().replaceFirst("(\\.[^./\\\\]+?)?(\\.gz)?$", "") + extension);
    }

    /** Follows the work on a folder. */
    public interface Listener {
        void progress(int done, int total);

        /** Is told at the end how many files an earlier run had finished. */
        void skipped(int count, int total);
    }

    /** Writes the output for one input. */
    interface Job {
        void run(Path input, OutputStream out) throws IOException;
    }
}
