package org.fsig.tools.find;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.rules.compile.CompiledQuery;
import org.fsig.rules.compile.RuleCompiler;
import org.fsig.run.Quiet;
import org.fsig.run.RuleCompilers;
import org.junit.jupiter.api.Test;

/** Compares queries with a matcher that tries every word for every variable. */
class LinkSearchTest {
    private static final List<String> TAGS = List.of("A", "B", "C");
    private static final List<String> RELATIONS = List.of("obj", "obl", "obl:agent", "nsubj");
    private static final List<String> ARROWS = List.of("", "obj", "obl", "obl:agent", "obj|nsubj");
    private static final int NAMES = 3;

    @Test
    void agreesWithBruteForceOnRandomTrees() {
        Map<String, CompiledQuery> compiled = new HashMap<>();
        RuleCompiler compiler = RuleCompilers.of(Quiet.FILES, RuleCompiler.DEFAULT_BUDGET);
        int matches = 0;
        for (long seed = 0; seed < 400; seed++) {
            var random = new Random(seed);
            var query = new RandomQuery(random);
            var search = new CorpusQuery(
                    query.text.toString(),
                    part -> compiled.computeIfAbsent(part.strip(), text -> compiler.compileQuery(text, "english")));
            for (int i = 0; i < 15; i++) {
                List<Word> words = tree(random);
                List<String> found = search.find(new Sentence(new Place("random"), words)).stream()
                        .map(hit -> new TreeMap<>(hit.named()).toString())
                        .sorted()
                        .toList();
                assertEquals(query.matches(words), found, "seed " + seed + ": " + query.text + " in " + words);
                matches += found.size();
            }
        }
        assertTrue(matches > 2000, matches + " matches");
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static List<Word> tree(Random random) {
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, 1 + random.nextInt(6)).boxed().toList());
        Collections.shuffle(order, random);
        var words = new Word[order.size()];
        for (int i = 0; i < words.length; i++) {
            words[order.get(i)] = new Word("w", Blank.SPACE)
                    .withAnalysis(
                            List.of(new Reading("w", List.of(pick(TAGS, random)), null)),
                            List.of(random.nextInt(4) == 0 ? Boundary.NEXT_CLAUSE : Boundary.SAME_CLAUSE))
                    .withLink(
                            i == 0
                                    ? new Link(0, "root")
                                    : new Link(order.get(random.nextInt(i)) + 1, pick(RELATIONS, random)));
        }
        return List.of(words);
    }

    /** Conditions on variables. Those from {@link #NAMES} on have no name. */
    private static final class Clauses {
        final List<BiPredicate<List<Word>, int[]>> conditions = new ArrayList<>();
        final Set<Integer> variables = new TreeSet<>();
        final Set<Integer> named = new TreeSet<>();

        /** Whether the action holds for some way to bind the variables that meets the conditions. */
        boolean any(
                List<Word> words, int[] values, List<Integer> open, Set<Integer> distinct, Predicate<int[]> action) {
            if (open.isEmpty()) {
                return distinct.stream().map(each -> values[each]).distinct().count() == distinct.size()
                        && conditions.stream().allMatch(condition -> condition.test(words, values))
                        && action.test(values);
            }
            return IntStream.range(0, words.size()).anyMatch(word -> {
                values[open.get(0)] = word;
                return any(words, values, open.subList(1, open.size()), distinct, action);
            });
        }
    }

    /** The text of a query, and what it means. */
    private static final class RandomQuery {
        final StringBuilder text = new StringBuilder();
        final Clauses wanted = new Clauses();
        final List<Clauses> unwanted = new ArrayList<>();
        final Random random;
        int variables = NAMES;

        RandomQuery(Random random) {
            this.random = random;
            addClause(wanted);
            if (random.nextBoolean()) {
                text.append(" %and ");
                addClause(wanted);
            }
            for (int left = random.nextInt(3); left > 0; left--) {
                text.append(" %without ");
                unwanted.add(new Clauses());
                addClause(unwanted.get(unwanted.size() - 1));
            }
        }

        void addClause(Clauses clauses) {
            boolean hasLeftContext = random.nextInt(6) == 0;
            text.append(hasLeftContext ? "{A} @ " : "");
            int first = addWord(clauses, false);
            if (hasLeftContext) {
                clauses.conditions.add((words, at) -> at[first] > 0
                        && has(words, at[first] - 1, "A")
                        && inOneClause(words, at[first] - 1, at[first]));
            }
            int last = first;
            for (int left = random.nextInt(3); left > 0; left--) {
                last = addJoin(clauses, last, left == 1);
            }
        }

        /** Adds a link or a gap, and the word after it. */
        int addJoin(Clauses clauses, int from, boolean isLast) {
            int kind = random.nextInt(7);
            String arrow = pick(ARROWS, random);
            text.append(List.of(" @ ", " .. ", " ?* ", " <-[" + arrow + "]- ", " -[" + arrow + "]-> ")
                    .get(Math.min(kind, 4)));
            int to = addWord(clauses, kind > 2 && isLast && wanted.variables.size() < 4);
            clauses.conditions.add((words, at) -> switch (kind) {
                case 0 -> at[to] == at[from] + 1 && inOneClause(words, at[from], at[to]);
                case 1 -> at[to] > at[from] && inOneClause(words, at[from], at[to]);
                case 2 -> at[to] > at[from];
                case 3 -> isLinked(words, at[to], at[from], arrow);
                default -> isLinked(words, at[from], at[to], arrow);
            });
            if (isLast && random.nextInt(6) == 0) {
                text.append(" .. {B}");
                clauses.conditions.add((words, at) -> IntStream.range(at[to] + 1, words.size())
                        .anyMatch(later -> has(words, later, "B") && inOneClause(words, at[to], later)));
            }
            return to;
        }

        int addWord(Clauses clauses, boolean mayLackName) {
            boolean isNamed = !mayLackName || random.nextBoolean();
            int variable = !isNamed ? variables++ : random.nextInt(NAMES);
            boolean isKnown = wanted.named.contains(variable) || clauses.named.contains(variable);
            if (isKnown && random.nextInt(4) > 0) {
                text.append("x").append(variable);
                return variable;
            }
            String tag = random.nextBoolean() ? "" : pick(TAGS, random);
            text.append("{" + tag + "}" + (isNamed ? ":x" + variable : ""));
            clauses.conditions.add((words, at) -> tag.isEmpty() || has(words, at[variable], tag));
            if (!isKnown) {
                clauses.variables.add(variable);
                clauses.named.addAll(isNamed ? Set.of(variable) : Set.of());
            }
            return variable;
        }

        static boolean has(List<Word> words, int word, String tag) {
            return words.get(word).readings().get(0).tags().contains(tag);
        }

        static boolean inOneClause(List<Word> words, int from, int to) {
            return words.subList(from, to).stream()
                    .allMatch(word -> word.boundaries().get(0) == Boundary.SAME_CLAUSE);
        }

        static boolean isLinked(List<Word> words, int head, int dependent, String arrow) {
            Link link = words.get(dependent).link();
            return link.head() == head + 1
                    && (arrow.isEmpty() || link.relation().matches("(" + arrow + ")(:.*)?"));
        }

        List<String> matches(List<Word> words) {
            Set<String> found = new TreeSet<>();
            wanted.any(words, new int[variables], List.copyOf(wanted.variables), wanted.named, values -> {
                if (unwanted.stream().noneMatch(clauses -> holds(clauses, words, values))) {
                    found.add(wanted.named.stream()
                            .map(each -> "x" + each + "=" + values[each])
                            .collect(Collectors.joining(", ", "{", "}")));
                }
                return false;
            });
            return List.copyOf(found);
        }

        boolean holds(Clauses clauses, List<Word> words, int[] values) {
            Set<Integer> distinct = new HashSet<>(wanted.named);
            distinct.addAll(clauses.named);
            return clauses.any(words, values.clone(), List.copyOf(clauses.variables), distinct, unused -> true);
        }
    }
}
