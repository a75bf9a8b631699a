package org.fsig.tagger.segment;

import java.util.ArrayList;
import java.util.List;
import org.fsig.tagger.segment.LineMarkers.Kind;

/**
 * Tells the line breaks that a writer meant from those that wrapping made, in any language. A break is due to wrapping
 * if the next word would not have fitted on the line, at the width that the neighbouring lines show. Such a break
 * counts as a space, so that a text has the same sentences at any width. Not thread-safe.
 */
final class Layout {
    /** How many lines after a break, and before it, show the width and whether this is a list. */
    private static final int AHEAD = 3;

    private static final int BEHIND = 8;

    /** A longer line is taken to be unwrapped. Look-ahead stops at it, so that it need not be held in memory whole. */
    private static final int WIDEST = 160;

    /** Narrower lines are an address or a signature, unless they show signs of prose. */
    private static final int NARROWEST = 32;

    /** Text in a proportional font, or with balanced lines, may break at this share of its width. */
    private static final double RAGGED = 0.6;

    /** The raggedness limit for the first line of a paragraph, which is more likely to be a heading. */
    private static final double RAGGED_FIRST_LINE = 0.75;

    // What a break adds to the log odds that a sentence ends.
    private static final float DELIBERATE = 8;
    private static final float DOUBTFUL = 1.5f;

    private final LanguageLists lists;
    private final Abbreviations abbreviations;

    /** The recent lines of the paragraph. */
    private final List<Line> lines = new ArrayList<>();

    private int lineCount;

    Layout(LanguageLists lists, Abbreviations abbreviations) {
        this.lists = lists;
        this.abbreviations = abbreviations;
    }

    Line startLine(int quoteDepth, boolean followsBlank) {
        var line = new Line(lineCount++, quoteDepth, followsBlank);
        lines.add(line);
        return line;
    }

    void endParagraph() {
        lines.clear();
    }

    /** Drops the lines that no later decision needs, given that all breaks before this line are decided. */
    void forgetBefore(Line line) {
        lines.subList(0, Math.max(0, positionOf(line) - BEHIND)).clear();
    }

    /** Whether enough has been read to judge the break before the line. */
    boolean canJudge(Line line) {
        int position = positionOf(line);
        for (int i = position; i < lines.size(); i++) {
            if (i == position + AHEAD || lines.get(i).length > WIDEST) {
                return true;
            }
        }
        return false;
    }

    /** The amount, possibly infinite, that a line break adds to the log odds that a sentence ends there. */
    float oddsBefore(Line line) {
        int position = positionOf(line);
        Line above = lines.get(position - 1);
        if (line.followsBlank || startsBlock(above, line)) {
            return Float.POSITIVE_INFINITY;
        }
        Neighbours around = neighbours(position);
        boolean isFull = isFull(above, line, around, position == 1);
        if (startsItem(above, line, isFull, around.hasSameMarker)) {
            return Float.POSITIVE_INFINITY;
        }
        if (endsInsidePhrase(above)) {
            return Float.NEGATIVE_INFINITY;
        }
        if (Forms.startsInLowerCase(line.first) || (around.isProse && lists.has(WordList.OPENERS, above.last))) {
            return 0;
        }
        if (line.quoteDepth != above.quoteDepth) {
            return Float.POSITIVE_INFINITY;
        }
        return isFull ? afterFullLine(above, line, around, position == 1) : DELIBERATE;
    }

    /** Whether wrapping can explain why the first word of a line is not on the line above. */
    private static boolean isFull(Line above, Line line, Neighbours around, boolean aboveIsFirst) {
        int needed = above.length + 1 + line.first.length();
        if (above.length > WIDEST || (!around.isProse && needed <= NARROWEST)) {
            return false;
        }
        boolean shouts = areInCapitals(above, line);
        if (shouts || around.isProse) {
            return needed > ((aboveIsFirst && !shouts) ? RAGGED_FIRST_LINE : RAGGED) * around.width;
        }
        return needed > around.width;
    }

    /** In text that is all in capitals, no line starts in lower case to show that it is prose. */
    private static boolean areInCapitals(Line above, Line line) {
        return !above.hasLowerCaseWord()
                && !line.hasLowerCaseWord()
                && Forms.isInCapitals(above.last)
                && Forms.isInCapitals(line.first);
    }

