package org.fsig.tagger.segment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fsig.base.Characters;
import org.fsig.tagger.segment.LinearClassifier.Example;

/**
 * Cuts the text between two spaces into tokens, deciding from left to right wherever two units meet. The user's words,
 * abbreviations and technical names stay whole. Elsewhere {@link TokenRules} decide, or else the classifier.
 */
record Tokenizer(LinearClassifier classifier, TokenRules rules) {
    private static final int MAX_UNITS_IN_A_LISTED_WORD = 16;

    /** Adds the tokens of a chunk to those before them. The next chunk is empty at the end of a paragraph. */
    void cut(Token whole, String nextChunk, TokenList tokens) {
        if (whole.isPlainWord()) {
            tokens.add(whole);
        } else {
            cutAtUnits(whole, nextChunk, tokens);
        }
    }

    private void cutAtUnits(Token whole, String nextChunk, TokenList tokens) {
        String text = whole.isAsciiWithoutApostrophe() ? whole.form() : Forms.withPlainApostrophes(whole.form());
        var chunk = new Chunk(text);
        int start = 0;
        Fixed fixed = fixedToken(text, chunk, 0, nextChunk, tokens);
        float odds = Float.NaN;
        for (int unit = 1; unit < chunk.unitCount(); unit++) {
            int at = chunk.start(unit);
            BreakDecision verdict = verdictAt(text, chunk, start, unit, fixed);
            odds = verdict == BreakDecision.OPEN
                    ? classifier.score(chunk.cutBefore(unit, start, nextChunk))
                    : verdict.odds();
            if (odds > 0) {
                tokens.add(whole.part(chunk.start(start), at, Float.NaN, fixed.endAt(at)));
                start = unit;
                fixed = at < fixed.end() ? fixed : fixedToken(text, chunk, start, nextChunk, tokens);
            }
        }
        boolean stops = whole.last() == '.' && !text.endsWith("..");
        tokens.add(whole.part(chunk.start(start), text.length(), stops ? odds : Float.NaN, fixed.endAt(text.length())));
    }

    private BreakDecision verdictAt(String text, Chunk chunk, int start, int unit, Fixed fixed) {
        int at = chunk.start(unit);
        if (at == fixed.end() - 1 && fixed.sentence() == BreakDecision.BREAK && !fixed.isListed()) {
            // Treebanks differ on whether an abbreviation keeps the full stop that also ends its sentence.
            return unit == start + 1 && at == chunk.start(start) + 1 ? BreakDecision.BREAK : BreakDecision.OPEN;
        }
        if (at <= fixed.end()) {
            return at < fixed.end() ? BreakDecision.NO_BREAK : BreakDecision.BREAK;
        }
        return chunk.touchesPictograph(unit) || chunk.touchesAddress(unit)
                ? BreakDecision.BREAK
                : rules.cutAt(text, chunk.start(start), at);
    }

    /** The token that starts at the unit, if a list or a pattern gives its end. */
    private Fixed fixedToken(String text, Chunk chunk, int unit, String nextChunk, TokenList tokens) {
        int start = chunk.start(unit);
        int listed = endOfListedWord(text, chunk, unit, rules.abbreviations().userWords());
        int end = Abbreviations.endOfCandidate(text, start);
        int name = listed > 0 || chunk.isAddress(unit) ? -1 : rules.endOfName(text, start);
        if (end > name && end >= listed && (end == listed || !Forms.startsInLowerCase(text.substring(end)))) {
            BreakDecision verdict = rules.abbreviations()
                    .judge(
                            tokens.isEmpty() ? "" : tokens.last().form(),
                            Forms.normalise(text.substring(start, end)),
                            end < text.length() ? text.substring(end) : nextChunk,
                            !Forms.startsInLowerCase(
                                    tokens.isEmpty() ? text : tokens.get(0).form()));
            boolean isCompound = Forms.hasLetterAt(text, end) && end - start == 2;
            if (verdict != BreakDecision.OPEN && !isCompound) {
                return new Fixed(end, verdict, end == listed);
            }
        }
        return new Fixed(Math.max(listed, name), BreakDecision.OPEN, listed > 0);
    }

    /** The index in the text, or 0 if no listed word starts at the unit. */
    private static int endOfListedWord(String text, Chunk chunk, int start, ListedWords listed) {
        if (listed.isEmpty()) {
            return 0;
        }
        for (int end = Math.min(chunk.unitCount(), start + MAX_UNITS_IN_A_LISTED_WORD); end > start + 1; end--) {
            if (listed.has(text.substring(chunk.start(start), chunk.start(end)))) {
                return chunk.start(end);
            }
        }
        return 0;
    }

    static LinearClassifier train(List<List<Token>> paragraphs) {
        List<Example> examples = new ArrayList<>();
        for (List<Token> paragraph : paragraphs) {
            var text = new StringBuilder();
            var cuts = new BitSet();
            for (int i = 0; i < paragraph.size(); i++) {
                Token token = paragraph.get(i);
                cuts.set(text.append(token.form()).length());
                if (!token.isGlued() || i + 1 == paragraph.size()) {
                    String next =
                            i + 1 < paragraph.size() ? paragraph.get(i + 1).form() : "";
                    if (text.chars().noneMatch(Characters::isSpace)) {
                        addExamples(new Chunk(Forms.withPlainApostrophes(text.toString())), cuts, next, examples);
                    }
                    text.setLength(0);
                    cuts.clear();
                }
            }
        }
        return LinearClassifier.train(examples);
    }

    private static void addExamples(Chunk chunk, BitSet cuts, String next, List<Example> examples) {
        int start = 0;
        for (int unit = 1; unit < chunk.unitCount(); unit++) {
            boolean cut = cuts.get(chunk.start(unit));
            examples.add(new Example(chunk.cutBefore(unit, start, next), cut));
            start = cut ? unit : start;
        }
    }

    /** Where a token must end, whether its sentence ends there too, and whether the user listed it. */
    private record Fixed(int end, BreakDecision sentence, boolean isListed) {
        BreakDecision endAt(int index) {
            return index == end ? sentence : BreakDecision.OPEN;
        }
    }
}
