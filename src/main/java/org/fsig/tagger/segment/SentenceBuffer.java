package org.fsig.tagger.segment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fsig.base.Characters;
import org.fsig.document.Sentence.Alternative;
import org.fsig.document.TextSegmenter;
import org.fsig.document.TextSegmenter.Found;
import org.fsig.document.TextSegmenter.Options;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/** Holds the tokens of running text until the end of their sentence is certain. Not thread-safe. */
final class SentenceBuffer implements TextSegmenter.Buffer {
    private static final int TAB_WIDTH = 8;

    private final Segmenter segmenter;
    private final Options options;
    private final Layout layout;

    /** The tokens that are not yet in a sentence. */
    private final TokenList tokens = new TokenList(64);

    /** How many of the gaps between those tokens are known to end no sentence. */
    private int gapsJudged;

    /** The last chunk, as if it were one token. It waits for the next, on which its tokens depend. */
    private @Nullable Token chunk;

    /** The text since the last chunk that is no word, such as the {@code >} marks of a quoted mail. */
    private final StringBuilder skipped = new StringBuilder();

    /** The current line, or null until it has text. */
    private @Nullable Line line;

    private int column;
    private int quoteDepth;
    private boolean followsBlank;

    private boolean paragraphEnded;

    SentenceBuffer(Segmenter segmenter, Options options) {
        this.segmenter = segmenter;
        this.options = options;
        layout = segmenter.layout();
    }

    @Override
    public void add(String nextChunk, String nextSpace, int lineNumber) {
        column += nextChunk.length();

        if (line == null && isQuoteMarks(nextChunk)) {
            skipped.append(nextChunk).append(nextSpace);
            quoteDepth += nextChunk.length();
        } else {
            tokenise(nextChunk);
            line = line != null ? line : layout.startLine(quoteDepth, followsBlank);
            var next = new Token(nextChunk, nextSpace);
            line.add(next, column);
            chunk = next;
            next.place(line, lineNumber, takeSkipped());
        }
        advance(nextSpace);
    }

    @Override
    public void skip(String text, String nextSpace) {
        skipped.append(text).append(nextSpace);
        advance(nextSpace);
    }

    @Override
    public String takeSkipped() {
        if (skipped.length() == 0) {
            return "";
        }
        String text = skipped.toString();
        skipped.setLength(0);
        return text;
    }

    private void advance(String blank) {
        if (blank.equals(" ")) {
            column++;
            return;
        }
        for (int i = 0; i < blank.length(); i++) {
            column += blank.charAt(i) == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
            column = (blank.charAt(i) == '\n' || blank.charAt(i) == '\r') ? 0 : column;
        }
        if (options.readsLayout() && Characters.lineBreaks(blank) > 0) {
            followsBlank = line == null && quoteDepth > 0;
            line = null;
            quoteDepth = 0;
        }
    }

    private boolean isQuoteMarks(String text) {
        return text.charAt(0) == '>'
                && options.readsLayout()
                && quoteDepth < options.maxTokens()
                && text.chars().allMatch(c -> c == '>');
    }

    @Override
    public void endParagraph() {
        tokenise("");
        if (!tokens.isEmpty()) {
            tokens.last().appendToSpace(takeSkipped());
        }
        paragraphEnded = !tokens.isEmpty();
        line = null;
        quoteDepth = 0;
        followsBlank = false;
    }

    @Override
    public boolean isEmpty() {
        return tokens.isEmpty() && chunk == null;
    }

    @Override
    public @Nullable Found poll() {
        int known = tokens.size() - (paragraphEnded ? 1 : SentenceRules.LOOK_AHEAD);
        while (gapsJudged < known) {
            int gap = gapsJudged + 1;
            BreakDecision verdict = gap == options.maxTokens() ? BreakDecision.BREAK : judge(gap);
            if (verdict != BreakDecision.NO_BREAK) {
                return verdict == BreakDecision.BREAK ? take(gap) : null;
            }
            gapsJudged++;
        }
        return paragraphEnded ? take(tokens.size()) : null;
    }

    /**
     * Decides whether a sentence ends at the gap. The result is OPEN while it depends on lines that have not been read.
     */
    private BreakDecision judge(int gap) {
        if (!options.findsEnds()) {
            return BreakDecision.NO_BREAK;
        }
        Line next = tokens.get(gap).line();
        boolean breaksLine = next != tokens.get(gap - 1).line();
        BreakDecision rule = segmenter.ruleAt(tokens, gap);
        float odds = rule == BreakDecision.OPEN ? segmenter.oddsOfEnd(tokens, gap) : rule.odds();
        if (breaksLine && !(odds > 0 && isPunctuated(gap))) {
            if (!paragraphEnded && !layout.canJudge(next)) {
                return BreakDecision.OPEN;
            }
            float ofLayout = layout.oddsBefore(next);
            odds = Float.isInfinite(ofLayout) ? ofLayout : odds + ofLayout;
        }
        return odds > 0 ? BreakDecision.BREAK : BreakDecision.NO_BREAK;
    }

    /**
     * Whether punctuation precedes the gap. Layout cannot overrule a sentence end there, so it need not be waited for.
     */
    private boolean isPunctuated(int gap) {
        char end = tokens.get(gap - 1).last();
        return !Characters.isLetterOrDigit(end) && !PunctuationMarks.isHyphen(end);
    }

    private void tokenise(String nextChunk) {
        if (chunk == null) {
            return;
        }
        if (options.tokenised()) {
            tokens.add(chunk);
        } else {
            segmenter.tokenise(chunk, nextChunk, tokens);
        }
        chunk = null;
    }

    private Found take(int count) {
        boolean isCutOff = count == options.maxTokens() && count < tokens.size();
        TokenList taken = tokens.removeFirst(count);
        TokenList kept = new TokenList(count);
        String before = "";
        BitSet marks = options.tokenised() ? new BitSet() : Emphasis.marksIn(taken);
        for (int i = 0, nextMark = marks.nextSetBit(0); i < count; i++) {
            Token token = taken.get(i);
            String noWord = i == nextMark ? token.skipped() + token.form() + token.space() : token.skipped();
            if (kept.isEmpty()) {
                before = before.concat(noWord);
            } else {
                kept.last().appendToSpace(noWord);
            }
            if (i == nextMark) {
                nextMark = marks.nextSetBit(i + 1);
            } else {
                kept.add(token);
            }
        }
        List<Alternative> alternatives = new ArrayList<>();
        List<Word> words = options.tokenised()
                ? IntStream.range(0, count).mapToObj(i -> kept.get(i).toWord()).toList()
                : segmenter.words(kept, alternatives);
        var found = new Found(
                before, words, kept.codePoints(), alternatives, taken.get(0).lineNumber(), isCutOff);
        gapsJudged = 0;
        if (tokens.isEmpty()) {
            paragraphEnded = false;
            layout.endParagraph();
        } else {
            layout.forgetBefore(tokens.get(0).line());
        }
        return found;
    }
}
