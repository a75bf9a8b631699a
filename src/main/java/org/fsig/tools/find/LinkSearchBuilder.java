package org.fsig.tools.find;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fsig.base.LimitException;
import org.fsig.rules.compile.CompiledQuery;
import org.fsig.tools.find.Conditions.Side;
import org.fsig.tools.find.QueryText.Kind;
import org.fsig.tools.find.QueryText.QueryToken;
import org.jspecify.annotations.Nullable;

/**
 * Turns the clauses of a query into a {@link LinkSearch}. Each word that has a name or a link becomes a variable, and
 * what stands between and around those words stays an expression of the rule language.
 */
final class LinkSearchBuilder {
    private static final int MAX_VARIABLES = 100;
    private static final int NONE = -1;

    private final QueryText query;
    private final Function<List<QueryToken>, CompiledQuery> compiler;
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private int variables;

    private LinkSearchBuilder(QueryText query, Function<List<QueryToken>, CompiledQuery> compiler) {
        this.query = query;
        this.compiler = compiler;
    }

    /** Every clause but the first starts with its directive. */
    static LinkSearch build(
            QueryText query, List<List<QueryToken>> clauses, Function<List<QueryToken>, CompiledQuery> compiler) {
        return new LinkSearchBuilder(query, compiler).build(clauses);
    }

    private LinkSearch build(List<List<QueryToken>> clauses) {
        var wanted = new Group(names);
        List<List<QueryToken>> positive =
                clauses.stream().filter(clause -> !clause.get(0).is("%without")).toList();
        positive.forEach(wanted::declare);
        boolean hasNames = !names.isEmpty();
        CompiledQuery sequence = null;
        for (int i = 0; i < positive.size(); i++) {
            wanted.add(positive.get(i));
            if (i == 0 && !hasNames) {
                wanted.kept.or(wanted.own);
                sequence = wanted.own.isEmpty() ? wanted.somewhere.get(0) : null;
            }
        }
        List<Conditions> unwanted = new ArrayList<>();
        for (List<QueryToken> clause : clauses) {
            if (clause.get(0).is("%without")) {
                var group = new Group(new LinkedHashMap<>(names));
                group.kept.or(wanted.kept);
                group.declare(clause);
                group.add(clause);
                unwanted.add(group.conditions());
            }
        }
        return new LinkSearch(variables, names, wanted.kept, wanted.conditions(), unwanted, sequence);
    }

    /** The clauses that must hold together. */
    private final class Group {
        final Map<String, Integer> scope;
        final BitSet own = new BitSet();
        final BitSet kept = new BitSet();
        final List<Conditions.Test> tests = new ArrayList<>();
        final List<Conditions.Edge> edges = new ArrayList<>();
        final List<CompiledQuery> somewhere = new ArrayList<>();

        Group(Map<String, Integer> scope) {
            this.scope = scope;
        }

        Conditions conditions() {
            return new Conditions(own, kept, tests, edges, somewhere);
        }

        void declare(List<QueryToken> clause) {
            for (QueryToken token : clause) {
                if (token.kind() == Kind.NAME) {
                    kept.set(scope.computeIfAbsent(token.text().substring(1), unused -> newVariable(token)));
                }
            }
        }

        private int newVariable(QueryToken token) {
            if (variables == MAX_VARIABLES) {
                throw new LimitException(query.placeOf(token), "a query may name or link " + MAX_VARIABLES + " words");
            }
            own.set(variables);
            return variables++;
        }

        void add(List<QueryToken> clause) {
            List<QueryToken> tokens = clause.subList(clause.get(0).is("%and", "%without") ? 1 : 0, clause.size());
            if (tokens.isEmpty()) {
                throw query.error(
                        clause.get(0),
                        "a condition must follow, as in " + clause.get(0).text() + " v -[obl]-> {}");
            }
            int previous = NONE;
            int gapStart = 0;
            IntStream.range(0, tokens.size()).forEach(i -> checkPlace(tokens, i));
            for (int i = 0; i < tokens.size(); i++) {
                int variable = variableAt(tokens, i);
                if (variable != NONE) {
                    join(previous, tokens.subList(gapStart, i), variable, tokens.get(i));
                    previous = variable;
                    gapStart = i + (kindAt(tokens, i + 1) == Kind.NAME ? 2 : 1);
                }
            }
            if (previous == NONE) {
                somewhere.add(compiler.apply(tokens));
            } else if (gapStart < tokens.size()) {
                tests.add(new Conditions.Test(previous, Side.AFTER, gap(tokens.subList(gapStart, tokens.size()))));
            }
        }

