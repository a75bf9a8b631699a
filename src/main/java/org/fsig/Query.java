package org.fsig;

import java.util.List;
import org.fsig.document.TextPositions;
import org.fsig.run.BundledLanguage;
import org.fsig.run.RuleCompilers;
import org.fsig.tools.find.CorpusQuery;

/**
 * What to search for, as in {@code fsig find}. It is immutable, and safe to share among threads.
 *
 * <p>Of a plain expression of the rule language, the leftmost match is taken, and of those the longest; no word is in
 * two matches. If a query names words, each way to bind the names is one match.
 */
public final class Query {
    private final CorpusQuery compiled;

    private Query(CorpusQuery compiled) {
        this.compiled = compiled;
    }

    /**
     * {@return the query of an expression} It can use the definitions of the English grammar, and end in {@code %for}.
     *
     * @param expression such as <code>{ADJ} &#64; {NOUN}</code> or <code>{VERB}:v -[obj]-&gt; {NOUN}:o</code>;
     *     definitions may come before it
     * @throws BadInputException if it has mistakes
     * @throws LimitReachedException if it is too large to compile
     */
    public static Query compile(String expression) {
        return ApiErrors.call(() -> new Query(new CorpusQuery(
                expression, part -> RuleCompilers.of(Runs.logged()).compileQuery(part, BundledLanguage.NAME))));
    }

    /** {@return the names that each match gives to words, in the order of the query} */
    public List<String> names() {
        return compiled.names();
    }

    /**
     * {@return the matches in the best analysis of a sentence, in order}
     *
     * @param sentence a sentence from a {@link Tagger}. Without links, it has no match for a query that asks for them
     * @throws LimitReachedException if the names can be bound in very many ways
     */
    public List<Match> find(Sentence sentence) {
        var positions = new TextPositions(sentence.analysis());
        return ApiErrors.call(() -> compiled.find(sentence.analysis())).stream()
                .map(hit -> new Match(sentence, hit, positions))
                .toList();
    }
}
