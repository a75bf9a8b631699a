package org.fsig.run.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.fsig.base.AtomicFile;

/**
 * Records what each file of an output folder was made from. The journal starts with the options of the run and an empty
 * line. Each further line names an output and, after a tab, its source. Lines are only appended, and the last counts,
 * so a run can be killed at any time.
 */
final class Journal {
    private final Path file;
    private final Map<String, String> sources = new HashMap<>();

    /** Forgets all outputs if they were made with other options. */
    Journal(Path file, String options) throws IOException {
        this.file = file;
        String header = options.strip() + "\n\n";
        String text = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
        if (!text.startsWith(header)) {
            AtomicFile.write(file, out -> out.write(header.getBytes(UTF_8)));
            return;
        }
        text.substring(header.length()).lines().forEach(line -> {
            String[] columns = line.split("\t", 2);
            sources.put(columns[0], columns.length < 2 ? "" : columns[1]);
        });
    }

    /** The path, size and time of a file, which together change when it is replaced or edited. */
    static String stateOf(Path input) throws IOException {
        return Files.isRegularFile(input)
                ? oneLine(input.toRealPath()) + "\t" + Files.size(input) + "\t" + Files.getLastModifiedTime(input)
                : "";
    }

    /** A source that is no regular file has no state, and so is never taken as done. */
    boolean has(Path output, String state) {
        return !state.isEmpty() && state.equals(sources.get(oneLine(output)));
    }

    /** Must be called before the output is replaced. */
    void forget(Path output) throws IOException {
        if (sources.containsKey(oneLine(output))) {
            add(output, "");
        }
    }

    void add(Path output, String state) throws IOException {
        sources.put(oneLine(output), state);
        Files.writeString(file, oneLine(output) + "\t" + state + "\n", StandardOpenOption.APPEND);
    }

    private static String oneLine(Path path) {
        return path.toString().replace("\t", "\\t").replace("\n", "\\n").replace("\r", "\\r");
    }
}
