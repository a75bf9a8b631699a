package org.fsig.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fsig.cli.Run.fsig;
import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fsig.Format;
import org.fsig.Sentence;
import org.fsig.Tagger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sends each format through every front end. Spark is a build of its own, whose tests compare it with {@code tag}. */
class FrontEndsTest {
    private static final String TEXT = "The old café isn't open. We saw a boat that sank.\n";
    private static final ObjectMapper JSON = new ObjectMapper();

    private static Served workbench;

    @TempDir
    Path folder;

    @BeforeAll
    static void serve() throws InterruptedException {
        workbench = new Served();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        workbench.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"txt", "html", "cg", "apertium", "conllu", "jsonl", "md", "csv", "tsv"})
    void allReadAFileAlike(String extension) throws Exception {
        String name = extension.equals("txt") ? "text" : extension.equals("md") ? "markdown" : extension;
        String content =
                switch (extension) {
                    case "html" -> "<p>" + TEXT + "</p>";
                    case "csv" -> "id,genre,text\nd1,news," + TEXT;
                    case "tsv" -> "id\tgenre\ttext\nd1\tnews\t" + TEXT;
                    default -> piped(TEXT, "tag", "--to", name).output();
                };
        Path file = Files.writeString(folder.resolve("in." + extension), content);

        List<String> expected =
                analyses(fsig("tag", file, "--to=jsonl").output().lines());
        assertEquals(14, expected.size(), expected::toString);
        assertEquals(
                expected, analyses(piped(content, "tag", "--to=jsonl").output().lines()));
        assertEquals(
                expected, analyses(fsig("explain", file, "--to=jsonl").output().lines()));
        assertEquals(
                expected,
                analyses(fsig("find", "{}", file, "--retag", "--to=jsonl")
                        .output()
                        .lines()));
        assertEquals(expected, analyses(explainInWorkbench(content)));
        assertEquals(
                TEXT.replace(". ", ".\n"),
                fsig("filter", "--rules=english", file, "--from=text").output());
        assertEquals(
                expected.stream()
                        .map(word -> "\"<" + word.split(" ")[0] + ">\"")
                        .toList(),
                fsig("parse", file, "--margin=1")
                        .output()
                        .lines()
                        .filter(line -> line.startsWith("\"<"))
                        .toList());

        Tagger tagger = Tagger.english();
        byte[] bytes = content.getBytes(UTF_8);
        Format from = Format.valueOf(name.toUpperCase());
        for (Format to : List.of(Format.CG, Format.APERTIUM, Format.CONLLU, Format.JSONL)) {
            String written = fsig("tag", file, "--to", to).output();
            assertEquals(written, inJava(to, action -> tagger.tag(file, action)));
            assertEquals(written, inJava(to, action -> tagger.tag(file.toString(), bytes, action)));
            assertEquals(written, inJava(to, action -> tagger.tag(new ByteArrayInputStream(bytes), from, action)));
        }
    }

    private static String inJava(Format to, Consumer<Consumer<Sentence>> tagging) {
        var out = new StringBuilder();
        tagging.accept(sentence -> out.append(sentence.format(to)));
        return out.toString();
    }

    private static Stream<String> explainInWorkbench(String text) throws Exception {
        return JSON.readTree(workbench.post("explain", JSON.writeValueAsString(Map.of("text", text))))
                .get("sentences")
                .valueStream()
                .map(JsonNode::toString);
    }

    /** The form, lemma and function of each word in some JSON objects that have words. */
    private static List<String> analyses(Stream<String> objects) throws IOException {
        List<String> words = new ArrayList<>();
        for (String object : objects.toList()) {
            for (JsonNode word : JSON.readTree(object).get("words")) {
                words.add(
                        word.get("form").asText() + " " + word.findPath("lemma").asText() + " "
                                + word.findPath("function").asText());
            }
        }
        return words;
    }
}
