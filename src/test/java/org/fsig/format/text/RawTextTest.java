package org.fsig.format.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.format.Streams;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.ReadingOptions.LineBreaks;
import org.fsig.run.Quiet;
import org.fsig.run.RunContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RawTextTest {
    private static String cut(String text, LineBreaks lineBreaks, boolean tokenised) {
        return Streams.read(Format.TEXT, Quiet.FILES.open(text, "in"), new ReadingOptions(null, lineBreaks, tokenised))
                .stream()
                .map(sentence -> String.join(" ", sentence.forms()))
                .collect(Collectors.joining(" | "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            Dr. Lee isn't here. She’s in the U.S. now. :: Dr. Lee is n't here . | She ’s in the U.S. now .
            It costs $1,250.50 (or 20% less) on 3/4/2021 at 10:30. :: \
            It costs $ 1,250.50 ( or 20 % less ) on 3/4/2021 at 10:30 .
            See https://example.org/a_(b)?c=1, or mail ann.lee@example.org. :: \
            See https://example.org/a_(b)?c=1 , or mail ann.lee@example.org .
            so good👍🏽👨‍👩‍👧 :: so good 👍🏽 👨‍👩‍👧
            "Why?" he asked. We cannot say. :: " Why ? " he asked . | We can not say .
            """)
    void findsWordsAndSentences(String text, String expected) {
        assertEquals(expected, cut(text, LineBreaks.MAYBE, false));
    }

    @Test
    void lineBreaksMeanWhatTheOptionSays() {
        String text = "We saw the\nboat. It sank\n\nso we left";
        assertEquals("We saw the boat . | It sank | so we left", cut(text, LineBreaks.NEVER, false));
        assertEquals("We saw the boat . | It sank | so we left", cut(text, LineBreaks.MAYBE, false));
        assertEquals("We saw the | boat . | It sank | so we left", cut(text, LineBreaks.ALWAYS, false));
        assertEquals("We saw the | boat. It sank | so we left", cut(text, LineBreaks.ONLY, true));
        assertEquals("Ferry times | The boat is late", cut("Ferry times\nThe boat is late", LineBreaks.MAYBE, false));
    }

    @Test
    void anOverlongSentenceIsSplitWithAWarningAndLosesNoWord() {
        List<String> warnings = new ArrayList<>();
        var lines = new RunContext(warnings::add).open("and so ".repeat(1250), "in");
        List<Sentence> sentences = Streams.read(Format.TEXT, lines, ReadingOptions.DEFAULT);
        assertEquals(
                List.of(1000, 1000, 500),
                sentences.stream().map(sentence -> sentence.words().size()).toList());
        assertTrue(warnings.get(0).startsWith("in:1: a sentence is longer than 1000 words"), warnings.toString());
    }
}
