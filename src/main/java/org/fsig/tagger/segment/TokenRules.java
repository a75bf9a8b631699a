package org.fsig.tagger.segment;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.Characters;

/** The cuts inside a chunk that need no learning, or that treebanks have too few examples of. */
record TokenRules(LanguageLists lists, Abbreviations abbreviations) {
    private static final int MAX_FOOTNOTE_LENGTH = 8;
    private static final int MAX_CODE_LENGTH = 64;

    /** The index at which a technical name that starts here ends, or -1 if none does. */
    int endOfName(String text, int start) {
        boolean followsWord =
                start > 0 && Characters.isLetterOrDigit(text.charAt(start - 1)) && text.charAt(start - 1) < 0x2e80;
        return !followsWord && mayHoldName(text, start) ? matchName(text, start) : -1;
    }

    /** The index at which a pattern of names that matches here ends, or -1. */
    int matchName(String text, int start) {
        Matcher name =
                Names.TECHNICAL.matcher(text).region(start, text.length()).useTransparentBounds(true);
        if (name.lookingAt()) {
            return name.end();
        }
        name.usePattern(Names.DOTTED).region(start, text.length());
        boolean isDotted = name.lookingAt()
                && (lists.hasInAnyCase(WordList.NAME_ENDINGS, name.group(2))
                        || (name.group(1).indexOf('.') >= 0 && name.group(2).length() > 1));
        return isDotted ? name.end() : -1;
    }

    /**
     * A quick test that spares most chunks the patterns. A name is an option, or it has one of these marks after
     * nothing but ASCII letters, digits, hyphens, tildes and full stops.
     */
    private static boolean mayHoldName(String text, int start) {
        int last = text.length() - 1;
        for (int at = start; at < last; at++) {
            char c = text.charAt(at);
            char next = text.charAt(at + 1);
            if (next == '+' || next == '#' || (c == '-' && at == start)) {
                return true;
            }
            if (c == '.' ? next == '_' || next == '-' || Characters.isLetterOrDigit(next) : isMarkOfName(c)) {
                return true;
            }
            if (c >= 0x80 || !(Characters.isLetterOrDigit(c) || c == '-' || c == '~' || c == '.')) {
                return false;
            }
        }
        return false;
    }

    private static boolean isMarkOfName(char c) {
        return c == '#' || c == ':' || c == '$' || c == '@' || c == '/' || c == '_';
    }

    /** Whether a token that started at one index ends at another, where two units meet. */
    BreakDecision cutAt(String text, int start, int at) {
        char left = text.charAt(at - 1);
        char right = text.charAt(at);
        if (standsAlone(left) || standsAlone(right)) {
            return left == right ? BreakDecision.NO_BREAK : BreakDecision.BREAK;
        }
        if (left == '\'' && lists.has(WordList.CLITICS, Forms.lower(text))) {
            return BreakDecision.NO_BREAK;
        }
        if (left == right && "'*&|=~".indexOf(left) >= 0) {
            return BreakDecision.NO_BREAK;
        }
        if ((right == '\'' && text.startsWith("''", at))
                || (left == '\'' && text.startsWith("''", at - 2))
                || isEdgeOfEmphasis(text, at)) {
            return BreakDecision.BREAK;
        }
        if ((left == '–' && Characters.isLetter(right)) || (right == '–' && Characters.isLetter(left))) {
            return BreakDecision.BREAK;
        }
        if (Characters.isDigit(left) && Character.getType(right) == Character.CURRENCY_SYMBOL) {
            return BreakDecision.BREAK;
        }
        if (Characters.isDigit(right) && endsWithSign(text, at)) {
            return BreakDecision.BREAK;
        }
        if (right == '.'
                && at + 1 == text.length()
                && at - start == 2
                && abbreviations.isShortName(text.substring(start, at))) {
            return BreakDecision.BREAK;
        }
        if ((left == '.' && right == '^') || (left == '^' && at >= 2 && text.charAt(at - 2) == '.')) {
            return BreakDecision.BREAK;
        }
        if (isInsideSymbol(text, at) || isInsideCode(text, start, at)) {
            return BreakDecision.NO_BREAK;
        }
        if (PunctuationMarks.isFootnoteMark(right)) {
            return beforeSuperscript(left, at - start);
        }
        if (Characters.isDigit(left) && Characters.isLetter(right) && Characters.isDigit(text.charAt(start))) {
            return afterNumber(text, start, at);
        }
        return isBeforeFootnote(text, at)
                        || isBeforeFootnote(text, at - 1)
                        || lacksSpace(text, at)
                        || lacksSpace(text, at - 1)
                ? BreakDecision.BREAK
                : BreakDecision.OPEN;
    }

