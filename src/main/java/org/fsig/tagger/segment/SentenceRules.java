package org.fsig.tagger.segment;

import org.fsig.base.Characters;

/** The sentence ends that punctuation and word lists settle, before the learnt splitter is asked. */
record SentenceRules(LanguageLists lists, Abbreviations abbreviations) {
    /** How many tokens after a gap it looks at: enough for "Mr. Sam Hill quietly asked". */
    static final int LOOK_AHEAD = 5;

    /** The most tokens in a footnote mark, with its brackets. */
    private static final int MAX_FOOTNOTE_LENGTH = 10;

    /** The most tokens in a label, without its colon. */
    private static final int MAX_LABEL_LENGTH = 2;

    /** Whether the sentence that starts at the first token ends before the given one. */
    BreakDecision judge(TokenList tokens, int gap) {
        Token last = tokens.get(gap - 1);
        boolean followsLetter = last.endsWithLetter();
        if (!followsLetter && gap <= LineMarkers.MAX_TOKENS && isOnlyMarker(tokens, gap)) {
            return BreakDecision.NO_BREAK;
        }
        if (last.end() != BreakDecision.OPEN && (!last.isGlued() || last.end() == BreakDecision.NO_BREAK)) {
            return last.end();
        }
        if (followsLetter) {
            return BreakDecision.OPEN;
        }
        if (last.isGlued()) {
            return withoutSpace(last, tokens.get(gap).form());
        }
        if (startOfOpenFootnote(tokens, gap) > 0) {
            return BreakDecision.NO_BREAK;
        }
        int stop = skipTrailers(tokens, gap - 1);
        // A label such as "**Note:**" or "Step 1:" belongs to the rest of its line.
        boolean isLabel = stop > 0
                && stop <= MAX_LABEL_LENGTH
                && tokens.get(stop).is(':')
                && (stop < gap - 1 || Forms.endsWithDigit(tokens.get(stop - 1).form()));
        if (isLabel && last.space().equals(" ")) {
            return BreakDecision.NO_BREAK;
        }
        String next = firstWordFrom(tokens, gap);
        if (stop == gap - 1) {
            return afterMark(tokens, gap, next);
        }
        return afterTrailers(tokens, stop, gap, next);
    }

    /** Decides at a gap that no closing quote, bracket or footnote mark precedes. */
    private BreakDecision afterMark(TokenList tokens, int gap, String next) {
        Token mark = tokens.get(gap - 1);
        if ((endsWithOneStop(mark) || (!mark.isAscii() && Forms.isEmoji(mark.form()) && !next.equals("I")))
                && abbreviations.opens(next)) {
            return BreakDecision.BREAK;
        }
        // As in "She watched Jeopardy! at seven".
        boolean endsName = mark.is('!')
                && gap > 2
                && tokens.get(gap - 2).isGlued()
                && Forms.isCapitalised(tokens.get(gap - 2).form())
                && !Forms.isInCapitals(tokens.get(gap - 2).form());
        return endsName && Forms.startsInLowerCase(next) ? BreakDecision.NO_BREAK : BreakDecision.OPEN;
    }

    /** A full stop inside list.sort() or X.Y ends nothing. Before an opener, a space was forgotten. */
    private BreakDecision withoutSpace(Token mark, String next) {
        if (mark.is('.') && (Forms.startsInLowerCase(next) || (next.length() == 1 && !abbreviations.opens(next)))) {
            return BreakDecision.NO_BREAK;
        }
        return ((mark.is('.') || mark.is('?') || mark.is('!')) && abbreviations.opens(next))
                ? BreakDecision.BREAK
                : BreakDecision.OPEN;
    }

    private static boolean endsWithOneStop(Token token) {
        return token.last() == '.' && (token.length() == 1 || !token.form().endsWith(".."));
    }

    /** The tokens between the stop and the gap are closing quotes, brackets, emphasis or footnote marks. */
    private BreakDecision afterTrailers(TokenList tokens, int stop, int gap, String next) {
        Token mark = tokens.get(stop);
        if (!Forms.endsSentence(mark)) {
            return (endsWithOneStop(mark) && abbreviations.opens(next)) ? BreakDecision.BREAK : BreakDecision.OPEN;
        }
        char closer = tokens.get(stop + 1).first();
        boolean isQuoted = PunctuationMarks.isQuote(closer);
        boolean asksOrExclaims = mark.last() != '.';
        if (isQuoted && asksOrExclaims && (Forms.startsInLowerCase(next) || isSpeechTag(tokens, gap))) {
            return BreakDecision.NO_BREAK;
        }
        boolean mayBeAside = Forms.kind(closer) == ')' && !abbreviations.opens(next);
        return (Forms.isCapitalised(next) && !mayBeAside && !mark.form().startsWith("..") && !mark.is('…'))
                ? BreakDecision.BREAK
                : BreakDecision.OPEN;
    }

