package org.fsig.cli.tagging;

import static org.fsig.cli.Run.fsig;
import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Queries over links, and the reports of {@code find}. */
class FindLinksTest {
    private static final String CORPUS = document(
                    "d1",
                    "novel",
                    "Ann Ann PROPN 2 nsubj",
                    "made make VERB 0 root",
                    "red red ADJ 4 amod",
                    "cakes cake NOUN 2 obj",
                    "today today NOUN 2 obl:unmarked")
            + document("d2", "mail", "Make make VERB 0 root", "cakes cake NOUN 1 obj")
            + document("d3", "poem", "Dogs dog NOUN 2 nsubj", "bark bark VERB 0 root");
    private static final String OBJECTS = "{VERB}:v -[obj]-> {NOUN}:o";

    @TempDir
    Path folder;

    private static String document(String id, String genre, String... words) {
        var text = new StringBuilder("# newdoc id = " + id + "\n# genre = " + genre + "\n# text =\n");
        for (int i = 0; i < words.length; i++) {
            String[] parts = words[i].split(" ", -1);
            text.append(String.join(
                    "\t",
                    "" + (i + 1),
                    parts[0],
                    parts[1],
                    parts[2],
                    "_",
                    parts[0].endsWith("s") ? "Number=Plur" : "_",
                    parts[3],
                    parts[4],
                    "_",
                    "_\n"));
        }
        return text + "\n";
    }

