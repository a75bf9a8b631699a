package org.fsig.tagger;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fsig.base.BinaryEditor;
import org.fsig.base.BinaryFormat;
import org.fsig.base.Bundled;
import org.fsig.tagger.morphology.Analyzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model keeps no addresses or telephone numbers, and no lemma that held only in one sentence of its treebank. */
class PrivacyTest {
    /** Long enough that the random bytes of the weights do not match. */
    private static final Pattern PERSONAL = Pattern.compile("[A-Za-z][a-z]{5}@[A-Za-z]{3}|[a-z]{3}@[A-Z_]{5}|https?://"
            + "|www\\.\\w{3}|[a-z]{4}\\.(?:com|org|net|edu|gov)|\\d{3}[-./]\\d{4}");

    private static List<String> personalDataIn(byte[] model) {
        return PERSONAL.matcher(new String(model, ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void theBundledModelHasNone() {
        assertEquals(List.of(), personalDataIn(Bundled.read("english.model")));
    }

    @Test
    void trainingLearnsNone(@TempDir Path folder) throws IOException {
        String treebank = """
                1;Zelda;ZeldaQuimby@EXAMPLE;PROPN;_;Typo=Yes;0;root;_;_
                2;Quimby@EXAMPLE;_;X;_;_;1;goeswith;_;_
                3;555-010-0199;555-010-0199;NUM;_;_;1;list;_;_
                4;example.org;example.org;PROPN;_;_;1;list;_;_
                5;q;quibble;NOUN;_;Typo=Yes;1;list;_;_
                6;z;zillion;NUM;_;Abbr=Yes;1;list;_;_
                """.replace(';', '\t');
        Path model = folder.resolve("a.model");
        piped(treebank, "train", "-", "--epochs=1", "-o", model).output();
        assertEquals(List.of(), personalDataIn(Files.readAllBytes(model)));
        String stored = Files.readString(model, ISO_8859_1);
        assertFalse(stored.contains("Zelda") || stored.contains("quibble") || stored.contains("zillion"));
    }

    @Test
    void anOldModelLosesThem() {
        var format = new BinaryFormat("analyser", "A", 1);
        byte[] old = format.write(out -> {
            out.writeList(List.of(List.of("PROPN", "Typo=Yes")), tags -> out.writeList(tags, out::writeString));
            out.writeMap(Map.of("zelda", "ZeldaQuimby@EXAMPLE", "555-0199", ""), lemma -> {
                out.writeInt(1); // one entry, with the key as its form, the first tag set, the lemma and one use
                out.writeString("");
                out.writeInt(0);
                out.writeString(lemma);
                out.writeInt(1);
            });
            out.writeString(""); // no dictionary
            out.writeInt(0); // no guesser
            out.writeInts(new int[1]); // the inflections
            out.writeMap(Map.of("0 elda", "quimby@example"), added -> {
                out.writeInt(0);
                out.writeString(added);
            });
            out.writeInt(0); // no capitals
            out.writeInt(0); // no valency
        });
        assertEquals(3, personalDataIn(old).size());
        Analyzer analyzer = format.read(
                old,
                "old",
                in -> Analyzer.read(BinaryEditor.edit(
                        in, part -> ModelMigration.ANALYZER.get(1).apply(part, part.in))));
        assertEquals(List.of(), personalDataIn(format.write(analyzer::write)));
        assertEquals("zelda", analyzer.analyse("zelda").readingOf(0).lemma());
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "Daniel opened the door., Daniel, Daniel",
                "`Thanks, Andrea.`, Andrea, Andrea",
                "Let t be the time., t, t",
                "Let b be the base., b, b",
                "Run ls on the js files., ls, ls",
                "Run ls on the js files., js, js",
                "They shan't move., sha, shall",
                "I dont know., nt, not",
                "It opens in Sept. each year., Sept., September"
            })
    void aWordHasItsOwnLemma(String text, String form, String lemma) {
        String tagged = piped(text, "tag").output();
        assertTrue(tagged.contains("\"<" + form + ">\"\n\t\"" + lemma + "\" "), tagged);
    }
}