    /** Whether the place is inside an arrow, a fraction or a date. */
    private static boolean isInsideSymbol(String text, int at) {
        char left = text.charAt(at - 1);
        char right = text.charAt(at);
        return ((left == '-' || left == '=') && right == '>')
                || (left == '/' && at >= 2 && Characters.isDigit(text.charAt(at - 2)) && Characters.isDigit(right))
                || (right == '/'
                        && at + 1 < text.length()
                        && Characters.isDigit(left)
                        && Characters.isDigit(text.charAt(at + 1)));
    }

    /**
     * Whether the place is inside a name of letters and digits, such as covid19 or 4x4. Only the list of units tells
     * these from amounts such as Rs100, so a language without that list leaves both to the classifier.
     */
    private boolean isInsideCode(String text, int start, int at) {
        return Characters.isLetterOrDigit(text.charAt(at - 1))
                && Characters.isLetterOrDigit(text.charAt(at))
                && !lists.isEmpty(WordList.UNITS)
                && endOfCode(text, start) > at
                && !lists.has(WordList.UNITS, text.substring(start, at));
    }

    /** The index at which a name that has a digit after a letter ends, or -1 if none starts here. */
    private static int endOfCode(String text, int start) {
        Matcher code = Names.CODE.matcher(text).region(start, Math.min(text.length(), start + MAX_CODE_LENGTH));
        return code.lookingAt() ? code.end() : -1;
    }

    /** Whether a sign of comparison or an ellipsis ends here. The heart {@code <3} is left to the classifier. */
    private static boolean endsWithSign(String text, int at) {
        boolean isHeart =
                text.startsWith("<3", at - 1) && text.chars().skip(at + 1L).noneMatch(Character::isDigit);
        return ("<>≤≥≈".indexOf(text.charAt(at - 1)) >= 0 && !isHeart) || text.startsWith("...", at - 3);
    }

    private static boolean standsAlone(char c) {
        return c == '…' || c == '—' || c == '―' || c == '`';
    }

    /** Whether emphasis marks open a word that starts here, or close a word or a sentence that ends here. */
    private static boolean isEdgeOfEmphasis(String text, int at) {
        char left = text.charAt(at - 1);
        char right = text.charAt(at);
        if (isEmphasis(left) == isEmphasis(right)) {
            return false;
        }
        int step = isEmphasis(right) ? 1 : -1;
        int beyond = isEmphasis(right) ? at : at - 1;
        while (beyond >= 0 && beyond < text.length() && isEmphasis(text.charAt(beyond))) {
            beyond += step;
        }
        char inside = isEmphasis(right) ? left : right;
        return (Characters.isLetterOrDigit(inside) || ".,!?".indexOf(inside) >= 0)
                && (beyond < 0 || beyond == text.length() || !Characters.isLetterOrDigit(text.charAt(beyond)));
    }

    private static boolean isEmphasis(char c) {
        return c == '*' || c == '_' || c == '~';
    }

    /** After a short token, as in km², a superscript is a power and not a footnote. */
    private static BreakDecision beforeSuperscript(char left, int tokenLength) {
        boolean isPower = Characters.isLetterOrDigit(left) && tokenLength <= 2;
        return (isPower || PunctuationMarks.isFootnoteMark(left)) ? BreakDecision.NO_BREAK : BreakDecision.BREAK;
    }

    /** A unit is split from its number. Other capitals make a name with it, as in 3DS. */
    private BreakDecision afterNumber(String text, int start, int at) {
        int end = at;
        while (Forms.hasLetterAt(text, end)) {
            end++;
        }
        boolean isWhole = text.substring(start, at).chars().noneMatch(Character::isLetter)
                && (end == text.length() || !Characters.isDigit(text.charAt(end)));
        if (!isWhole || lists.isEmpty(WordList.UNITS)) {
            return BreakDecision.OPEN;
        }
        String letters = text.substring(at, end);
        int dotted = Abbreviations.endOfCandidate(text, at);
        if (lists.has(WordList.UNITS, letters)
                || (dotted > 0 && lists.has(WordList.UNITS, text.substring(at, dotted)))) {
            return BreakDecision.BREAK;
        }
        return (at - start == 1 && Forms.isInCapitals(letters)) ? BreakDecision.NO_BREAK : BreakDecision.OPEN;
    }

