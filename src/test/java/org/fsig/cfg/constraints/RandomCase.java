package org.fsig.cfg.constraints;

import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.automata.Semiring;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Grammars;
import org.fsig.cfg.Production;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Reading;
import org.fsig.document.Segment;
import org.fsig.document.Symbol;
import org.fsig.document.Word;
import org.fsig.rules.RuleSet;
import org.fsig.run.Quiet;

/** A random grammar, lexicon and rule file over the words a, b and c, with their meaning worked out the slow way. */
record RandomCase(String grammarText, Map<String, List<String>> tags, String rulesText, Cfg grammar, RuleSet rules) {
    static final List<String> WORDS = List.of("a", "b", "c");
    static final int LONGEST = 4;

    private static final List<String> TAGS = List.of("N", "V", "D");

    private static final List<String> SHAPES = List.of(
            "\\[X @ Y]",
            "X => _ @ Y",
            "X => Y @ _",
            "\\[X ?* Y]",
            "X => _ ?* Y",
            "X => Y .. _",
            "UNIQUE(X)",
            "\\[@@ X]",
            "\\[X @@]");

    static RandomCase of(long seed) {
        var random = new Random(HashCommon.murmurHash3(seed));
        String grammar = grammar(random);
        Map<String, List<String>> tags = new TreeMap<>();
        for (String word : WORDS) {
            tags.put(word, TAGS.stream().filter(tag -> random.nextInt(5) < 3).toList());
        }
        var rules = new StringBuilder();
        for (int i = random.nextInt(4); i >= 0; i--) {
            String shape = pick(SHAPES, random);
            String cost = pick(
                    List.of(
                            "",
                            "",
                            "%cost 1.5",
                            "%cost 0.25",
                            "%cost 20",
                            "%cost 2 %strict",
                            shape.startsWith("U") || shape.equals("\\[X ?* Y]") ? "" : "%cost 0.5 each"),
                    random);
            rules.append(shape.replace("X", pattern(random)).replace("Y", pattern(random)) + " " + cost + " ;\n");
        }
        return new RandomCase(
                grammar,
                tags,
                rules.toString(),
                Grammars.parse(grammar),
                Quiet.COMPILER.compileSet(rules.toString(), Path.of("r.fsig")));
    }

    /** The probabilities of a nonterminal sum to 0.9, so that every sum over derivations converges fast. */
    private static String grammar(Random random) {
        List<String> names = List.of("S", "A", "B").subList(0, 1 + random.nextInt(3));
        boolean weighted = random.nextInt(4) > 0;
        var text = new StringBuilder();
        for (String left : names) {
            int[] weights = random.ints(2 + random.nextInt(3), 1, 5).toArray();
            for (int weight : weights) {
                text.append(left + " ->");
                for (int length = random.nextInt(4); length > 0; length--) {
                    text.append(random.nextInt(3) > 0 ? " '" + pick(WORDS, random) + "'" : " " + pick(names, random));
                }
                text.append(
                        weighted ? " [" + 0.9 * weight / IntStream.of(weights).sum() + "]\n" : "\n");
            }
        }
        return text.toString();
    }

