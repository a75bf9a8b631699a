package org.fsig.cfg.unification;

import static org.fsig.cfg.unification.PackedForest.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fsig.automata.Numbering;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.features.FeatureGrammar;
import org.fsig.cfg.features.FeatureRule;
import org.fsig.cfg.features.Restrictor;
import org.fsig.cfg.features.RuleSteps;
import org.fsig.cfg.features.Structure;
import org.fsig.cfg.features.Unifier;
import org.fsig.cfg.features.Unifier.Checked;
import org.jspecify.annotations.Nullable;

/**
 * The rules and entries of a grammar as a {@link Chart} uses them. Structures and bindings are known by number, and
 * each unification is remembered, since the same ones recur within a sentence and from one to the next.
 */
final class ParsingRules {
    static final int NO_BINDINGS = 0;

    private static final int UNKNOWN = -2;
    private static final int INTS_PER_RESULT = 6;

    private final FeatureGrammar grammar;
    private final Unifier unifier;
    private final List<Rule> rules = new ArrayList<>();
    private final IntList phrasal = new IntArrayList();
    private final IntList empty = new IntArrayList();
    private final Map<String, IntList> entriesByFirstWord = new HashMap<>();

    private final Numbering<Structure> values = new Numbering<>();
    private final Int2ObjectMap<Checked> checked = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<IntList> starts = new Int2ObjectOpenHashMap<>();
    private long heldCells;

    ParsingRules(FeatureGrammar grammar, Restrictor restrictor, Unifier unifier) {
        this.grammar = grammar;
        this.unifier = unifier;
        values.intern(Structure.EMPTY);
        for (FeatureRule statement : grammar.statements()) {
            var rule = new Rule(statement, restrictor);
            List<String> first = rule.words.get(0);
            IntList kind = !statement.daughters().isEmpty()
                    ? phrasal
                    : first.isEmpty()
                            ? empty
                            : entriesByFirstWord.computeIfAbsent(first.get(0), unused -> new IntArrayList());
            kind.add(rules.size());
            rules.add(rule);
        }
    }

    /** A word in the form in which it is compared. */
    String key(String word) {
        return Cfg.key(word, grammar.isTyped());
    }

    /** The memory that the remembered results take, in ints. */
    long heldCells() {
        return heldCells;
    }

    int arity(int rule) {
        return rules.get(rule).words.size() - 1;
    }

    /** The keys of the words that follow this many daughters. */
    List<String> words(int rule, int daughters) {
        return rules.get(rule).words.get(daughters);
    }

    /** The empty rules, and the entries that start with the word at the position. */
    IntList withoutDaughters(List<String> words, int position) {
        var found = new IntArrayList(empty);
        if (position < words.size()) {
            found.addAll(entriesByFirstWord.getOrDefault(words.get(position), IntList.of()));
        }
        return found;
    }

    /** The rules that take the structure as their first daughter, each followed by the bindings that it gives. */
    IntList startedBy(int structure) {
        return starts.computeIfAbsent(structure, unused -> {
            var found = new IntArrayList();
            for (int rule : phrasal) {
                Structure bindings = rules.get(rule).steps().match(0, checked(structure));
                if (bindings != null) {
                    found.add(rule);
                    found.add(number(bindings));
                }
            }
            hold(found.size());
            return found;
        });
    }

    /** The bindings after one more daughter, or {@link PackedForest#NONE} if the structure does not fit. */
    int extend(int number, int daughter, int before, int structure) {
        Rule rule = rules.get(number);
        int filler =
                recall(rule.matches, daughter, structure, () -> rule.steps().match(daughter, checked(structure)));
        return filler == NONE
                ? NONE
                : recall(
                        rule.joins.get(daughter),
                        before,
                        filler,
                        () -> rule.steps().join(daughter, values.get(before), values.get(filler)));
    }

    int complete(int number, int bindings) {
        Rule rule = rules.get(number);
        return recall(rule.matches, arity(number), bindings, () -> rule.steps().complete(values.get(bindings)));
    }

    boolean isRoot(int structure) {
        return grammar.roots().stream().anyMatch(root -> unifier.unifies(root, values.get(structure)));
    }

    private Checked checked(int structure) {
        return checked.computeIfAbsent(structure, unused -> unifier.check(values.get(structure)));
    }

    private int recall(Long2IntOpenHashMap results, int first, int second, Supplier<@Nullable Structure> work) {
        long key = (long) first << Integer.SIZE | second;
        int result = results.getOrDefault(key, UNKNOWN);
        if (result == UNKNOWN) {
            Structure structure = work.get();
            result = structure == null ? NONE : number(structure);
            results.put(key, result);
            hold(INTS_PER_RESULT);
        }
        return result;
    }

    private int number(Structure structure) {
        int known = values.size();
        int number = values.intern(structure);
        hold(number == known ? structure.size() : 0);
        return number;
    }

    private void hold(int cells) {
        heldCells += cells;
        unifier.hold(cells);
    }

    private final class Rule {
        final List<List<String>> words;

        /** By daughter and structure, the bindings. After the last daughter, by bindings, the mother. */
        final Long2IntOpenHashMap matches = new Long2IntOpenHashMap(0);

        final List<Long2IntOpenHashMap> joins;

        private final FeatureRule statement;
        private final Restrictor restrictor;
        private @Nullable RuleSteps steps;

        Rule(FeatureRule statement, Restrictor restrictor) {
            this.statement = statement;
            this.restrictor = restrictor;
            words = statement.words().stream()
                    .map(run -> run.stream().map(ParsingRules.this::key).toList())
                    .toList();
            joins = statement.daughters().stream()
                    .map(unused -> new Long2IntOpenHashMap(0))
                    .toList();
        }

        /** Made on first use, since most of a lexicon is never used. */
        RuleSteps steps() {
            if (steps == null) {
                steps = new RuleSteps(statement, restrictor, unifier);
            }
            return steps;
        }
    }
}
