package org.fsig.tagger.segment;

import java.util.List;

/** The sentence ends that punctuation and word lists settle, before the learnt splitter is asked. */
record SentenceRules(LanguageLists lists, Abbreviations abbreviations) {
    /** How many tokens after a gap it looks at: enough for "Mr. Sam Hill quietly asked". */
    static final int LOOK_AHEAD = 5;

    /** The most tokens in a footnote mark, with its brackets. */
    private static final int MAX_FOOTNOTE_LENGTH = 10;

    /** The most tokens in a label, without its colon. */
    private static final int MAX_LABEL_LENGTH = 2;

    /** Whether the sentence that starts at the first token ends before the given one. */
    BreakDecision judge(List<Token> tokens, int gap) {
        Token last = tokens.get(gap - 1);
        if (gap <= LineMarkers.MAX_TOKENS && isOnlyMarker(tokens, gap)) {
            return BreakDecision.NO_BREAK;
        }
        if (last.end() != BreakDecision.OPEN && (!last.isGlued() || last.end() == BreakDecision.NO_BREAK)) {
            return last.end();
        }
        if (Character.isLetter(last.form().charAt(last.form().length() - 1))) {
            return BreakDecision.OPEN;
        }
        String next = firstWordFrom(tokens, gap);
        if (last.isGlued()) {
            return withoutSpace(last.form(), tokens.get(gap).form());
        }
        if (startOfOpenFootnote(tokens, gap) > 0) {
            return BreakDecision.NO_BREAK;
        }
        int stop = skipTrailers(tokens, gap - 1);
        // A label such as "**Note:**" or "Step 1:" belongs to the rest of its line.
        boolean isLabel = stop > 0
                && stop <= MAX_LABEL_LENGTH
                && tokens.get(stop).form().equals(":")
                && (stop < gap - 1 || Forms.endsWithDigit(tokens.get(stop - 1).form()));
        if (isLabel && last.space().equals(" ")) {
            return BreakDecision.NO_BREAK;
        }
        if (stop == gap - 1) {
            return afterMark(tokens, gap, next);
        }
        return afterTrailers(tokens, stop, gap, next);
    }

    /** Decides at a gap that no closing quote, bracket or footnote mark precedes. */
    private BreakDecision afterMark(List<Token> tokens, int gap, String next) {
        String mark = tokens.get(gap - 1).form();
        if ((endsWithOneStop(mark) || (Forms.isEmoji(mark) && !next.equals("I"))) && abbreviations.opens(next)) {
            return BreakDecision.BREAK;
        }
        // As in "She watched Jeopardy! at seven".
        boolean endsName = mark.equals("!")
                && gap > 2
                && tokens.get(gap - 2).isGlued()
                && Forms.isCapitalised(tokens.get(gap - 2).form())
                && !Forms.isInCapitals(tokens.get(gap - 2).form());
        return endsName && Forms.startsInLowerCase(next) ? BreakDecision.NO_BREAK : BreakDecision.OPEN;
    }

    /** A full stop inside list.sort() or X.Y ends nothing. Before an opener, a space was forgotten. */
    private BreakDecision withoutSpace(String mark, String next) {
        if (mark.equals(".") && (Forms.startsInLowerCase(next) || (next.length() == 1 && !abbreviations.opens(next)))) {
            return BreakDecision.NO_BREAK;
        }
        return (mark.length() == 1 && ".?!".contains(mark) && abbreviations.opens(next))
                ? BreakDecision.BREAK
                : BreakDecision.OPEN;
    }

    private static boolean endsWithOneStop(String form) {
        return form.endsWith(".") && !form.endsWith("..");
    }

    /** The tokens between the stop and the gap are closing quotes, brackets, emphasis or footnote marks. */
    private BreakDecision afterTrailers(List<Token> tokens, int stop, int gap, String next) {
        String mark = tokens.get(stop).form();
        if (!Forms.endsSentence(mark)) {
            return (endsWithOneStop(mark) && abbreviations.opens(next)) ? BreakDecision.BREAK : BreakDecision.OPEN;
        }
        char closer = tokens.get(stop + 1).form().charAt(0);
        boolean isQuoted = PunctuationMarks.isQuote(closer);
        boolean asksOrExclaims = !mark.endsWith(".");
        if (isQuoted && asksOrExclaims && (Forms.startsInLowerCase(next) || isSpeechTag(tokens, gap))) {
            return BreakDecision.NO_BREAK;
        }
        boolean mayBeAside = Forms.kind(closer) == ')' && !abbreviations.opens(next);
        return (Forms.isCapitalised(next) && !mayBeAside && !mark.startsWith("..") && !mark.equals("…"))
                ? BreakDecision.BREAK
                : BreakDecision.OPEN;
    }

