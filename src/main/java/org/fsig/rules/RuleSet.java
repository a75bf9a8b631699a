package org.fsig.rules;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.automata.SymbolClasses;
import org.fsig.base.Lazy;
import org.fsig.base.Place;
import org.fsig.document.Boundary;
import org.fsig.document.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a grammar, as single automata and as merged ones, over one {@link Alphabet}. Safe to share among
 * threads.
 */
public final class RuleSet {
    public static final RuleSet EMPTY = of(List.of());

    private final List<Rule> rules;
    private final List<FunctionMapping> mappings;
    private final Alphabet alphabet;
    private final List<RuleAutomaton> singles;

    /** The words that each mapping applies to. */
    private final List<RuleAutomaton> mappedWords = new ArrayList<>();

    /** Merges that were made earlier. Those with a member that is not among the rules are ignored. */
    private final List<Merge> knownMerges;

    /** The merged automata, made on first use: merging is slow, and tagging does not need it. */
    private @Nullable List<RuleAutomaton> merged;

    /** The grammar for use without the network, made on first use. Null if that is this one. */
    private final @Nullable Supplier<RuleSet> variant;

    private RuleSet(
            List<Rule> rules,
            List<FunctionMapping> mappings,
            List<Merge> knownMerges,
            @Nullable Supplier<RuleSet> variant) {
        this.variant = variant == null ? null : new Lazy<>(variant);
        this.rules = List.copyOf(rules);
        this.mappings = List.copyOf(mappings);
        this.knownMerges = List.copyOf(knownMerges);
        List<SymbolClasses<Symbol>> partitions = new ArrayList<>();
        for (Rule rule : rules) {
            partitions.add(rule.language().classes());
            if (rule.lazyPart() != null) {
                partitions.add(rule.lazyPart().classes());
            }
        }
        mappings.forEach(mapping -> partitions.add(mapping.words().classes()));
        alphabet = new Alphabet(partitions);
        singles = rules.stream()
                .map(rule -> new RuleAutomaton(Merge.of(rule), List.of(), alphabet))
                .toList();
        for (FunctionMapping mapping : mappings) {
            Rule matcher = Rule.of("%map", new Place(""), mapping.words());
            mappedWords.add(new RuleAutomaton(Merge.of(matcher), List.of(), alphabet));
        }
    }

    /** Merges the rules where that pays. */
    public static RuleSet of(List<Rule> rules) {
        return new RuleSet(rules, List.of(), List.of(), null);
    }

    /** Keeps the known merges whose members are all among the rules, and merges the other rules where that pays. */
    public static RuleSet of(List<Rule> rules, List<FunctionMapping> mappings, List<Merge> knownMerges) {
        return new RuleSet(rules, mappings, knownMerges, null);
    }

    /** The same, with a source of the grammar that takes its place {@linkplain #withoutNetwork without the network}. */
    public static RuleSet of(
            List<Rule> rules,
            List<FunctionMapping> mappings,
            List<Merge> knownMerges,
            @Nullable Supplier<RuleSet> variant) {
        return new RuleSet(rules, mappings, knownMerges, variant);
    }

    public static RuleSet unmerged(List<Rule> rules) {
        return new RuleSet(rules, List.of(), rules.stream().map(Merge::of).toList(), null);
    }

    /** The rules and mappings of all the sets. */
    public static RuleSet join(List<RuleSet> sets) {
        if (sets.size() == 1) {
            return sets.get(0);
        }
        return new RuleSet(
                sets.stream().flatMap(set -> set.rules.stream()).toList(),
                sets.stream().flatMap(set -> set.mappings.stream()).toList(),
                sets.stream().flatMap(set -> set.knownMerges.stream()).toList(),
                sets.stream().anyMatch(RuleSet::dependsOnWeights)
                        ? () -> join(sets.stream().map(RuleSet::withoutNetwork).toList())
                        : null);
    }

    /** Whether the grammar has other rules or costs {@linkplain #withoutNetwork without the network}. */
    public boolean dependsOnWeights() {
        return variant != null;
    }

    /** The grammar with the files that it includes under {@code %weights lexical}. It is always the same object. */
    public RuleSet withoutNetwork() {
        return variant == null ? this : variant.get();
    }

    /** The same rules, of which the strict ones may not be broken at any price. */
    public RuleSet withStrictRulesHard() {
        List<Rule> hardened = new ArrayList<>();
        List<Merge> merges = new ArrayList<>(knownMerges);
        for (Rule rule : rules) {
            boolean changes = rule.strict() && !rule.isHard();
            hardened.add(changes ? rule.withCost(Rule.HARD) : rule);
            if (changes) {
                // Merging it would take longer than it saves.
                merges.add(Merge.of(hardened.get(hardened.size() - 1)));
            }
        }
        return merges.size() == knownMerges.size() ? this : of(hardened, mappings, merges);
    }

    /** The rules, in the order of the source. */
    public List<Rule> rules() {
        return rules;
    }

    public List<FunctionMapping> mappings() {
        return mappings;
    }

    /** The functions of all mappings that match a word, in the order of the source. */
    public List<String> functionsOf(List<Symbol> word) {
        int[] labels = alphabet.labelsOf(word);
        return IntStream.range(0, mappings.size())
                .filter(i -> mappedWords.get(i).accepts(labels))
                .boxed()
                .flatMap(i -> mappings.get(i).functions().stream())
                .distinct()
                .toList();
    }

    public List<Merge> knownMerges() {
        return knownMerges;
    }

    /** Whether any rule tells two kinds of clause boundary apart, as {@code ..} does. */
    public boolean knowsClauses() {
        return Stream.of(Boundary.NEXT_CLAUSE, Boundary.OPEN_EMBEDDED, Boundary.CLOSE_EMBEDDED)
                        .map(boundary -> alphabet.classOf(boundary.symbol()))
                        .distinct()
                        .count()
                > 1;
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** An automaton for each rule, in the same order. */
    public List<RuleAutomaton> singles() {
        return singles;
    }

    /** The rules merged into fewer automata that accept the same readings. Each rule is in exactly one. */
    public synchronized List<RuleAutomaton> merged() {
        if (merged == null) {
            var byRule = new IdentityHashMap<Rule, RuleAutomaton>();
            singles.forEach(single -> byRule.put(single.rule(), single));
            List<RuleAutomaton> automata = new ArrayList<>();
            for (Merge merge : Merger.complete(knownMerges, rules)) {
                List<RuleAutomaton> parts =
                        merge.members().stream().map(byRule::get).toList();
                automata.add(parts.size() == 1 ? parts.get(0) : new RuleAutomaton(merge, parts, alphabet));
            }
            merged = List.copyOf(automata);
        }
        return merged;
    }

    /** The labels by which the automata read a string of symbols. There may be more labels than symbols. */
    public int[] classesOf(List<Symbol> symbols) {
        return alphabet.labelsOf(symbols);
    }
}