    /** A number or a bullet is no sentence by itself. */
    private static boolean isOnlyMarker(TokenList tokens, int gap) {
        boolean startsWithWord = tokens.get(0).isPlainWord() && !tokens.get(0).isGlued();
        if (startsWithWord || !LineMarkers.mayEndWith(tokens.get(gap - 1).last())) {
            return false;
        }
        var text = new StringBuilder();
        for (int i = 0; i < gap; i++) {
            if (tokens.get(i).length() > LineMarkers.MAX_NUMBER_LENGTH) {
                return false;
            }
            text.append(tokens.get(i).form()).append(tokens.get(i).isGlued() ? "" : " ");
        }
        return LineMarkers.needText(text.toString().strip());
    }

    /**
     * Steps back over closing quotes, brackets, emphasis and footnote marks, and returns the index of the token before
     * them.
     */
    private static int skipTrailers(TokenList tokens, int last) {
        int at = last;
        while (at > 0 && tokens.get(at - 1).isGlued() && last - at < 4 * MAX_FOOTNOTE_LENGTH) {
            Token token = tokens.get(at);
            int footnote = token.is(']') ? startOfFootnote(tokens, at) : startOfMarkedNumber(tokens, at);
            if (footnote > 0) {
                at = footnote - 1;
            } else if (PunctuationMarks.closes(token.last()) && !Characters.isLetterOrDigit(token.first())) {
                at--;
            } else if (PunctuationMarks.isFootnoteMark(token.first()) || isPlainFootnote(tokens, at)) {
                at -= (at > 2
                                && tokens.get(at - 1).is(',')
                                && tokens.get(at - 2).isGlued())
                        ? 2
                        : 1;
            } else {
                break;
            }
        }
        return at;
    }

    /** The index of the bracket or caret of a footnote such as "fever.(3)" or "fever.^3" that ends here, or -1. */
    private static int startOfMarkedNumber(TokenList tokens, int end) {
        boolean isBracketed = tokens.get(end).is(')');
        int start = end - (isBracketed ? 2 : 1);
        boolean isFootnote = start > 0
                && tokens.get(start).is(isBracketed ? '(' : '^')
                && Forms.endsWithDigit(tokens.get(start + 1).form())
                && tokens.get(start - 1).isGlued();
        return isFootnote ? start : -1;
    }

    /** A superscript that was copied as plain digits, as in "fever.12". */
    private static boolean isPlainFootnote(TokenList tokens, int at) {
        return at > 1
                && Characters.isDigit(tokens.get(at).first())
                && Characters.isDigit(tokens.get(at).last())
                && tokens.get(at - 1).is('.')
                && Forms.startsInLowerCase(tokens.get(at - 2).form());
    }

    /** The index of the square bracket that is open at the given token and touches the text before it, or -1. */
    private static int startOfFootnote(TokenList tokens, int end) {
        for (int at = end - 1; at > 0 && at > end - MAX_FOOTNOTE_LENGTH; at--) {
            Token token = tokens.get(at);
            if (token.first() == '[' || token.last() == ']') {
                return (token.first() == '[' && tokens.get(at - 1).isGlued()) ? at : -1;
            }
        }
        return -1;
    }

    private static int startOfOpenFootnote(TokenList tokens, int gap) {
        return Forms.endsSentence(tokens.get(gap - 1)) ? -1 : startOfFootnote(tokens, gap);
    }

    /** Whether a name and a verb of speaking follow a quotation that has no such verb before it. */
    private boolean isSpeechTag(TokenList tokens, int gap) {
        String first = tokens.get(gap).form();
        if (first.length() > 1 && abbreviations.opens(first)) {
            return false;
        }
        for (int at = 0; at < gap && !PunctuationMarks.isQuote(tokens.get(at).first()); at++) {
            if (lists.has(WordList.SPEECH_VERBS, tokens.get(at).form())) {
                return false;
            }
        }
        int others = 0;
        for (int at = gap; at < Math.min(tokens.size(), gap + LOOK_AHEAD) && others < 2; at++) {
            String form = tokens.get(at).form();
            if (at > gap && lists.has(WordList.SPEECH_VERBS, form)) {
                return true;
            }
            others += Forms.isCapitalised(form) ? 0 : Forms.hasLetterAt(form, 0) ? 1 : 2;
        }
        return false;
    }

    private static String firstWordFrom(TokenList tokens, int gap) {
        int at = gap;
        while (at + 1 < Math.min(tokens.size(), gap + LOOK_AHEAD)
                && tokens.get(at).isGlued()
                && PunctuationMarks.opens(tokens.get(at).first())) {
            at++;
        }
        return tokens.get(at).form();
    }
}
