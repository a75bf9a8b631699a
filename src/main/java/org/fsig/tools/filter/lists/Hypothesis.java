package org.fsig.tools.filter.lists;

import java.util.List;
import java.util.regex.Pattern;
import org.fsig.base.Place;

/**
 * A string of words on a line of input.
 *
 * @param line the line as it was read
 * @param id the name that the line gives, or else the line's number
 * @param utterance the id that the hypothesis shares with its rivals
 * @param rank the place among those rivals according to its id, or {@link #NO_RANK}
 * @param score the total of its scores as they are written, or {@link #NO_SCORE}
 * @param kind what the form of the line says about that score
 */
public record Hypothesis(
        String line,
        String id,
        String utterance,
        int rank,
        List<String> words,
        double score,
        ScoreKind kind,
        Place place) {
    public static final int NO_RANK = -1;
    static final double NO_SCORE = Double.NaN;

    private static final Pattern SPACE = Pattern.compile("\\s+", Pattern.UNICODE_CHARACTER_CLASS);

    public static List<String> split(String text) {
        return SPACE.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    }

    /** Reads a hypothesis from a line that is nothing but words. */
    public static Hypothesis ofLine(String line, Place place) {
        return ofWords(line, Integer.toString(place.line()), split(line), place);
    }

    /** Creates a hypothesis that has no rivals and no score. */
    public static Hypothesis ofWords(String line, String id, List<String> words, Place place) {
        return new Hypothesis(line, id, id, NO_RANK, words, NO_SCORE, ScoreKind.COST, place);
    }

    boolean hasScore() {
        return !Double.isNaN(score);
    }

    /** This hypothesis with its whole id as the name of its utterance. */
    Hypothesis unranked() {
        return new Hypothesis(line, id, id, NO_RANK, words, score, kind, place);
    }

    /**
     * Where a character of the words, joined by single spaces, stands in the line that they came from. Both offsets
     * count code points. The words are matched from the end of the line, since the id comes first.
     */
    public int offsetInLine(int offset) {
        String joined = String.join(" ", words);
        int target = joined.offsetByCodePoints(0, offset);
        int inJoined = joined.length() + 1;
        int inLine = line.length();
        for (int i = words.size() - 1; inJoined > target; i--) {
            String word = words.get(i);
            inJoined -= word.length() + 1;
            // A word is not found if a table has doubled its quotes.
            inLine = Math.max(0, line.lastIndexOf(word, inLine - word.length()));
        }
        return line.codePointCount(0, inLine + target - inJoined);
    }
}
