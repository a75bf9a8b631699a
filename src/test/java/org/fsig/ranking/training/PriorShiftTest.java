package org.fsig.ranking.training;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fsig.io.Place;
import org.fsig.morphology.TagSets;
import org.fsig.ranking.training.Example.Target;
import org.fsig.sentence.Blank;
import org.fsig.sentence.Reading;
import org.fsig.sentence.Sentence;
import org.fsig.sentence.Word;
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