    private static String pattern(Random random) {
        return random.nextInt(4) == 0 ? "{\"<" + pick(WORDS, random) + ">\"}" : "{" + pick(TAGS, random) + "}";
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Every string up to {@link #LONGEST} words, by length and then in dictionary order. */
    static List<List<String>> strings() {
        List<List<String>> strings = new ArrayList<>(List.of(List.of()));
        for (int i = 0; strings.get(i).size() < LONGEST; i++) {
            for (String word : WORDS) {
                strings.add(
                        Stream.concat(strings.get(i).stream(), Stream.of(word)).toList());
            }
        }
        return strings;
    }

    String lexiconText() {
        return WORDS.stream()
                .flatMap(word -> tags.get(word).stream().map(tag -> word + "\t" + word + "\t" + tag + "\n"))
                .collect(Collectors.joining());
    }

    List<Word> analyse(String word) {
        return List.of(new Word(word, Blank.SPACE)
                .withReadings(tags.get(word).stream()
                        .map(tag -> new Reading(word, List.of(tag), null))
                        .toList()));
    }

    /** The least cost under the rules among all readings; infinite if each breaks a hard or strict rule. */
    double ruleCost(List<String> words) {
        return ruleCost(List.of(Boundary.SENTENCE.symbol()), words);
    }

    private double ruleCost(List<Symbol> before, List<String> rest) {
        if (rest.isEmpty()) {
            return rules.rules().stream()
                    .mapToDouble(rule -> {
                        long violations = rule.violations(before);
                        return violations == 0 ? 0 : rule.strict() ? NO_PATH : violations * (double) rule.cost();
                    })
                    .sum();
        }
        Word word = analyse(rest.get(0)).get(0);
        boolean hasClauses = rulesText.contains("..") || rulesText.contains("UNIQUE");
        double least = NO_PATH;
        for (Reading reading : word.readings().isEmpty() ? Collections.<Reading>singletonList(null) : word.readings()) {
            for (Boundary boundary : rest.size() == 1
                    ? List.of(Boundary.SENTENCE)
                    : hasClauses ? Boundary.INNER : List.of(Boundary.SAME_CLAUSE)) {
                List<Symbol> longer = new ArrayList<>(before);
                longer.addAll(new Segment.OfWord(word, reading).symbols());
                longer.add(boundary.symbol());
                least = least == 0 ? 0 : Math.min(least, ruleCost(longer, rest.subList(1, rest.size())));
            }
        }
        return least;
    }

    /** The cost of the words under the grammar, by iterating the inside equations until they stand still. */
    double grammarCost(List<String> words, Semiring semiring) {
        int[] terminals = grammar.terminals(words);
        double[][][] inside = new double[grammar.symbolCount()][terminals.length + 1][terminals.length + 1];
        for (int symbol = 0; symbol < inside.length; symbol++) {
            for (int from = 0; from <= terminals.length; from++) {
                Arrays.fill(inside[symbol][from], NO_PATH);
                if (from < terminals.length && terminals[from] == symbol) {
                    inside[symbol][from][from + 1] = 0;
                }
            }
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int symbol = 0; symbol < inside.length; symbol++) {
                changed |= !grammar.isTerminal(symbol) && lower(symbol, inside, semiring);
            }
        }
        return inside[grammar.start()][0][terminals.length];
    }

    /** Computes a nonterminal's cost over each span anew, and says whether any fell. */
    private boolean lower(int symbol, double[][][] inside, Semiring semiring) {
        boolean changed = false;
        for (int from = 0; from < inside[symbol].length; from++) {
            for (int to = from; to < inside[symbol].length; to++) {
                double cost = NO_PATH;
                for (Production rule : grammar.productionsOf(symbol)) {
                    cost = semiring.plus(
                            cost, span(rule.right(), from, to, inside, semiring) - Math.log(rule.probability()));
                }
                changed |= cost < inside[symbol][from][to] - 1e-9;
                inside[symbol][from][to] = cost;
            }
        }
        return changed;
    }

    private static double span(IntList symbols, int from, int to, double[][][] inside, Semiring semiring) {
        if (symbols.isEmpty()) {
            return from == to ? 0 : NO_PATH;
        }
        double cost = NO_PATH;
        for (int middle = from; middle <= to; middle++) {
            double first = inside[symbols.getInt(0)][from][middle];
            if (first != NO_PATH) {
                cost = semiring.plus(
                        cost, first + span(symbols.subList(1, symbols.size()), middle, to, inside, semiring));
            }
        }
        return cost;
    }

    @Override
    public String toString() {
        return "\n" + grammarText + tags + "\n" + rulesText;
    }
}
