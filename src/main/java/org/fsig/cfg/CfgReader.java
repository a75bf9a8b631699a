package org.fsig.cfg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.base.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Reads NLTK's {@code .cfg} and {@code .pcfg}. A grammar has probabilities if any rule gives one, and then a missing
 * one is 0. Beyond NLTK, it takes a comment after a rule, a probability with an exponent, and weights over 1.
 */
public final class CfgReader {
    private static final Pattern NAME = Pattern.compile("[\\w/][\\w/^<>-]*", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final String NO_OPERATORS =
            "this looks like EBNF, but NLTK's notation has no groups, options or repeats;"
                    + " write out each alternative, or use JSGF or SRGS, which have them";
    private static final double NO_PROBABILITY = -1;
    private static final double TOLERANCE = 0.01;

    private final GrammarText text;
    private final String file;
    private final Consumer<String> warnings;
    private final Cfg.Builder builder = new Cfg.Builder();
    private final List<Production> productions = new ArrayList<>();
    private int start = Cfg.NO_SYMBOL;
    private Place startPlace;

    private CfgReader(LineReader lines, Consumer<String> warnings) {
        this.warnings = warnings;
        text = new GrammarText(lines);
        file = lines.name();
        startPlace = new Place(file);
    }

    /** Reads the grammar as written, without reducing it. Each warning is a complete message. */
    public static Cfg read(LineReader lines, Consumer<String> warnings) {
        return read(lines, null, warnings);
    }

    /** The same, with another start symbol than the file's own unless that is null. */
    public static Cfg read(LineReader lines, @Nullable String start, Consumer<String> warnings) {
        return new CfgReader(lines, warnings).read(start);
    }

    private Cfg read(@Nullable String chosenStart) {
        while (text.nextStatement()) {
            if (text.skip("%")) {
                readStart();
            } else if (!text.atEnd()) {
                readRule();
            }
        }
        if (productions.isEmpty()) {
            throw new InputException(new Place(file), "the grammar has no rules; a rule is written S -> NP 'sleeps'");
        }
        if (chosenStart != null) {
            start = builder.nonterminal(chosenStart);
            startPlace = new Place(file);
        }
        boolean weighted = productions.stream().anyMatch(rule -> rule.probability() != NO_PROBABILITY);
        Map<Integer, Double> divisors = divisors();
        for (Production rule : productions) {
            double probability =
                    weighted ? Math.max(0, rule.probability()) / divisors.getOrDefault(rule.left(), 1.0) : 1;
            builder.add(new Production(rule.left(), rule.right(), probability, rule.line()));
        }
        Cfg grammar = builder.build(start == Cfg.NO_SYMBOL ? productions.get(0).left() : start);
        if (grammar.productionsOf(grammar.start()).isEmpty()) {
            throw new InputException(startPlace, "the start symbol " + noRulesFor(grammar, grammar.start()));
        }
        checkDefinitions(grammar);
        if (start == Cfg.NO_SYMBOL) {
            checkDefaultStart(grammar);
        }
        if (weighted) {
            checkSums(grammar);
        }
        return grammar;
    }

    /** Maps each left side to the sum of its weights, if a weight over 1 shows that they are no probabilities. */
    private Map<Integer, Double> divisors() {
        Map<Integer, Double> sums = new HashMap<>();
        Optional<Production> large =
                productions.stream().filter(rule -> rule.probability() > 1).findFirst();
        if (large.isPresent()) {
            warn(large.get().line(), "a weight is more than 1, so each nonterminal's are scaled to sum to 1");
            productions.stream()
                    .filter(rule -> rule.probability() > 0)
                    .forEach(rule -> sums.merge(rule.left(), rule.probability(), Double::sum));
        }
        return sums;
    }

    /** Without a directive the first rule gives the start symbol, which is a mistake if other rules lie above it. */
    private void checkDefaultStart(Cfg grammar) {
        var reached = new BitSet();
        reached.set(grammar.start());
        for (IntArrayList waiting = IntArrayList.of(grammar.start()); !waiting.isEmpty(); ) {
            for (Production rule : grammar.productionsOf(waiting.popInt())) {
                rule.right()
                        .intStream()
                        .distinct()
                        .filter(symbol -> !reached.get(symbol))
                        .forEach(waiting::add);
                rule.right().forEach(reached::set);
            }
        }
        var used = new BitSet();
        productions.forEach(rule ->
                rule.right().intStream().filter(symbol -> symbol != rule.left()).forEach(used::set));
        productions.stream()
                .filter(rule -> !reached.get(rule.left()))
                .min(Comparator.comparing(rule -> used.get(rule.left())))
                .ifPresent(rule -> warn(
                        rule.line(),
                        grammar.name(rule.left()) + " cannot be reached from "
                                + grammar.name(grammar.start())
                                + ", which is the start symbol because its rule is first;" + " '% start "
                                + grammar.name(rule.left()) + "' would change that"));
    }

    private void readStart() {
        Place directive = text.place();
        if (!"start".equals(text.take(NAME))) {
            throw new InputException(directive, "expected 'start' after '%'; there is no other directive");
        }
        startPlace = text.place();
        start = builder.nonterminal(name("the start symbol"));
        if (!text.atEnd()) {
            throw text.expected("nothing after the start symbol");
        }
    }

    private void readRule() {
        Place place = text.place();
        String left = name("a nonterminal to begin the rule");
        if (!text.skip("->")) {
            if (left.contains("->")) {
                throw new InputException(place, "'" + left + "' is one name; put a space before '->'");
            }
            throw text.expected(text.sees("[") ? "'->' (features belong in an .fcfg file)" : "'->'");
        }
        int symbol = builder.nonterminal(left);
        do {
            productions.add(readAlternative(symbol));
        } while (text.skip("|"));
    }

    private Production readAlternative(int left) {
        int line = text.place().line();
        var right = new IntArrayList();
        double probability = NO_PROBABILITY;
        while (!text.atEnd() && !text.sees("|")) {
            if (probability == NO_PROBABILITY && text.skip("[")) {
                probability = readProbability();
            } else {
                right.add(readSymbol(line));
            }
        }
        return new Production(left, right, probability, line);
    }

    private int readSymbol(int line) {
        String word = text.takeQuoted();
        if (word == null) {
            if (Stream.of("(", "?", "*", "+").anyMatch(text::sees)) {
                throw new InputException(text.place(), NO_OPERATORS);
            }
            return builder.nonterminal(name("a nonterminal, a quoted terminal or '|'"));
        }
        if (word.length() > 1 && word.endsWith("\\") && text.touchesLetter()) {
            throw new InputException(
                    text.place(),
                    "a backslash does not escape a quote; use the other kind of quote, as in \"o'clock\"");
        }
        if (word.isEmpty()) {
            warn(line, "'' is a terminal that no word matches; for the empty string, write nothing");
        } else if (word.chars().anyMatch(Character::isWhitespace)) {
            warn(line, "'" + word + "' is one terminal, which words separated by spaces do not match");
        }
        return builder.terminal(word);
    }

    private double readProbability() {
        Place place = text.place();
        String number = text.take(NUMBER);
        if (number == null) {
            if (text.sees("'") || text.sees("\"")) {
                throw new InputException(place, NO_OPERATORS);
            }
            throw text.expected("a probability (features belong in an .fcfg file)");
        }
        if (!text.skip("]")) {
            throw text.expected("']' after the probability");
        }
        double probability = Double.parseDouble(number);
        if (Double.isInfinite(probability)) {
            throw new InputException(place, "the weight " + number + " is too large");
        }
        return probability;
    }

    private String name(String role) {
        String name = text.take(NAME);
        if (name == null) {
            throw text.expected(role);
        }
        return name;
    }

    /** Warns once of all undefined nonterminals, since large grammars leave many to be filled in later. */
    private void checkDefinitions(Cfg grammar) {
        var undefined = new IntArrayList();
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            if (!grammar.isTerminal(symbol) && grammar.productionsOf(symbol).isEmpty()) {
                undefined.add(symbol);
            }
        }
        for (Production rule : productions) {
            if (!undefined.isEmpty() && rule.right().contains(undefined.getInt(0))) {
                String others = undefined.size() == 1 ? "" : " (one of " + undefined.size() + " such nonterminals)";
                warn(rule.line(), noRulesFor(grammar, undefined.getInt(0)) + others);
                return;
            }
        }
    }

    private static String noRulesFor(Cfg grammar, int symbol) {
        String advice = Spelling.nearest(
                        grammar.name(symbol),
                        IntStream.range(0, grammar.symbolCount())
                                .filter(other -> !grammar.productionsOf(other).isEmpty())
                                .mapToObj(grammar::name))
                .map(name -> "did you mean " + name + "?")
                .orElse("a terminal needs quotes");
        return grammar.name(symbol) + " has no rules; " + advice;
    }

    private void checkSums(Cfg grammar) {
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            List<Production> rules = grammar.productionsOf(symbol);
            double sum = rules.stream().mapToDouble(Production::probability).sum();
            if (!rules.isEmpty() && Math.abs(sum - 1) > TOLERANCE) {
                warn(
                        rules.get(0).line(),
                        String.format(
                                Locale.ROOT, "the probabilities of %s sum to %.4g, not 1", grammar.name(symbol), sum));
            }
        }
    }

    private void warn(int line, String problem) {
        warnings.accept(new Place(file, line) + ": " + problem);
    }
}
