package org.fsig.tagger.segment;

import static org.fsig.tagger.segment.WordList.ABBREVIATIONS;
import static org.fsig.tagger.segment.WordList.AFTER_NUMBERS;
import static org.fsig.tagger.segment.WordList.BEFORE_NUMBERS;
import static org.fsig.tagger.segment.WordList.NEVER_FINAL;
import static org.fsig.tagger.segment.WordList.OFTEN_FINAL;
import static org.fsig.tagger.segment.WordList.OPENERS;

import java.util.function.Predicate;
import org.fsig.base.Characters;

/**
 * Decides whether a word with a full stop is an abbreviation, and whether the sentence ends there too.
 *
 * @param isKnown whether the model's lexicon has a word, given in lower case
 */
record Abbreviations(LanguageLists lists, ListedWords userWords, Predicate<String> isKnown) {
    /** An unknown word is not taken for an abbreviation if it has more letters than this. */
    private static final int MAX_GUESS_LENGTH = 7;

    private static final int MAX_LENGTH = 24;

    /** The index after the last full stop of the letters and full stops that start here, or -1. */
    static int endOfCandidate(String text, int start) {
        if (!Forms.hasLetterAt(text, start)) {
            return -1;
        }
        int end = -1;
        int last = Math.min(text.length(), start + MAX_LENGTH);
        for (int at = start + 1; at < last; at++) {
            char c = text.charAt(at);
            if (c == '.' && text.charAt(at - 1) != '.') {
                end = at + 1;
            } else if (!Characters.isLetter(c) && c != '\'') {
                break;
            }
        }
        return end > 0 && text.startsWith("..", end) ? -1 : end;
    }

    /**
     * Whether a sentence ends after the word, or {@link BreakDecision#OPEN} if it is not known to be an abbreviation.
     *
     * @param previous the token before it, or the empty string
     * @param next the text that follows it, which is empty at the end of a paragraph
     * @param edited whether the writer starts sentences with capitals
     */
    BreakDecision judge(String previous, String word, String next, boolean edited) {
        int listed = lists.havingInAnyCase(word);
        if (NEVER_FINAL.isAmong(listed) && !isInitial(word)) {
            return BreakDecision.NO_BREAK;
        }
        boolean oftenFinal = OFTEN_FINAL.isAmong(listed);
        if (oftenFinal || isSure(word, listed)) {
            return breakIf(next.isEmpty() || opens(next) || (oftenFinal && mayOpen(next)));
        }
        if (lists.isEmpty(OPENERS)) {
            return BreakDecision.OPEN;
        }
        if (previous.endsWith("°")) {
            return Forms.startsInLowerCase(next) ? BreakDecision.OPEN : BreakDecision.BREAK;
        }
        if (isInitial(word)) {
            return judgeInitial(previous, word, next, edited);
        }
        boolean lowerCaseFollows = Forms.startsInLowerCase(next);
        boolean numberFollows = !next.isEmpty() && (Characters.isDigit(next.charAt(0)) || "§#".contains(next));
        int listedExactly = listed == 0 ? 0 : lists.having(word);
        boolean goesOn = (BEFORE_NUMBERS.isAmong(listed) && (numberFollows || isRoman(next)))
                || (BEFORE_NUMBERS.isAmong(listedExactly) && (edited || Forms.isCapitalised(word)) && lowerCaseFollows)
                || (AFTER_NUMBERS.isAmong(listedExactly) && Forms.endsWithDigit(previous) && lowerCaseFollows)
                || (edited && (lowerCaseFollows || numberFollows) && isUnknown(word))
                || (!next.isEmpty() && next.charAt(0) == ',' && word.length() <= MAX_GUESS_LENGTH);
        if (goesOn) {
            return BreakDecision.NO_BREAK;
        }
        return (word.length() == 2 && opens(next)) ? BreakDecision.BREAK : BreakDecision.OPEN;
    }

