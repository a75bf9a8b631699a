package org.fsig.cli.tagging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fsig.base.Json;
import org.fsig.base.Place;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindTest {
    private static final String TEXT = "𝒜 dogs bark.\n\nThe dog didn't see\nthe cats.\n";

    @TempDir
    Path folder;

    @Test
    void aCorpusWithoutFunctionsGetsThemIfTheyAreAskedFor() {
        String corpus = "1\tDogs\tdog\tNOUN\t_\t_\t_\t_\t_\t_\n2\tbark\tbark\tVERB\t_\t_\t_\t_\t_\t_\n";
        assertEquals(
                "1\tDogs\n",
                Run.piped(corpus, "find", "{@SUBJ}", "--count-by=form").output());
        assertEquals(
                "1\tbark\n",
                Run.piped(corpus, "find", "{!finite}", "--count-by=form").output());
        assertEquals(
                "1\t@SUBJ\n",
                Run.piped(corpus, "find", "{NOUN}", "--count-by=function").output());
        Run.piped(corpus, "find", "{Number=Plur}").assertFails(0, "Number=Plur");
    }

    @Test
    void showsEachMatchWithItsPlaceInCodePoints() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), TEXT);
        assertEquals(
                file + ":3:14-21: [The dog] didn't\n" + file + ":4:33-41: see [the cats].\n",
                Run.fsig("find", "{\"<the>\"i} @ {NOUN}", folder, "--context", 1)
                        .output());
        JsonNode match =
                Json.parse(Run.piped(TEXT, "find", "{\"not\"}", "--to", "jsonl").output(), new Place("out"));
        assertEquals(
                List.of(22L, 28L, "didn't"),
                List.of(
                        match.get("start").asLong(),
                        match.get("end").asLong(),
                        match.get("match").asText()));
        assertEquals("n't", match.path("words").get(0).get("form").asText());
    }

    @Test
    void aTaggedFileGivesTheSameMatchesAsItsText() {
        String query = "{!subject} | {!object} @ {}";
        String expected = Run.piped(TEXT, "find", query).output().replaceAll("(?m)^<stdin>:[0-9]+", "");
        assertTrue(expected.lines().count() >= 2, expected);
        for (String format : List.of("conllu", "jsonl")) {
            String tagged = Run.piped(TEXT, "tag", "--to", format).output();
            assertEquals(
                    expected,
                    Run.piped(tagged, "find", query, "--from", format).output().replaceAll("(?m)^<stdin>:[0-9]+", ""),
                    format);
        }
    }

    @Test
    void aGivenAnalysisIsSearchedAsItIs() {
        String stream = "\"<the>\"\n\t\"the\" VERB @OBJ\n\"<dog>\"\n\t\"dog\" VERB @OBJ\n";
        assertEquals("2\n", Run.piped(stream, "find", "{VERB}", "--count").output());
        assertEquals(
                "0\n", Run.piped(stream, "find", "{VERB}", "--count", "--retag").output());
        assertEquals(
                "2\t@OBJ\n",
                Run.piped(stream, "find", "{}", "--count-by", "function").output());
        assertTrue(Run.fsig("find", "{@SUBJ}", "corpus/tiny.conllu").output().contains("The [boat] leaks."));
    }

    @Test
    void saysWhyAQueryIsWrongOrFindsNothing() {
        Run.piped(TEXT, "find", "{DET} @ {!nuon}")
                .assertFails(1, "query:1:10: '!nuon' is not defined; did you mean '!noun'?");
        Run.piped(TEXT, "find", "{DET} ; {NOUN}").assertFails(1, "a query is one expression");
        Run.piped(TEXT, "find", "").assertFails(1, "a query is one expression");
        assertTrue(Run.piped(TEXT, "find", "DET NOUN").err().contains("{DET} @ {NOUN}"));
    }
}
