package org.fsig.tagger.segment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fsig.base.Characters;
import org.fsig.document.Blank;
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

    /** The tokens that are not yet in a sentence, and where each stands. */
    private final List<Token> tokens = new ArrayList<>();

    private final List<Position> positions = new ArrayList<>();

    /** How many of the gaps between those tokens are known to end no sentence. */
    private int gapsJudged;

    // The last chunk waits for the next, on which its tokens depend.
    private String chunk = "";
    private String space = "";
    private @Nullable Position position;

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
            line.add(nextChunk, column);
            chunk = nextChunk;
            space = nextSpace;
            position = new Position(line, lineNumber, takeSkipped());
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
        String text = skipped.isEmpty() ? "" : skipped.toString();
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
            appendToSpace(tokens, takeSkipped());
        }
        paragraphEnded = !tokens.isEmpty();
        line = null;
        quoteDepth = 0;
        followsBlank = false;
    }

    @Override
    public boolean isEmpty() {
        return tokens.isEmpty() && chunk.isEmpty();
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
        Line next = positions.get(gap).line();
        boolean breaksLine = next.index != positions.get(gap - 1).line().index;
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
        String last = tokens.get(gap - 1).form();
        char end = last.charAt(last.length() - 1);
        return !Character.isLetterOrDigit(end) && !PunctuationMarks.isHyphen(end);
    }

    private void tokenise(String nextChunk) {
        if (position == null) {
            return;
        }
        if (options.tokenised()) {
            tokens.add(new Token(chunk, space));
        } else {
            segmenter.tokenise(chunk, space, nextChunk, tokens);
        }
        positions.add(position);
        while (positions.size() < tokens.size()) {
            positions.add(new Position(position.line(), position.lineNumber(), ""));
        }
        chunk = "";
        position = null;
    }

    private static void appendToSpace(List<Token> tokens, String text) {
        if (!text.isEmpty()) {
            Token last = tokens.get(tokens.size() - 1);
            tokens.set(tokens.size() - 1, last.withSpace(last.space() + text));
        }
    }

    private Found take(int count) {
        List<Token> taken = new ArrayList<>(count);
        var before = new StringBuilder();
        BitSet marks = options.tokenised() ? new BitSet() : Emphasis.marksIn(tokens.subList(0, count));
        for (int i = 0; i < count; i++) {
            Token token = tokens.get(i);
            String noWord = marks.get(i)
                    ? positions.get(i).skipped() + token.form() + token.space()
                    : positions.get(i).skipped();
            if (taken.isEmpty()) {
                before.append(noWord);
            } else {
                appendToSpace(taken, noWord);
            }
            if (!marks.get(i)) {
                taken.add(token);
            }
        }
        List<Alternative> alternatives = new ArrayList<>();
        List<Word> words = options.tokenised()
                ? taken.stream()
                        .map(token -> new Word(token.form(), Blank.of(token.space())))
                        .toList()
                : segmenter.words(taken, alternatives);
        boolean isCutOff = count == options.maxTokens() && count < tokens.size();
        var found = new Found(
                before.toString(), words, alternatives, positions.get(0).lineNumber(), isCutOff);
        tokens.subList(0, count).clear();
        positions.subList(0, count).clear();
        gapsJudged = 0;
        if (tokens.isEmpty()) {
            paragraphEnded = false;
            layout.endParagraph();
        } else {
            layout.forgetBefore(positions.get(0).line());
        }
        return found;
    }

    private record Position(Line line, int lineNumber, String skipped) {}
}
