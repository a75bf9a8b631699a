package org.fsig.training.neural;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.tagger.morphology.TagSets;
import org.fsig.training.neural.Example.Target;
import org.junit.jupiter.api.Test;

class PriorShiftTest {
    private static final TagSets TAG_SETS = TagSets.of(List.of(new Sentence(
            new Place("test"),
            Stream.of("NOUN Sing", "NOUN Plur", "PROPN", "VERB")
                    .map(tags -> new Word("w", Blank.SPACE).withReadings(List.of(new Reading("w", split(tags), null))))
                    .toList())));

    private static List<String> split(String tags) {
        return List.of(tags.split(" ", -1));
    }

    private static int number(String tags) {
        return TAG_SETS.numberOf(split(tags));
    }

    private static List<Example> wordsWith(String... tagSets) {
        return List.of(new Example(
                List.of(),
                Arrays.stream(tagSets)
                        .map(tags -> new Target(null, number(tags), 0, 0, 0, 0, null))
                        .toList()));
    }

    @Test
    void allTagSetsOfAPartOfSpeechGetTheLogOfItsRatio() {
        float[] shifts = PriorShift.between(
                wordsWith("NOUN Sing", "NOUN Plur", "VERB", "VERB"),
                wordsWith("NOUN Sing", "NOUN Sing", "NOUN Sing", "VERB"),
                TAG_SETS);
        assertEquals(Math.log(1.5), shifts[number("NOUN Sing")], 1e-6);
        assertEquals(Math.log(1.5), shifts[number("NOUN Plur")], 1e-6);
        assertEquals(Math.log(0.5), shifts[number("VERB")], 1e-6);
    }

    @Test
    void aPartOfSpeechThatTheExtraDataLacksGetsABoundedShift() {
        float[] shifts = PriorShift.between(wordsWith("PROPN", "VERB"), wordsWith("VERB"), TAG_SETS);
        assertEquals(-1, shifts[number("PROPN")]);
    }
}
