package org.fsig.tools.find;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fsig.rules.compile.CompiledQuery;
import org.fsig.tools.find.QueryText.QueryToken;
import org.jspecify.annotations.Nullable;

/**
 * A query in the form of a restriction, {@code X => L1 _ R1 , L2 _ R2}. It finds X where X has one of the contexts. As
 * a language, the restriction would match every stretch of a sentence that does not break it.
 */
record CentreSearch(CompiledQuery centre, List<Context> contexts) {
    static boolean isArrow(QueryToken token) {
        return token.is("=>", "->");
    }

    /** Compiles the tokens of a restriction, of which at least one is an {@linkplain #isArrow arrow}. */
    static CentreSearch build(
            QueryText query, List<QueryToken> tokens, Function<List<QueryToken>, CompiledQuery> compiler) {
        List<List<QueryToken>> sides = QueryText.cutBefore(tokens, "=>", "->");
        QueryToken arrow = sides.get(1).get(0);
        if (sides.size() > 2 || sides.get(0).isEmpty()) {
            throw query.error(arrow, "a restriction has one arrow, after its centre, as in {@OBJ} => {VERB} .. _");
        }
        List<Context> contexts = new ArrayList<>();
        for (List<QueryToken> context : QueryText.cutBefore(sides.get(1), ",")) {
            List<List<QueryToken>> halves = QueryText.cutBefore(context, "_");
            if (halves.size() != 2) {
                throw query.error(
                        context.get(0),
                        "a context has one '_' for the centre, as in {@OBJ} => {VERB} .. _; a link is -[obj]->");
            }
            contexts.add(new Context(afterFirst(halves.get(0), compiler), afterFirst(halves.get(1), compiler)));
        }
        return new CentreSearch(compiler.apply(sides.get(0)), contexts);
    }

    /** The expression that follows a separator, or null if there is none. */
    private static @Nullable CompiledQuery afterFirst(
            List<QueryToken> tokens, Function<List<QueryToken>, CompiledQuery> compiler) {
        return tokens.size() == 1 ? null : compiler.apply(tokens.subList(1, tokens.size()));
    }

    /** The leftmost longest matches of the centre among those that have a context. */
    List<Hit> find(Subject subject) {
        return Hit.of(subject.sentence(), CompiledQuery.spans(subject.reading(), start -> longestEnd(subject, start)));
    }

    private int longestEnd(Subject subject, int start) {
        int[] longest = {start};
        for (Context context : contexts) {
            CompiledQuery left = context.left();
            CompiledQuery right = context.right();
            if (left == null || subject.ends(left).get(start)) {
                subject.scan(centre).forEachEnd(start, end -> {
                    subject.spend(1);
                    if (end > longest[0] && (right == null || subject.startsAt(right, end))) {
                        longest[0] = end;
                    }
                });
            }
        }
        return longest[0];
    }

    /** What must end just before the centre, and what must start just after it. Null allows anything. */
    record Context(@Nullable CompiledQuery left, @Nullable CompiledQuery right) {}
}
