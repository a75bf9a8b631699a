package org.fsig.tools.find;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fsig.base.LimitException;
import org.fsig.base.SourceException;
import org.fsig.base.Spelling;
import org.fsig.document.Sentence;
import org.fsig.rules.check.KnownSymbols;
import org.fsig.rules.check.SymbolCheck;
import org.fsig.rules.compile.CompiledQuery;
import org.fsig.rules.compile.SourceFacts;
import org.fsig.tools.find.QueryText.Kind;
import org.fsig.tools.find.QueryText.QueryToken;

/**
 * A query of {@code fsig find}: an expression of the rule language, which may also name words, join them by dependency
 * links, and add conditions. Safe to share among threads.
 */
public final class CorpusQuery {
    private static final int MAX_INSTANCES = 1000;

    private final QueryText query;
    private final Function<String, CompiledQuery> compiler;
    private final List<Function<Subject, List<Hit>>> instances = new ArrayList<>();
    private final List<SourceFacts> facts = new ArrayList<>();
    private List<String> names = List.of();
    private final boolean needsLinks;
    private boolean needsFunctions;

    /** The compiler takes one expression of the rule language, after any definitions. */
    public CorpusQuery(String text, Function<String, CompiledQuery> compiler) {
        this.compiler = compiler;
        query = new QueryText(text);
        List<QueryToken> tokens = query.body();
        needsLinks = tokens.stream().anyMatch(token -> token.kind() == Kind.LINK);
        boolean hasConditions = needsLinks
                || tokens.stream().anyMatch(token -> token.kind() == Kind.NAME || token.is("%and", "%without"));
        List<List<QueryToken>> parts = QueryText.cutBefore(tokens, "%and", "%without", "%for");
        List<List<QueryToken>> clauses = parts.stream()
                .filter(part -> part.isEmpty() || !part.get(0).is("%for"))
                .toList();

        if (hasConditions && clauses.get(0).isEmpty()) {
            throw query.error(tokens.get(0), "a query starts with what to find, as in {VERB}:v %without v -[obj]-> {}");
        }
        if (!hasConditions) {
            CompiledQuery sequence = compile(text);
            instances.add(subject -> Hit.of(subject.sentence(), sequence.find(subject.reading())));
            return;
        }
        for (Map<String, String> values : combinations(parts)) {
            LinkSearch instance = LinkSearchBuilder.build(query, clauses, part -> compile(part, values));
            instances.add(instance::find);
            names = List.copyOf(instance.names().keySet());
        }
    }

    /** Each way to give the variables of {@code %for} their values. */
    private List<Map<String, String>> combinations(List<List<QueryToken>> parts) {
        List<Map<String, String>> combinations = List.of(Map.of());
        for (List<QueryToken> loop :
                parts.stream().filter(part -> part.get(0).is("%for")).toList()) {
            if (loop.size() < 4 || !loop.get(2).is("in")) {
                throw query.error(loop.get(0), "a variable and its values must follow, as in %for n in Sing Plur");
            }
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> shorter : combinations) {
                for (QueryToken value : loop.subList(3, loop.size())) {
                    longer.add(new HashMap<>(shorter));
                    longer.get(longer.size() - 1).put(loop.get(1).text(), value.text());
                }
                if (longer.size() > MAX_INSTANCES) {
                    throw new LimitException(
                            query.placeOf(loop.get(0)),
                            "the variables have more than " + MAX_INSTANCES + " combinations");
                }
            }
            combinations = longer;
        }
        return combinations;
    }

    private CompiledQuery compile(List<QueryToken> part, Map<String, String> values) {
        String own = query.source()
                .substring(part.get(0).start(), part.get(part.size() - 1).end());
        var text = new StringBuilder(query.only(part));
        values.forEach((variable, value) -> {
            if (Pattern.compile(Pattern.quote("$" + variable) + "(?![\\p{L}\\p{N}_])")
                    .matcher(own)
                    .find()) {
                text.append(" %for ").append(variable).append(" in ").append(value);
            }
        });
        try {
            return compile(text.toString());
        } catch (SourceException e) {
            throw query.quoting(e.mistakes());
        }
    }

    private CompiledQuery compile(String text) {
        CompiledQuery compiled = compiler.apply(text);
        facts.add(compiled.facts());
        needsFunctions |= compiled.namesFunction();
        return compiled;
    }

    /** The message for a name that the query does not give to a word. */
    static String unboundName(String name, Collection<String> names) {
        return "no word has the name '" + name + "'; "
                + Spelling.nearest(name, names.stream())
                        .or(() -> names.size() == 1 ? names.stream().findFirst() : Optional.empty())
                        .map(near -> "did you mean '" + near + "'?")
                        .orElse((names.isEmpty() ? "" : "there are " + String.join(", ", names) + "; ")
                                + "give it as in {NOUN}:" + name);
    }

    /** The names of a match's words, in the order of the query. */
    public List<String> names() {
        return names;
    }

    /** Whether the query asks about dependency links. */
    public boolean needsLinks() {
        return needsLinks;
    }

    /** Whether the query asks about functions. */
    public boolean needsFunctions() {
        return needsFunctions;
    }

    /** Warnings about tags, lemmas and neighbours in the query that no word can have. */
    public List<String> doubts(KnownSymbols known) {
        return facts.stream()
                .flatMap(each -> SymbolCheck.of(each, known).stream())
                .map(finding -> finding.place() + ": " + finding.message() + adviceOnRelation(finding.message()))
                .distinct()
                .toList();
    }

    private static String adviceOnRelation(String message) {
        return RelationSet.UNIVERSAL.stream()
                .filter(relation -> message.contains("tag '" + relation + "'"))
                .map(relation ->
                        (message.endsWith("?") ? " " : ". ") + "For the relation, write {} -[" + relation + "]-> {}:x")
                .collect(Collectors.joining());
    }

    /** The matches in the first readings of a sentence that has words, in order. */
    public List<Hit> find(Sentence sentence) {
        var subject = new Subject(sentence);
        List<Hit> hits = new ArrayList<>();
        instances.forEach(instance -> hits.addAll(instance.apply(subject)));
        hits.sort(Hit.ORDER);
        // An unnamed word, or a variable of %for, may allow the same match in several ways.
        List<Hit> distinct = new ArrayList<>(hits.size());
        for (Hit hit : hits) {
            if (distinct.isEmpty() || Hit.ORDER.compare(distinct.get(distinct.size() - 1), hit) != 0) {
                distinct.add(hit);
            }
        }
        return distinct;
    }
}
