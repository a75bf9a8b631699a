package org.fsig.tools.filter;

import java.util.ArrayList;
import java.util.List;
import org.fsig.document.Segment;
import org.fsig.document.Word;
import org.fsig.rules.Rule;
import org.fsig.tools.explain.Failure;

/** A rule that a sentence breaks, and the words that break it. */
public record Violation(Rule rule, List<Span> words) {
    /** The path must be one that the rule rejects. */
    static Violation of(Rule rule, List<Segment> path) {
        List<Span> spans = spansAlong(path);
        return new Violation(
                rule,
                Failure.of(rule, path).words().stream()
                        .map(word -> spans.get(word.number() - 1))
                        .toList());
    }

    private static List<Span> spansAlong(List<Segment> path) {
        List<Word> words = path.stream()
                .filter(Segment.OfWord.class::isInstance)
                .map(segment -> ((Segment.OfWord) segment).word())
                .toList();
        List<Span> spans = new ArrayList<>();
        for (int start = 0; spans.size() < words.size(); ) {
            Word first = words.get(spans.size());
            List<Word> token = words.subList(spans.size(), spans.size() + first.tokenLength());
            int end = start + codePoints(first.surface());
            for (Word word : token) {
                spans.add(new Span(word.form(), start, end));
            }
            start = end + codePoints(token.get(token.size() - 1).after().space());
        }
        return spans;
    }

    private static int codePoints(String text) {
        return text.codePointCount(0, text.length());
    }

    /** A word, and the code points of the sentence that its token takes up. */
    public record Span(String form, int start, int end) {}
}