    private BreakDecision judgeInitial(String previous, String initial, String next, boolean edited) {
        boolean isLabel = lists.hasInAnyCase(WordList.LABELS, previous);
        if (next.isEmpty() || opens(next) || (isLabel && mayOpen(next))) {
            return BreakDecision.BREAK;
        }
        // A letter that is also a word may well end a sentence, as in "so did I."
        boolean mayBeWord = lists.has(BEFORE_NUMBERS, initial)
                && Forms.startsInLowerCase(previous)
                && !lists.has(WordList.LINKING_WORDS, previous);
        return mayBeWord || (!edited && !Forms.isCapitalised(next)) ? BreakDecision.OPEN : BreakDecision.NO_BREAK;
    }

    /** Whether a number after the word may belong to it, as in "Fig. 3" and "v. 2.0". */
    boolean mayPrecedeNumber(String word) {
        int listed = lists.havingInAnyCase(word);
        return NEVER_FINAL.isAmong(listed) || BEFORE_NUMBERS.isAmong(listed) || ABBREVIATIONS.isAmong(listed);
    }

    /** Whether the word is an abbreviation wherever it stands, given the lists that have it in any case. */
    private boolean isSure(String word, int listed) {
        return (ABBREVIATIONS.isAmong(listed) && !isInitial(word))
                || userWords.has(word)
                || (isDotted(word) && !lists.isEmpty(OPENERS));
    }

    /** Whether this is a name such as Li or Jo, which the classifier would take for a title by its shape. */
    boolean isShortName(String word) {
        return word.length() == 2
                && !lists.isEmpty(OPENERS)
                && Forms.isCapitalised(word)
                && Characters.isLowerCase(word.charAt(1))
                && !isSureOrOftenFinal(word + ".");
    }

    private boolean isSureOrOftenFinal(String word) {
        int listed = lists.havingInAnyCase(word);
        return isSure(word, listed) || OFTEN_FINAL.isAmong(listed);
    }

    private boolean isUnknown(String word) {
        String letters = word.substring(0, word.length() - 1);
        return letters.length() <= MAX_GUESS_LENGTH
                && Chunk.isPlainWord(letters)
                && !Forms.isInCapitals(letters)
                && !isKnown.test(Forms.lower(letters));
    }

    /** Whether the text starts with a word that shows a new sentence. */
    boolean opens(String text) {
        String word = firstWord(text);
        return Forms.isCapitalised(word)
                && (word.length() == 1 || !Forms.isInCapitals(word))
                && lists.has(OPENERS, Forms.lower(word));
    }

    private boolean mayOpen(String text) {
        String word = firstWord(text);
        return Forms.isCapitalised(word) && !Forms.isInCapitals(word) && !lists.has(WordList.CONTINUERS, word);
    }

    /** The letters after any quotes or emphasis. It is empty if they begin a compound or an abbreviation. */
    private String firstWord(String text) {
        int start = 0;
        while (start < text.length() && PunctuationMarks.isQuoteOrEmphasis(text.charAt(start))) {
            start++;
        }
        int end = start;
        while (end < text.length() && Characters.isLetter(text.charAt(end))) {
            end++;
        }
        String word = text.substring(start, end);
        boolean abbreviates = text.startsWith(".", end) && (word.length() == 1 || isSureOrOftenFinal(word + "."));
        return abbreviates || text.startsWith("-", end) ? "" : word;
    }

    private static boolean isInitial(String word) {
        return word.length() == 2 && Forms.isCapitalised(word);
    }

    /** Whether the word is like U.S., e.g. and Ph.D.: at most one part has several letters, and is capitalised. */
    private static boolean isDotted(String word) {
        int parts = 0;
        int longParts = 0;
        for (int start = 0, dot; (dot = word.indexOf('.', start)) >= 0; start = dot + 1) {
            parts++;
            if (dot - start > 1) {
                longParts += dot - start <= 2 && Characters.isUpperCase(word.charAt(start)) ? 1 : 2;
            }
        }
        return parts > 1 && longParts <= 1;
    }

    private static boolean isRoman(String text) {
        int end = 0;
        while (end < text.length() && "IVX".indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return end > 0 && !text.startsWith("I'") && !text.equals("I") && !Forms.hasLetterAt(text, end);
    }

    private static BreakDecision breakIf(boolean ends) {
        return ends ? BreakDecision.BREAK : BreakDecision.NO_BREAK;
    }
}
