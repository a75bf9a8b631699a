package org.fsig.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.fsig.format.cg.CgWriter;
import org.fsig.format.conllu.Subreadings;
import org.fsig.run.Quiet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {
    private static final List<String> PIECES = List.of(
            "a", "é", "\"", "'", "\\", " ", "_", "#", "+", "^", "$", "/", "<", ">", "[", "]", "|", "=", "@", "*",
            "\u2028", "😀", "\1", "\37");
    private static final List<String> TAGS = List.of("N", "Sg", "Case=Acc,Dat", "<SVO>", "<W:1.5>", "a|b", "x,y", "$");
    private static final List<String> SPACES = List.of(" ", " ", "", "\n", "\t ", "\u00a0");

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static String text(List<String> pieces, int longest, Random random) {
        return random.ints(1 + random.nextInt(longest), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
    }

    private static Reading reading(Random random, boolean last) {
        List<String> tags = random.ints(1 + random.nextInt(3), 0, TAGS.size())
                .mapToObj(TAGS::get)
                .toList();
        String function = last && random.nextBoolean() ? pick(List.of("@<P", "@OBJ/-F", "@DN>"), random) : null;
        return new Reading(
                text(PIECES, 4, random), tags, function, random.nextInt(5) == 0 ? reading(random, false) : null);
    }

    private static Sentence sentence(Random random) {
        List<Word> words = new ArrayList<>();
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            List<Reading> readings = new ArrayList<>();
            for (int count = random.nextInt(3); count > 0; count--) {
                readings.add(reading(random, true));
            }
            List<String> markup = random.nextInt(4) == 0 ? List.of("<" + text(PIECES, 3, random) + ">") : List.of();
            boolean bounded = left > 1 && !readings.isEmpty() && random.nextBoolean();
            words.add(new Word(
                    text(PIECES, 4, random),
                    readings,
                    bounded ? List.of(Boundary.INNER.get(1 + random.nextInt(3))) : Boundary.INNER,
                    new Blank(pick(SPACES, random), markup, Verbatim.NONE),
                    null,
                    Link.NONE,
                    random.nextInt(4) == 0 ? Map.of("note", text(PIECES, 3, random)) : Map.of()));
        }
        return new Sentence(new Place("random"), words);
    }

    /** All that a word says, without how its blank was spelt, and without whether a plain boundary was stated. */
    private static List<List<Object>> content(List<Sentence> sentences) {
        return sentences.stream()
                .map(Subreadings::fromRanges)
                .flatMap(sentence -> sentence.words().stream())
                .map(word -> List.of(
                        word.form(),
                        word.readings(),
                        CgWriter.isWorthWriting(word.boundaries()) ? word.boundaries() : "plain",
                        word.after().space(),
                        word.after().markup(),
                        word.fields()))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(
            names = {"TEXT", "HTML", "MARKDOWN", "CSV", "TSV"},
            mode = EnumSource.Mode.EXCLUDE)
    void awkwardWordsSurvive(Format format) {
        for (long seed = 0; seed < 2000; seed++) {
            List<Sentence> sentences = List.of(sentence(new Random(seed)));
            String written = Streams.write(format, sentences);
            List<Sentence> read = Streams.read(format, written);
            assertEquals(content(sentences), content(read), "seed " + seed + ":\n" + written);
            assertEquals(written, Streams.write(format, read), "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource(
            names = {"APERTIUM", "HTML", "MARKDOWN", "CSV", "TSV"},
            mode = EnumSource.Mode.EXCLUDE)
    void rawTextComesBack(Format through) {
        List<String> pieces = new ArrayList<>(PIECES);
        pieces.addAll(
                List.of("The ", "can't", ". ", "\n", "\r\n\r\n", "\t", "\u00a0", "e\u0301", "’s", "中文。", "a@b.org"));
        for (long seed = 0; seed < 500; seed++) {
            String text = text(pieces, 25, new Random(seed)) + "x\n";
            String written = Streams.convert(Format.TEXT, through, text);
            assertEquals(text, Streams.convert(through, Format.TEXT, written), "seed " + seed + ":\n" + written);
        }
    }

    @Test
    void eachFormatIsToldFromItsFirstLines() {
        String text = "Prices: \"<5>\" or $3^2/4$.\n";
        List<Sentence> analysed = Streams.read(Format.CG, "<p>\n\"<a>\"\n\t\"a\" N\n");
        assertEquals(Format.TEXT, Format.guess(Quiet.FILES.open(text, "in")));
        for (Format format : List.of(Format.CG, Format.APERTIUM, Format.CONLLU, Format.JSONL)) {
            assertEquals(format, Format.guess(Quiet.FILES.open(Streams.write(format, analysed), "in")));
        }
    }
}
