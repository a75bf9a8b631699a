package org.fsig.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The CoNLL-U of each document by its name, from {@code fsig tag} and from the job. */
final class Conllu {
    private static final String SENTENCE_ID = "(?m)^# sent_id = .*\n";

    private Conllu() {}

    /** Tags a folder of files. The keys are their names, with the extension {@code .txt}. */
    static Map<String, String> ofFsig(Path folder, Object... options) throws IOException, InterruptedException {
        Path output = Files.createTempDirectory(folder.getParent(), "expected");
        List<Object> arguments = new ArrayList<>(List.of("tag", folder, "--to=conllu"));
        arguments.addAll(List.of("--output-dir", output));
        arguments.addAll(List.of(options));
        Run.fsig(arguments.toArray());
        Map<String, String> documents = new TreeMap<>();
        for (Path file : files(output, ".conllu")) {
            String name = file.getFileName().toString();
            documents.put(name.substring(0, name.indexOf('.')) + ".txt", comparable(Files.readString(file)));
        }
        assertEquals(files(folder, "").size(), documents.size());
        return documents;
    }

    /** The text without what the job must change: flush marks, ids of sentences, and no space at the very end. */
    private static String comparable(String document) {
        return document.replace("\0", "")
                .replaceAll(SENTENCE_ID, "")
                .replaceFirst(
                        "SpaceAfter=No(?=\\|TokenRange[^\n]*\n((?![^\n]*TokenRange)[^\n]*\n)*\\z)",
                        "SpacesAfter=\\\\n");
    }

    /**
     * Reads the job's output, and fails if a document or the id of a sentence is there twice.
     * The keys are the ids without their folders.
     */
    static Map<String, String> ofJob(Path folder) throws IOException {
        assertTrue(Files.exists(folder.resolve("_SUCCESS")));
        Map<String, String> documents = new TreeMap<>();
        Set<String> ids = new HashSet<>();
        for (Path part : files(folder, ".txt")) {
            for (String sentence : Files.readString(part).split("(?<=\n\n)")) {
                List<String> own = sentence.lines()
                        .filter(line -> line.startsWith("# sent_id"))
                        .toList();
                assertEquals(sentence.isEmpty() ? 0 : 1, own.size(), sentence);
                own.forEach(id -> assertTrue(id.matches("# sent_id = [^\\s/]+") && ids.add(id), id));
            }
            String[] pieces = Files.readString(part).split("(?m)^# newdoc id = ", -1);
            assertEquals("", pieces[0]);
            for (String piece : List.of(pieces).subList(1, pieces.length)) {
                String[] idAndRest = piece.split("\n", 2);
                String name = idAndRest[0].substring(idAndRest[0].lastIndexOf('/') + 1);
                assertNull(documents.put(name, idAndRest[1].replaceAll(SENTENCE_ID, "")), name + " is there twice");
            }
        }
        return documents;
    }

    static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .toList();
        }
    }
}