    private static Run find(Object... arguments) {
        return piped(
                CORPUS, Stream.concat(Stream.of("find"), Stream.of(arguments)).toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            quoteCharacter = '¬',
            value = {
                "{VERB}:v -[obj]-> {NOUN}:o :: Make cakes, made cakes",
                "{NOUN} => {\"make\"} .. _ :: cakes, today",
                "{} => {PROPN} @ _ @ {ADJ} , _ @ {\"bark\"} :: Dogs, made",
                "{NOUN Number=$n} -> _ @ {VERB} %for n in Sing Plur :: Dogs",
                "{NOUN} => _ @ {NOUN} %and {ADJ} :: cakes",
                "{VERB} -[obj]-> {NOUN} :: Make cakes, made cakes",
                "{VERB}:v-[obj|obl]->{} :: Make, made",
                "{ADJ} @ {}:o <-[obj]- {\"make\"} :: cakes",
                "{VERB}:v -[obj]-> {}:o %and v -[obl]-> {}:x :: made cakes today",
                "{VERB}:v %without v -[nsubj]-> {} :: Make",
                "{VERB}:v -[]-> {}:x %without v -[]-> {}:y :: Dogs bark, Make cakes",
                "{ADJ} @ {NOUN} %and {PROPN} :: red cakes",
                "{NOUN} %without {\"make\"} :: Dogs",
                "!food = \"cake\" ; {}:v -['obj']-> {!food} ; :: Make, made",
                "{$t}:x <-[nsubj]- {VERB} %for t in NOUN PROPN :: Ann, Dogs"
            })
    void findsEachWayToBindTheNames(String query, String expected) {
        assertEquals(
                expected,
                find(query, "--count-by=form")
                        .output()
                        .lines()
                        .map(line -> line.split("\t", -1)[1])
                        .collect(Collectors.joining(", ")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            quoteCharacter = '¬',
            value = {
                "{VERB}:v -[dobj]-> {} :: query:1:10: there is no relation 'dobj'; did you mean 'obj'?",
                "{} -[nsubj:pas]-> {} :: did you mean 'nsubj:pass'?",
                "{VERB}:verb %and vreb -[obj]-> {} :: query:1:18: no word has the name 'vreb'; did you mean 'verb'?",
                "{VERB}:v %without {}:x @ v %without x @ v :: no word has the name 'x'",
                "{VERB}:v -> {NOUN}:o :: a link is -[obj]->",
                "{NOUN} => !nuon _ :: query:1:11: '!nuon' is not defined",
                "{VERB}:v {NOUN}:o :: a boundary or a link stands between",
                "[{VERB}:v | {NOUN}] :: outside brackets",
                "{VERB}:v -[obj]-> :: a link joins two words",
                "{VERB}:v %without :: a condition must follow",
                "{VERB}:v -[obj]-> {!nuon} :: query:1:20: '!nuon' is not defined"
            })
    void aMistakeHasItsPlaceAndALikelyFix(String query, String message) {
        find(query).assertFails(1, message, query);
    }

    @Test
    void showsEachMatch() {
        assertEquals(
                "<stdin>:1:4-18: Ann [made] red [cakes] today",
                find(OBJECTS).output().lines().findFirst().orElseThrow());
        List<String> rows = find(OBJECTS, "--to=tsv").output().lines().toList();
        List<String> header = List.of(rows.get(0).split("\t", -1));
        assertEquals(
                List.of("d2", "mail", "make", "cakes", "5", "obj"),
                Stream.of("doc", "genre", "v.lemma", "o.form", "o.start", "o.deprel")
                        .map(name -> rows.get(2).split("\t", -1)[header.indexOf(name)])
                        .toList());
        assertEquals(
                rows.get(0).replace("\tgenre", "") + "\n",
                piped("", "find", OBJECTS, "--to=tsv").output());
    }

    @Test
    void countsBySeveralKeys() {
        assertEquals(
                "2\tmake\tcake\tPlur\n",
                find(OBJECTS, "--count-by=v.lemma,o.lemma,o.Number").output());
        assertEquals(
                "1\td1\tmade\n1\td2\tMake\n",
                find(OBJECTS, "--count-by=doc,v.form").output());
        assertEquals(
                "count,Genre,words,per_million\n1,mail,2,500000.00\n1,novel,5,200000.00\n0,poem,2,0.00\n",
                find(OBJECTS, "--count-by=Genre", "--rates", "--to=csv").output());
        find(OBJECTS, "--count-by=w.lemma").assertFails(2, "no word has the name 'w'");
        find(OBJECTS, "--count-by=v.lema").assertFails(2, "did you mean 'v.lemma'?");
        find(OBJECTS, "--count-by=genr").assertFails(1, "did you mean 'genre'?");
    }

    @Test
    void scoresCollocatesByLogDice() {
        assertEquals(
                "2\tcake\t2\t14.00\n1\tred\t1\t13.42\n",
                find("{\"make\"}", "--collocates=lemma", "--context=2", "--top=3")
                        .output()
                        .replace("1\tAnn\t1\t13.42\n", ""));
        assertEquals("2\tNOUN\t4\t13.42\n", find(OBJECTS, "--collocates=o.pos").output());
    }

    @Test
    void aTaggedFileWithoutLinksGetsThem() {
        String tagged = piped("She baked a cake.", "tag").output();
        assertEquals(
                "1\tbake cake\n",
                piped(tagged, "find", OBJECTS, "--count-by=lemma").output());
        assertTrue(piped(tagged, "find", OBJECTS, "--no-model").err().contains("no dependency links"));
    }

    @Test
    void aTaggedFileGetsTheWarningsOfRawText() {
        assertTrue(find("{NUON}").err().contains("did you mean 'NOUN'?"));
        assertTrue(find("{nsubj}").err().contains("-[nsubj]->"));
        assertTrue(fsig("find", "{}", folder).err().contains("no files"));
    }

    @Test
    void oddInputLeavesTheReportWhole() throws IOException {
        assertEquals(
                "1\ta\\nb\\tc\n",
                piped("{\"words\":[{\"form\":\"a\\nb\\tc\"}]}", "find", "{}", "--count-by=form")
                        .output());
        Files.writeString(folder.resolve("a.txt"), "One dog.\rTwo cats\rand a\rbird sing.\r");
        Files.write(folder.resolve("b.png"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0});
        assertTrue(fsig("find", "{\"bird\"}", folder, "--keep-going").output().contains("a.txt:4:"));
    }

    @Test
    void tooManyWaysAreALimit() {
        piped("a ".repeat(300), "find", "{}:a %and {}:b %and {}:c", "--line-breaks=only")
                .assertFails(3, "<stdin>:1:", "too many ways");
    }
}