        private void checkPlace(List<QueryToken> tokens, int index) {
            QueryToken token = tokens.get(index);
            boolean isSpecial =
                    token.kind() == Kind.NAME || token.kind() == Kind.LINK || scope.containsKey(token.text());
            if (isSpecial && token.isInBrackets()) {
                throw query.error(
                        token,
                        "names and links stand outside brackets; for alternatives write {[NOUN | PROPN]}:x, "
                                + "or -[obj|iobj]->");
            }
            if (token.is(":")) {
                throw query.error(token, "a name stands right after the braces of one word, as in {[NOUN | PROPN]}:x");
            }
            if (token.kind() == Kind.LINK && !(isWord(tokens, index - 1) && isWord(tokens, index + 1))) {
                throw query.error(
                        token,
                        "a link joins two words, each a pattern in braces or a name, as in {VERB}:v -[obj]-> {NOUN}:o");
            }
        }

        private boolean isWord(List<QueryToken> tokens, int index) {
            Kind kind = kindAt(tokens, index);
            return kind == Kind.WORD
                    || kind == Kind.NAME
                    || (kind == Kind.OTHER && tokens.get(index).text().matches("[\\p{L}_][\\p{L}\\p{N}_]*"));
        }

        private @Nullable Kind kindAt(List<QueryToken> tokens, int index) {
            return index >= 0 && index < tokens.size() ? tokens.get(index).kind() : null;
        }

        /** The variable that the token stands for, or {@link #NONE} if it is a part of an ordinary expression. */
        private int variableAt(List<QueryToken> tokens, int index) {
            QueryToken token = tokens.get(index);
            boolean isLinked = kindAt(tokens, index - 1) == Kind.LINK || kindAt(tokens, index + 1) == Kind.LINK;
            boolean isNamed = kindAt(tokens, index + 1) == Kind.NAME;
            if (token.kind() == Kind.WORD && (isLinked || isNamed)) {
                int variable = isNamed
                        ? Objects.requireNonNull(
                                scope.get(tokens.get(index + 1).text().substring(1)))
                        : newVariable(token);
                tests.add(new Conditions.Test(variable, Side.WORD, compiler.apply(List.of(token))));
                return variable;
            }
            if (token.kind() != Kind.OTHER || scope.containsKey(token.text())) {
                return scope.getOrDefault(token.text(), NONE);
            }
            boolean isCall = query.source().startsWith("(", token.end());
            if (isLinked
                    || (token.text().matches("\\p{Ll}[\\p{L}\\p{N}_]*") && !isCall && !query.defines(token.text()))) {
                throw query.error(token, CorpusQuery.unboundName(token.text(), scope.keySet()));
            }
            return NONE;
        }

        private void join(int previous, List<QueryToken> between, int next, QueryToken at) {
            if (between.size() == 1 && between.get(0).kind() == Kind.LINK) {
                RelationSet relations = RelationSet.parse(query, between.get(0));
                edges.add(
                        between.get(0).text().startsWith("<")
                                ? new Conditions.Dependency(next, previous, relations)
                                : new Conditions.Dependency(previous, next, relations));
            } else if (previous != NONE && between.isEmpty()) {
                throw query.error(at, "a boundary or a link stands between two words, as in {ADJ}:a @ {NOUN}:n");
            } else if (previous != NONE) {
                edges.add(new Conditions.Gap(previous, next, gap(between)));
            } else if (!between.isEmpty()) {
                tests.add(new Conditions.Test(next, Side.BEFORE, gap(between)));
            }
        }

        /** An operator that binds more loosely than a sequence would take in the named word beside the gap. */
        private CompiledQuery gap(List<QueryToken> tokens) {
            for (QueryToken token : tokens) {
                if (token.is("|", "&", "-", "=>", "->")) {
                    throw query.error(
                            token,
                            "'" + token.text()
                                    + "' needs brackets beside a named or linked word; a link is -[obj]->, "
                                    + "and %and adds a condition");
                }
            }
            return compiler.apply(tokens);
        }
    }
}