    /** Whether this is a full stop between a word and the digits of a footnote, as in "fever.12". */
    private static boolean isBeforeFootnote(String text, int at) {
        return at >= 3
                && text.charAt(at) == '.'
                && at + 1 < text.length()
                && text.length() - at <= MAX_FOOTNOTE_LENGTH
                && Forms.endsWithDigit(text)
                && text.substring(at - 3, at).chars().allMatch(Character::isLowerCase)
                && text.substring(at + 1).chars().noneMatch(Character::isLetter);
    }

    /** Whether the character here ends a sentence, and the next one follows with no space, as in "shut.We". */
    private boolean lacksSpace(String text, int at) {
        return at >= 2
                && Forms.hasLetterAt(text, at + 1)
                && ".?!".indexOf(text.charAt(at)) >= 0
                && Characters.isLowerCase(text.charAt(at - 1))
                && Characters.isLetter(text.charAt(at - 2))
                && abbreviations.opens(text.substring(at + 1));
    }

    /** The patterns are compiled on first use, which a short run may never reach. All are bounded, to stay linear. */
    private static final class Names {
        private static final String PART = "[\\w.+@%~-]{0,80}\\w";

        /** The start of a chunk, or just after an opening bracket or quote. */
        private static final String START = "(?<![^(\\[\"'`“‘])";

        static final Pattern TECHNICAL = Pattern.compile(String.join(
                "|",
                // Mentions and hashtags.
                "@\\w{1,40}+(?:[.@-][a-z0-9]\\w{0,40}+){0,4}",
                "#\\p{L}[\\p{L}\\w]{1,80}+",
                // C++ and C#.
                "[A-Za-z]{1,12}\\+\\+(?:\\d\\d)?(?![\\w+])|[A-G]#(?!\\w)",
                // Options.
                START + "(?:--[a-z][a-z0-9]{0,30}(?:-[a-z0-9]{1,30}){1,8}|-[b-z]\\d{0,3}(?![\\w'’]))",
                // Paths, and hidden files.
                START + "(?:~|\\.\\.?|/" + PART + ")(?:/" + PART + "){1,30}/?",
                "(?:[\\w-]{1,80}+/){1,30}[\\w-]{1,80}+\\.[a-z]{1,4}(?![\\w/]|\\.\\w)",
                START + "\\.(?:[a-z]{2,30}+(?:[._-][a-z]{1,30}+){0,4}|NET\\b)",
                // Identifiers: snake_case, __init__.py and list.sort().
                "(?:[A-Za-z][A-Za-z0-9]{0,40}+(?:_[A-Za-z0-9]{1,40}+){1,12}|__[a-z]{1,30}__(?=\\.\\w))"
                        + "(?:\\.[a-z]{1,5}\\b)?",
                "[A-Za-z]\\w{0,40}+(?:\\.[a-z]\\w{0,40}+){1,8}(?=\\()",
                "[A-Za-z]\\w{0,40}+(?:::[A-Za-z_]\\w{0,40}+){1,8}|localhost:\\d{2,5}|\\$[A-Z][A-Z_]{2,40}+(?!\\w)",
                // Versions.
                "v\\d{1,4}(?:\\.\\d{1,4}){1,3}(?!\\w)"));

        /** A host or a file, with any port and path. The groups are what precedes its last dot, and what follows. */
        static final Pattern DOTTED = Pattern.compile("([A-Za-z0-9][\\w-]{0,62}+(?:\\.[\\w-]{1,63}+){0,8})"
                + "\\.([a-z][a-z0-9]{0,11}+|(?i:com|org|net|edu|gov))(?!\\w)(?::\\d{2,5})?(?:/" + PART + "){0,30}");

        static final Pattern CODE = Pattern.compile("[0-9]*+[A-Za-z]++[0-9][A-Za-z0-9]*+");

        private Names() {}
    }
}
