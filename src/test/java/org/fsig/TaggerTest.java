package org.fsig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TaggerTest {
    private static final Path SAMPLE = Path.of("corpus/sample.txt");

    @TempDir
    Path folder;

    private static String written(List<Sentence> sentences, Format format) {
        return sentences.stream().map(sentence -> sentence.format(format)).collect(Collectors.joining());
    }

    @ParameterizedTest
    @EnumSource(names = "HTML", mode = EnumSource.Mode.EXCLUDE)
    void writesWhatTheCommandWrites(Format format) {
        List<Sentence> sentences = new ArrayList<>();
        Tagger.english().tag(SAMPLE, sentences::add);
        assertEquals(Run.fsig("tag", SAMPLE, "--to", format).output(), written(sentences, format));
    }

    @ParameterizedTest
    @EnumSource(
            names = {"CSV", "TSV"},
            mode = EnumSource.Mode.EXCLUDE)
    void tagsAStreamInAnyFormatAsTheCommandDoes(Format format) {
        String input = Run.fsig("convert", SAMPLE, "--to", format).output();
        var stream = new ByteArrayInputStream(input.getBytes(UTF_8)) {
            @Override
            public void close() {
                fail("the stream is the caller's to close");
            }
        };
        List<Sentence> sentences = new ArrayList<>();
        Tagger.english().tag(stream, format, sentences::add);
        assertEquals(Run.piped(input, "tag", "--from", format).output(), written(sentences, Format.CG));
    }

    @Test
    void listsTheNextBestAnalysesAsTheCommandDoes() {
        String text = "We saw her duck.";
        Sentence best = Tagger.english().withNbest(3).tag(text).get(0);
        List<Sentence> all = new ArrayList<>(List.of(best));
        all.addAll(best.alternatives());
        assertEquals(Run.piped(text, "tag", "--nbest", 3).output(), written(all, Format.CG));
        assertEquals(3, all.size());
        assertTrue(best.cost() <= all.get(1).cost()
                && all.get(1).cost() <= all.get(2).cost());
        assertEquals(best.words().get(3).start(), all.get(2).words().get(3).start());
    }

    @Test
    void keepsCloseReadingsAsTheCommandDoes() {
        String text = "We saw her duck.";
        List<Sentence> tagged = Tagger.english().withAmbiguity(9).tag(text);
        assertEquals(Run.piped(text, "tag", "--ambiguity", 9).output(), written(tagged, Format.CG));
        assertFalse(tagged.get(0).words().get(3).otherReadings().isEmpty());
        assertTrue(
                Tagger.english().tag(text).get(0).words().get(3).otherReadings().isEmpty());
    }

    @Test
    void theCacheChangesNoResultAndTheSearchBudgetReachesTheSearch() throws IOException {
        String text = Files.readString(SAMPLE);
        assertEquals(
                written(Tagger.english().tag(text), Format.CG),
                written(Tagger.english().withCacheBytes(0).tag(text), Format.CG));
        Tagger hurried = Tagger.english().withNbest(500).withSearchBudget(1);
        assertTrue(hurried.tag(text).stream()
                .flatMap(best -> best.alternatives().stream())
                .anyMatch(other -> !other.isProvenBest()));
    }

    @Test
    void readsItsPartsFromStreams() throws IOException {
        var compiled = new ByteArrayOutputStream();
        Rules.compile("impossible: $NO-SUCH-TAG ;").writeTo(compiled);
        try (var model = Files.newInputStream(Path.of("src/test/resources/stored/version-1.model"))) {
            Sentence tagged = Tagger.read(model)
                    .withRules(Rules.read(new ByteArrayInputStream(compiled.toByteArray())))
                    .withLexiconFrom(new ByteArrayInputStream("blorf\tblorfy\tNOUN\n".getBytes(UTF_8)))
                    .tagWords(List.of("blorf"));
            assertEquals("blorfy", tagged.words().get(0).lemma());
            assertEquals(List.of("impossible"), tagged.droppedRules());
        }
    }

    @Test
    void aFailureGivesItsPlaceAndProblemSeparately() {
        var limit = assertThrows(
                LimitReachedException.class, () -> Tagger.english().tag("Fine.\n\n" + "x".repeat(9_000_000)));
        assertEquals("<text>:3: " + limit.problem(), limit.getMessage());
        assertEquals("<text>", limit.file());
        assertEquals(3, limit.line());

        var mixed = new ByteArrayInputStream(new byte[] {(byte) 0xc3, (byte) 0xa9, ' ', (byte) 0xe9, ' ', 'a'});
        var bad = assertThrows(BadInputException.class, () -> Tagger.english().tag(mixed, Format.TEXT, sentence -> {}));
        assertEquals("the text is not valid UTF-8; convert it to UTF-8", bad.problem());
    }

    @Test
    void threadsShareOne() throws IOException {
        String text = Files.readString(SAMPLE);
        Tagger tagger = Tagger.english().withRules(Rules.english());
        List<String> results = Collections.nCopies(8, text).parallelStream()
                .map(each -> written(tagger.tag(each), Format.CG))
                .toList();
        assertEquals(Collections.nCopies(8, written(Tagger.english().tag(text), Format.CG)), results);
    }

    @Test
    void everyWordKnowsItsPlace() {
        List<String> pieces = List.of(
                "We", "can't", "cannot", "go", ".", "\"", "🙂", "e\u0301", " ", " ", "\r\n", "\n\n", "\t", "\0",
                "\uFEFF");
        var random = new Random(1);
        for (int round = 0; round < 300; round++) {
            String text = random.ints(random.nextInt(12), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            var covered = new StringBuilder();
            long end = 0;
            for (Sentence sentence : Tagger.english().tag(text)) {
                for (Word word : sentence.words()) {
                    String token = text.substring((int) word.start(), (int) word.end());
                    assertTrue(token.contains(word.form()), word + " in " + text);
                    covered.append(word.start() >= end ? token : "");
                    end = word.end();
                }
            }
            assertEquals(
                    text.replaceAll("[\\s\0\uFEFF]", ""), covered.toString().replace("\uFEFF", ""), text);
        }
    }

    @Test
    void takesAModelRulesAndWordsOfTheUsersOwn() throws IOException {
        Path lexicon = Files.writeString(folder.resolve("words.tsv"), "blorf\tblorfy\tINTJ\n");
        Path compiled = folder.resolve("mine.fsg");
        Rules.compile("impossible: $NO-SUCH-TAG ;").save(compiled);
        Path model = Path.of("lexicon/english.model");
        Tagger tagger = Tagger.load(model).withLexicon(lexicon).withRules(Rules.load(compiled));

        List<Sentence> tagged = tagger.tag("We blorf.");
        assertEquals("blorfy", tagged.get(0).words().get(1).lemma());
        assertEquals(List.of("impossible"), tagged.get(0).droppedRules());
        assertEquals(
                Run.piped("We blorf.", "tag", "--model", model, "--lexicon", lexicon, "--rules", compiled)
                        .output(),
                written(tagged, Format.CG));
    }

    @Test
    void threadsMaySaveToOneFile() {
        Path file = folder.resolve("shared.fsg");
        Collections.nCopies(16, Rules.english()).parallelStream().forEach(rules -> rules.save(file));
        assertEquals(Rules.english().names(), Rules.load(file).names());
    }

    @Test
    void keepsTheWordsThatItIsGiven() {
        Sentence sentence = Tagger.english().tagWords(List.of("I", "don't", "know", "that", "he", "left"));
        assertEquals("don't", sentence.words().get(1).form());
        assertEquals(
                List.of("@", "@", "@/", "@", "@", "@@"),
                sentence.words().stream().map(Word::boundary).toList());
        assertTrue(sentence.isProvenBest());
        assertThrows(IllegalArgumentException.class, () -> Tagger.english().tagWords(List.of()));
    }

    @Test
    void failuresAreTyped() {
        assertEquals(
                SAMPLE.toString(),
                assertThrows(BadInputException.class, () -> Tagger.load(SAMPLE)).file());
        assertThrows(BadInputException.class, () -> Tagger.english().tag(folder.resolve("none"), sentence -> {}));
        assertThrows(BadInputException.class, () -> Rules.none().save(folder.resolve("no/such.fsg")));
        assertThrows(LimitReachedException.class, () -> Tagger.english().tag("x".repeat(9_000_000)));
    }

    @Test
    void readsDocumentsAndQueriesTheirTrees() {
        List<Sentence> sentences = new ArrayList<>();
        byte[] table = "key;genre;body\nd1;mail;Go.\nd2;novel;We can't bake cakes.\n".getBytes(UTF_8);
        Tagger.english().withColumns("body", "key").tag("a.csv", table, sentences::add);
        Sentence second = sentences.get(1);
        assertEquals("d2", second.documentId().orElseThrow());
        assertEquals(Map.of("genre", "novel"), second.metadata());
        Word not = second.words().get(2);
        assertEquals(List.of(3L, 8L, 5L, 8L), List.of(not.start(), not.end(), not.ownStart(), not.ownEnd()));
        Match match = Query.compile("{VERB}:v -[obj]-> {}:o").find(second).get(0);
        assertEquals(
                "bake cake", match.word("v").lemma() + " " + match.word("o").lemma());
    }
}