    /** The longest line always looks full, even if it is a heading or one of a series of unpunctuated lines. */
    private float afterFullLine(Line above, Line line, Neighbours around, boolean aboveIsFirst) {
        boolean isOneTitle = !line.hasLowerCaseWord() && (!above.hasLowerCaseWord() || above.isHeadline());
        if (!Character.isLetterOrDigit(above.lastCharacter())
                || !Forms.isCapitalised(line.first)
                || line.first.endsWith(".")
                || areInCapitals(above, line)
                || (isOneTitle && !around.hasShortLine)) {
            return 0;
        }
        boolean opens = line.first.length() > 1 && abbreviations.opens(line.first);
        if (aboveIsFirst && above.isHeadline() && (opens || !around.isProse)) {
            return Float.POSITIVE_INFINITY;
        }
        if (around.isProse) {
            return (opens && above.length + 1 + line.first.length() <= around.width) ? DELIBERATE : 0;
        }
        return (opens || around.hasShortLine) ? DELIBERATE : DOUBTFUL;
    }

    private static boolean startsBlock(Line above, Line line) {
        Kind upper = above.marker();
        Kind lower = line.marker();
        boolean isWrappedComment = upper == Kind.HEADING
                && lower == Kind.HEADING
                && above.first.equals(line.first)
                && Forms.startsInLowerCase(line.second);
        boolean areTableRows = above.secondColumn > 0 && above.secondColumn == line.secondColumn;
        return !isWrappedComment && (areTableRows || standsAlone(upper) || standsAlone(lower) || lower == Kind.BULLET);
    }

    private static boolean standsAlone(Kind marker) {
        return marker == Kind.HEADING || marker == Kind.RULE || marker == Kind.TABLE_ROW;
    }

    /** Wrapping can put a dash or a number at the start of a line, so those need a second sign of a list. */
    private boolean startsItem(Line above, Line line, boolean aboveIsFull, boolean hasSameMarker) {
        boolean isIntroduced = ".:".indexOf(above.lastCharacter()) >= 0 && !abbreviations.mayPrecedeNumber(above.last);
        return switch (line.marker()) {
            case DASH -> !aboveIsFull || hasSameMarker || isIntroduced;
            case NUMBER ->
                !aboveIsFull
                        || (hasSameMarker && (above.marker() == Kind.NUMBER || !endsInsidePhrase(above)))
                        || (isIntroduced && Forms.isCapitalised(line.second));
            case FIELD -> hasSameMarker;
            default -> false;
        };
    }

    private boolean endsInsidePhrase(Line line) {
        String last = line.last;
        return (PunctuationMarks.isHyphen(line.lastCharacter())
                        && last.length() > 1
                        && Forms.hasLetterAt(last, last.length() - 2))
                || (last.length() > 1
                        ? lists.hasInAnyCase(WordList.LINKING_WORDS, last)
                        : lists.has(WordList.LINKING_WORDS, last));
    }

    private Neighbours neighbours(int position) {
        Line line = lines.get(position);
        var around = new Neighbours();
        int shortest = Integer.MAX_VALUE;
        for (int i = Math.max(0, position - BEHIND); i < Math.min(lines.size(), position + AHEAD); i++) {
            Line other = lines.get(i);
            // A line of one chunk may be an address that is too long to wrap.
            if (other.chunkCount > 1) {
                around.width = Math.max(around.width, Math.min(other.length, WIDEST));
            }
            if (i > 0 && i > position - BEHIND && ".?!".indexOf(lines.get(i - 1).lastCharacter()) < 0) {
                shortest = Math.min(shortest, lines.get(i - 1).length + 1 + other.first.length());
            }
            around.isProse |= other.hasInnerStop
                    || (i > 0 && other.marker() == Kind.NONE && Forms.startsInLowerCase(other.first))
                    || (i > 0 && endsInsidePhrase(lines.get(i - 1)));
            around.hasSameMarker |=
                    i != position && other.marker() == line.marker() && areAlike(other.first, line.first);
            if (i >= position && other.length > WIDEST) {
                break;
            }
        }
        around.hasShortLine = shortest <= RAGGED_FIRST_LINE * around.width;
        return around;
    }

    private static boolean areAlike(String marker, String other) {
        return marker.charAt(marker.length() - 1) == other.charAt(other.length() - 1);
    }

    private int positionOf(Line line) {
        return line.index - lines.get(0).index;
    }

    /** The evidence of the lines around a break. */
    private static final class Neighbours {
        int width;

        /** Whether one of them is too short to have been wrapped, and yet ends no sentence or paragraph. */
        boolean hasShortLine;

        /** Whether sentences seem to run across lines: one starts in lower case, or a sentence ends inside one. */
        boolean isProse;

        /** Whether another starts with the same kind of marker as the line after the break. */
        boolean hasSameMarker;
    }
}
