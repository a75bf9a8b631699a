package org.fsig.tagger.morphology;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lemmas of words that the treebank does not have. */
class LemmaTest {
    private static final String PAST = "VERB Tense=Past VerbForm=Fin";

    /** Each word is a form, a lemma and tags. */
    private static Analyzer trainedOn(String... words) {
        return Analyzer.train(List.of(new Sentence(
                new Place("test"),
                Arrays.stream(words)
                        .map(word -> List.of(word.split(" ", -1)))
                        .map(parts -> new Word(parts.get(0), Blank.SPACE)
                                .withReadings(List.of(new Reading(parts.get(1), parts.subList(2, parts.size()), null))))
                        .toList())));
    }

    private static String lemma(Analyzer analyzer, String form, String tags) {
        int tagSet = analyzer.tagSets().numberOf(List.of(tags.split(" ", -1)));
        return analyzer.analyse(form).readingOf(tagSet).lemma();
    }

    @Test
    void aRareTagSetTakesTheEditsOfItsInflection() {
        Analyzer analyzer = trainedOn(
                "walked walk " + PAST,
                "jumped jump " + PAST,
                "sized size " + PAST,
                "wnet go " + PAST + " Typo=Yes",
                "was be " + PAST + " Person=1");
        assertEquals("dockerize", lemma(analyzer, "dockerized", PAST + " Typo=Yes"));
        assertEquals("blorf", lemma(analyzer, "blorfed", PAST + " Person=1"));
    }

    @Test
    void theTreebankChoosesAmongTheLemmasOfTheDictionary() {
        String plural = "NOUN Number=Plur";
        Analyzer analyzer = trainedOn(
                "dogs dog " + plural,
                "cats cat " + plural,
                "cows cow " + plural,
                "hens hen " + plural,
                "crisis crisis NOUN Number=Sing");
        assertEquals("crisis", lemma(analyzer, "crises", plural));
    }

    @ParameterizedTest
    @CsvSource({
        "McDonald, PROPN Number=Sing, McDonald",
        "MCDONALD, PROPN Number=Sing, Mcdonald",
        "Alaskan, NOUN Number=Sing, Alaskan",
        "alaskan, NOUN Number=Sing, Alaskan",
        "QZRT, NOUN Number=Sing, QZRT",
        "TABLE, NOUN Number=Sing, table",
        "Blorf, NOUN Number=Sing, blorf"
    })
    void namesAndAcronymsKeepTheirCapitals(String form, String tags, String lemma) {
        String noun = " NOUN Number=Sing";
        Analyzer analyzer = trainedOn(
                "Dog dog" + noun,
                "CAT cat" + noun,
                "cow cow" + noun,
                "hen hen" + noun,
                "PIG pig" + noun,
                "Fox fox" + noun,
                "Texan Texan" + noun,
                "XZQ XZQ" + noun,
                "horse horse" + noun,
                "goat goat" + noun,
                "Mcdonald Mcdonald PROPN Number=Sing");
        assertEquals(lemma, lemma(analyzer, form, tags));
    }
}
