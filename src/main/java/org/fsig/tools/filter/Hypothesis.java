package org.fsig.tools.filter;

import java.util.List;
import java.util.regex.Pattern;
import org.fsig.base.Place;

/**
 * A string of words on a line of input.
 *
 * @param id the name that the line gives, or else the line's number
 * @param utterance the id that the hypothesis shares with its rivals
 * @param rank the place among those rivals according to its id, or {@link #NO_RANK}
 * @param score the total of its scores as they are written, or 0 if it has none
 * @param kind what the form of the line says about that score
 */
public record Hypothesis(
        String id, String utterance, int rank, List<String> words, double score, ScoreKind kind, Place place) {
    public static final int NO_RANK = -1;

    private static final Pattern SPACE = Pattern.compile("\\s+", Pattern.UNICODE_CHARACTER_CLASS);

    public static List<String> split(String text) {
        return SPACE.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    }

    /** Reads a hypothesis from a line that is nothing but words. */
    public static Hypothesis ofLine(String line, Place place) {
        return ofWords(Integer.toString(place.line()), split(line), place);
    }

    /** Creates a hypothesis that has no rivals and no score. */
    public static Hypothesis ofWords(String id, List<String> words, Place place) {
        return new Hypothesis(id, id, NO_RANK, words, 0, ScoreKind.COST, place);
    }

    /**
     * Where a character of the words, joined by single spaces, stands in the line that they came from. Both offsets
     * count code points. The words are matched from the end of the line, since the id comes first.
     */
    public int offsetIn(String line, int offset) {
        String joined = String.join(" ", words);
        int target = joined.offsetByCodePoints(0, offset);
        int inJoined = joined.length() + 1;
        int inLine = line.length();
        for (int i = words.size() - 1; inJoined > target; i--) {
            String word = words.get(i);
            inJoined -= word.length() + 1;
            inLine = line.lastIndexOf(word, inLine - word.length());
        }
        return line.codePointCount(0, inLine + target - inJoined);
    }
}