    /** A number or a bullet is no sentence by itself. */
    private static boolean isOnlyMarker(List<Token> tokens, int gap) {
        String last = tokens.get(gap - 1).form();
        if (Character.isLetter(last.charAt(last.length() - 1))) {
            return false;
        }
        var text = new StringBuilder();
        for (int i = 0; i < gap; i++) {
            if (tokens.get(i).form().length() > LineMarkers.MAX_NUMBER_LENGTH) {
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
    private static int skipTrailers(List<Token> tokens, int last) {
        int at = last;
        while (at > 0 && tokens.get(at - 1).isGlued() && last - at < 4 * MAX_FOOTNOTE_LENGTH) {
            String form = tokens.get(at).form();
            int footnote = form.equals("]") ? startOfFootnote(tokens, at) : startOfMarkedNumber(tokens, at);
            if (footnote > 0) {
                at = footnote - 1;
            } else if (PunctuationMarks.closes(form.charAt(form.length() - 1))
                    && !Character.isLetterOrDigit(form.charAt(0))) {
                at--;
            } else if (PunctuationMarks.isFootnoteMark(form.charAt(0)) || isPlainFootnote(tokens, at)) {
                at -= (at > 2
                                && tokens.get(at - 1).form().equals(",")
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
    private static int startOfMarkedNumber(List<Token> tokens, int end) {
        boolean isBracketed = tokens.get(end).form().equals(")");
        int start = end - (isBracketed ? 2 : 1);
        boolean isFootnote = start > 0
                && tokens.get(start).form().equals(isBracketed ? "(" : "^")
                && Forms.endsWithDigit(tokens.get(start + 1).form())
                && tokens.get(start - 1).isGlued();
        return isFootnote ? start : -1;
    }

    /** A superscript that was copied as plain digits, as in "fever.12". */
    private static boolean isPlainFootnote(List<Token> tokens, int at) {
        String form = tokens.get(at).form();
        return at > 1
                && Character.isDigit(form.charAt(0))
                && Forms.endsWithDigit(form)
                && tokens.get(at - 1).form().equals(".")
                && Forms.startsInLowerCase(tokens.get(at - 2).form());
    }

    /** The index of the square bracket that is open at the given token and touches the text before it, or -1. */
    private static int startOfFootnote(List<Token> tokens, int end) {
        for (int at = end - 1; at > 0 && at > end - MAX_FOOTNOTE_LENGTH; at--) {
            String form = tokens.get(at).form();
            if (form.startsWith("[") || form.endsWith("]")) {
                return (form.startsWith("[") && tokens.get(at - 1).isGlued()) ? at : -1;
            }
        }
        return -1;
    }

    private static int startOfOpenFootnote(List<Token> tokens, int gap) {
        return Forms.endsSentence(tokens.get(gap - 1).form()) ? -1 : startOfFootnote(tokens, gap);
    }

    /** Whether a name and a verb of speaking follow a quotation that has no such verb before it. */
    private boolean isSpeechTag(List<Token> tokens, int gap) {
        String first = tokens.get(gap).form();
        if (first.length() > 1 && abbreviations.opens(first)) {
            return false;
        }
        for (int at = 0;
                at < gap && !PunctuationMarks.isQuote(tokens.get(at).form().charAt(0));
                at++) {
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

    private static String firstWordFrom(List<Token> tokens, int gap) {
        int at = gap;
        while (at + 1 < Math.min(tokens.size(), gap + LOOK_AHEAD)
                && tokens.get(at).isGlued()
                && PunctuationMarks.opens(tokens.get(at).form().charAt(0))) {
            at++;
        }
        return tokens.get(at).form();
    }
}
