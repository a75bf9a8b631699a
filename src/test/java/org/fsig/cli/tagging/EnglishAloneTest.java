package org.fsig.cli.tagging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.Tagger;
import org.fsig.Weights;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;

/** The bundled English with its dictionary and rules, and no network. */
class EnglishAloneTest {
    /** The function tags and boundaries of each parse. */
    private static List<String> parses(String text, String limit) {
        return Run.piped(text, "parse", "--rules=english", "--distinct=functions", "--to=readings", limit)
                .output()
                .strip()
                .lines()
                .map(line -> Stream.of(line.split(" "))
                        .filter(tag -> tag.matches("@[^@]+"))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void aPlainSentenceHasOneParse() {
        assertEquals(List.of("@DN> @SUBJ @+FMAINV @DN> @OBJ @PUNCT"), parses("The dog chased a cat.", "--limit=100"));
    }

    @Test
    void timeFliesAsAStatementACompoundAndACommand() {
        List<String> parses = parses("Time flies like an arrow.", "--limit=100");
        assertTrue(parses.size() <= 20, parses.toString());
        assertEquals("@SUBJ @+FMAINV @ADVL @DN> @<P @PUNCT", parses.get(0));
        assertTrue(parses.contains("@NN> @SUBJ @+FMAINV @DN> @OBJ @PUNCT"), parses.toString());
        assertTrue(parses.contains("@+FMAINV @OBJ @ADVL @DN> @<P @PUNCT"), parses.toString());
    }

    @Test
    void theRulesFindClauses() {
        assertEquals(
                List.of("@DN> @SUBJ @< @SUBJ @+FMAINV @DN> @OBJ @> @+FMAINV @/ @CS @SUBJ @+FAUXV @-FMAINV @PUNCT"),
                parses("The woman who wrote the letter says that she will come.", "--limit=1"));
    }

    @Test
    void theDictionaryOffersWhatALinguistWould() {
        String stream = Run.piped("From 02/13/2001", "parse").output();
        assertTrue(stream.contains("\"from\" ADP") && stream.contains(" NUM "), stream);
        assertFalse(stream.substring(0, stream.indexOf("02/13")).matches("(?s).* (PROPN|ADV) .*"), stream);
    }

    @Test
    void theLibraryHasTheSameWeights() {
        assertEquals(
                "[Dogs NOUN @SUBJ, chase VERB @+FMAINV, cats NOUN @OBJ, . PUNCT @PUNCT]",
                Tagger.english()
                        .withWeights(Weights.LEXICAL)
                        .tag("Dogs chase cats.")
                        .get(0)
                        .toString());
    }
}
