package org.fsig.format.conllu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fsig.base.Characters;
import org.fsig.document.Blank;
import org.fsig.document.Fields;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/**
 * Converts between the two ways to write a token of several words: as one cohort with subreadings, which CG and
 * Apertium do, and as a range of words, which CoNLL-U does. The last word has the function and the head.
 */
public final class Subreadings {
    /** The columns of a range that stood for a cohort. Only such a range becomes a cohort again. */
    private static final String MARKED_RANGE = "_\t".repeat(7) + "Subreadings=Yes";

    private Subreadings() {}

    /** Splits each word that has one analysis, with subreadings. */
    public static Sentence toRanges(Sentence sentence) {
        List<Word> words = sentence.words();
        if (!hasSubreadings(words) || words.stream().anyMatch(Subreadings::refersToIds)) {
            return sentence;
        }
        List<Word> split = new ArrayList<>();
        int[] newIds = new int[words.size() + 1];
        for (int i = 0, rangeEnd = 0; i < words.size(); i++) {
            Word word = words.get(i);
            rangeEnd = word.range() != null ? i + word.tokenLength() : rangeEnd;
            split.addAll(i >= rangeEnd && canSplit(word) ? split(word) : List.of(word));
            newIds[i + 1] = split.size();
        }
        split.replaceAll(word -> renumber(word, newIds));
        for (int i = 0; i < words.size(); i++) {
            for (int part = newIds[i];
                    part < newIds[i + 1] - 1 && words.get(i).link().hasHead();
                    part++) {
                split.set(part, split.get(part).withLink(Link.NONE.withHead(newIds[i + 1])));
            }
        }
        return sentence.withWords(split);
    }

    private static boolean hasSubreadings(List<Word> words) {
        for (Word word : words) {
            if (!word.readings().isEmpty() && word.readings().get(0).previous() != null) {
                return true;
            }
        }
        return false;
    }

    private static boolean refersToIds(Word word) {
        return Stream.of(Fields.DEPS, Fields.EMPTY_BEFORE, Fields.EMPTY_AFTER).anyMatch(word.fields()::containsKey);
    }

    /** A compound is one word in CoNLL-U, and a range can hold no space. */
    private static boolean canSplit(Word word) {
        List<Reading> readings = word.readings();
        return !readings.isEmpty()
                && readings.get(0).previous() != null
                && Reading.endOfAlternatives(readings, 0) == readings.size()
                && word.form().chars().noneMatch(Characters::isSpace)
                && readings.get(0).parts().stream()
                        .allMatch(part ->
                                !part.lemma().isBlank() && part.tags().stream().noneMatch(Subreadings::keepsWordWhole));
    }

    private static boolean keepsWordWhole(String tag) {
        return tag.equalsIgnoreCase("cmp")
                || tag.startsWith("Cmp/")
                || tag.startsWith("compound")
                || tag.startsWith("@");
    }

    private static List<Word> split(Word word) {
        List<Reading> parts = word.readings().get(0).parts();
        List<Word> words = new ArrayList<>();
        for (Reading part : parts.subList(0, parts.size() - 1)) {
            words.add(new Word(formOf(part), Blank.NONE).withReadings(List.of(after(null, part))));
        }
        List<Reading> last =
                word.readings().stream().map(reading -> after(null, reading)).toList();
        words.add(
                new Word(formOf(last.get(0)), last, word.boundaries(), word.after(), null, word.link(), word.fields()));
        words.set(
                0,
                words.get(0)
                        .withRange(new Word.Range(word.form(), words.size()))
                        .with(Fields.RANGE_COLUMNS, MARKED_RANGE));
        return words;
    }

    /** A part has no form of its own, unless a tag gives one. */
    private static String formOf(Reading part) {
        return part.tags().stream()
                .filter(tag -> tag.length() > 4 && tag.startsWith("\"<") && tag.endsWith(">\""))
                .map(tag -> tag.substring(2, tag.length() - 2))
                .findFirst()
                .orElse(ConlluLine.unpadded(part.lemma()));
    }

    private static Reading after(@Nullable Reading previous, Reading part) {
        return new Reading(part.lemma(), part.tags(), part.function(), previous);
    }

    /** Undoes {@link #toRanges}. */
    public static Sentence fromRanges(Sentence sentence) {
        List<Word> words = sentence.words();
        if (!hasMarkedRange(words)) {
            return sentence;
        }
        List<Word> joined = new ArrayList<>();
        int[] newIds = new int[words.size() + 1];
        for (int i = 0, end; i < words.size(); i = end) {
            List<Word> token = words.subList(i, i + words.get(i).tokenLength());
            boolean joins = isMarked(words.get(i)) && canJoin(token);
            end = i + (joins ? token.size() : 1);
            joined.add(joins ? join(token) : words.get(i));
            Arrays.fill(newIds, i + 1, end + 1, joined.size());
        }
        joined.replaceAll(word -> renumber(word, newIds));
        return sentence.withWords(joined);
    }

    private static boolean hasMarkedRange(List<Word> words) {
        for (int i = 0, count = words.size(); i < count; i++) {
            if (isMarked(words.get(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isMarked(Word word) {
        return word.range() != null && MARKED_RANGE.equals(word.fields().get(Fields.RANGE_COLUMNS));
    }

    /** False if a later step has given the parts what subreadings cannot hold, such as functions. */
    private static boolean canJoin(List<Word> token) {
        return !token.get(token.size() - 1).readings().isEmpty()
                && token.subList(0, token.size() - 1).stream()
                        .allMatch(part -> part.readings().size() == 1
                                && part.readings().get(0).function() == null);
    }

    private static Word join(List<Word> token) {
        Reading earlier = null;
        for (Word part : token.subList(0, token.size() - 1)) {
            earlier = after(earlier, part.readings().get(0));
        }
        Word last = token.get(token.size() - 1);
        List<Reading> readings = new ArrayList<>();
        for (Reading reading : last.readings()) {
            readings.add(after(earlier, reading));
        }
        return new Word(
                token.get(0).surface(), readings, last.boundaries(), last.after(), null, last.link(), last.fields());
    }

    private static Word renumber(Word word, int[] newIds) {
        Link link = word.link();
        return link.isWithin(newIds.length - 1) ? word.withLink(link.withHead(newIds[link.head()])) : word;
    }
}
