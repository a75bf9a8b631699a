package org.fsig;

import java.util.List;
import org.fsig.rules.compile.CompiledQuery;
import org.fsig.run.BundledLanguage;
import org.fsig.run.RuleCompilers;
import org.fsig.tools.find.Hit;

/**
 * An expression of the rule language to search for, as in {@code fsig find}. The leftmost match is taken, and of those
 * the longest; no word is in two matches. It is immutable, and safe to share among threads.
 */
public final class Query {
    private final CompiledQuery compiled;

    private Query(CompiledQuery compiled) {
        this.compiled = compiled;
    }

    /**
     * {@return the query of an expression} It can use the definitions of the English grammar, and end in {@code %for}.
     *
     * @param expression such as <code>{ADJ} &#64; {NOUN Number=Plur}</code>; definitions may come before it
     * @throws BadInputException if it has mistakes
     * @throws LimitReachedException if it is too large to compile
     */
    public static Query compile(String expression) {
        return ApiErrors.call(
                () -> new Query(RuleCompilers.of(Runs.logged()).compileQuery(expression, BundledLanguage.NAME)));
    }

    /**
     * {@return the matches in the best analysis of a sentence, in order}
     *
     * @param sentence a sentence from a {@link Tagger}
     */
    public List<Match> find(Sentence sentence) {
        return Hit.all(compiled, sentence.analysis()).stream()
                .map(hit -> new Match(sentence, hit))
                .toList();
    }
}
