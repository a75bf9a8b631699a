package org.fsig.cfg.speech;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.fsig.base.InputException;
import org.fsig.base.LimitException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Production;
import org.fsig.cfg.TaggedGrammar;
import org.fsig.cfg.speech.RuleExpansion.Alternatives;
import org.fsig.cfg.speech.RuleExpansion.Reference;
import org.fsig.cfg.speech.RuleExpansion.Repeat;
import org.fsig.cfg.speech.RuleExpansion.Sequence;
import org.fsig.cfg.speech.RuleExpansion.Weighted;
import org.fsig.cfg.speech.RuleExpansion.Words;
import org.fsig.cfg.speech.RuleResolver.Target;
import org.fsig.cfg.speech.SpeechGrammar.Definition;
import org.jspecify.annotations.Nullable;

/**
 * Turns a speech grammar into a context-free one. Each rule, group and repetition becomes a nonterminal. Repetitions
 * are right-recursive, so they never make the grammar self-embedding. If the grammar has any weight, all its
 * productions get probabilities; alternatives with no weight then count as 1, and an optional repetition as one half.
 */
public final class SpeechCompiler {
    /** The limit on the sum of a grammar's repetition counts, since each repetition is written out. */
    private static final long REPETITION_BUDGET = 200_000;

    private final RuleResolver resolver;
    private final boolean keepsTags;
    private final Cfg.Builder builder = new Cfg.Builder();
    private final List<Production> productions = new ArrayList<>();
    private final IntSet terminals = new IntLinkedOpenHashSet();
    private final IdentityHashMap<Definition, Integer> symbols = new IdentityHashMap<>();
    private final Map<String, Integer> usesOfNames = new HashMap<>();
    private final Deque<Target> waiting = new ArrayDeque<>();
    private int garbage = Cfg.NO_SYMBOL;
    private long repetitions;
    private boolean weighted;
    private boolean hasTags;

    private SpeechCompiler(RuleResolver resolver, boolean keepsTags) {
        this.resolver = resolver;
        this.keepsTags = keepsTags;
    }

    /**
     * Compiles a grammar.
     *
     * @param start the rule whose sentences are wanted; if null, the root rule or else all public rules
     */
    public static Compiled read(LineReader lines, SpeechFormat format, ImportOpener opener, @Nullable String start) {
        SpeechGrammar source = format.read(lines);
        if (start != null) {
            source.root = new Reference("", start.replaceFirst("^[$#]|^<(.*)>$", "$1"), new Place(source.file));
        }
        var resolver = new RuleResolver(opener);
        var plain = new SpeechCompiler(resolver, false);
        Cfg grammar = plain.compile(source);
        return new Compiled(
                grammar, plain.hasTags ? new TaggedGrammar(new SpeechCompiler(resolver, true).compile(source)) : null);
    }

    private Cfg compile(SpeechGrammar grammar) {
        int start = startOf(grammar);
        // Unused rules are compiled too, so that their mistakes are reported.
        grammar.rules.values().forEach(rule -> symbolOf(new Target(grammar, rule)));
        for (Target target = waiting.poll(); target != null; target = waiting.poll()) {
            define(symbolOf(target), target.rule().expansion(), target);
        }
        if (garbage != Cfg.NO_SYMBOL) {
            terminals.add(builder.terminal(Cfg.OTHER_WORD));
            add(garbage, IntList.of(), 0.5, 0);
            terminals.forEach(word -> add(garbage, IntList.of(word, garbage), 0.5 / terminals.size(), 0));
        }
        for (Production rule : productions) {
            // Even without weights, a word should go to a tagged rule rather than to GARBAGE.
            boolean keepsProbability = weighted || (keepsTags && rule.left() == garbage);
            builder.add(keepsProbability ? rule : new Production(rule.left(), rule.right(), 1, rule.line()));
        }
        return builder.build(start);
    }

    private int startOf(SpeechGrammar grammar) {
        List<Target> tops = grammar.root != null
                ? List.of(resolver.resolve(grammar, grammar.root))
                : grammar.rules.values().stream()
                        .filter(Definition::isPublic)
                        .map(rule -> new Target(grammar, rule))
                        .toList();
        if (tops.isEmpty()) {
            throw new InputException(new Place(grammar.file, 1), "the grammar has no root and no public rule");
        }
        if (tops.size() == 1) {
            return symbolOf(tops.get(0));
        }
        int start = newSymbol("public");
        tops.forEach(top -> add(
                start,
                IntList.of(symbolOf(top)),
                1.0 / tops.size(),
                top.rule().place().line()));
        return start;
    }

    private int symbolOf(Target target) {
        return symbols.computeIfAbsent(target.rule(), rule -> {
            waiting.add(target);
            return newSymbol(rule.name());
        });
    }

    /** Adds a nonterminal. The parts of the rule {@code x} are named {@code x/2}, {@code x/3} and so on. */
    private int newSymbol(String name) {
        int use = usesOfNames.merge(name, 1, Integer::sum);
        return builder.addSymbol(use == 1 ? name : name + "/" + use, false);
    }

    private void define(int left, RuleExpansion expansion, Target in) {
        List<Weighted> choices =
                expansion instanceof Alternatives all ? all.choices() : List.of(new Weighted(expansion, Double.NaN));
        double total = choices.stream().mapToDouble(SpeechCompiler::weightOf).sum();
        for (Weighted choice : choices) {
            weighted |= !Double.isNaN(choice.weight());
            var right = new IntArrayList();
            append(choice.expansion(), right, in);
            if (weightOf(choice) > 0) {
                add(left, right, weightOf(choice) / total, in.rule().place().line());
            }
        }
    }

    private static double weightOf(Weighted choice) {
        return Double.isNaN(choice.weight()) ? 1 : choice.weight();
    }

    private void append(RuleExpansion expansion, IntList right, Target in) {
        if (expansion instanceof Words token) {
            token.words().stream()
                    .map(in.grammar()::wordOf)
                    .mapToInt(builder::terminal)
                    .forEach(word -> {
                        terminals.add(word);
                        right.add(word);
                    });
        } else if (expansion instanceof RuleExpansion.Tag tag) {
            hasTags = true;
            if (keepsTags) {
                right.add(TaggedGrammar.addTag(builder, tag.text()));
            }
        } else if (expansion instanceof Sequence sequence) {
            sequence.items().forEach(item -> append(item, right, in));
        } else if (expansion instanceof Reference reference) {
            right.add(symbolOf(resolver.resolve(in.grammar(), reference)));
        } else if (expansion instanceof Repeat repeat) {
            appendRepeat(repeat, right, in);
        } else if (expansion instanceof Alternatives) {
            right.add(group(expansion, in));
        } else {
            garbage = garbage == Cfg.NO_SYMBOL ? newSymbol("GARBAGE") : garbage;
            right.add(garbage);
        }
    }

    private int group(RuleExpansion expansion, Target in) {
        int symbol = newSymbol(in.rule().name());
        define(symbol, expansion, in);
        return symbol;
    }

    private void appendRepeat(Repeat repeat, IntList right, Target in) {
        boolean unbounded = repeat.max() == Repeat.UNBOUNDED;
        long copies = unbounded ? repeat.min() : repeat.max();
        if (copies > REPETITION_BUDGET - repetitions) {
            throw new LimitException(
                    repeat.place(),
                    "the repeat counts outgrew their budget of " + REPETITION_BUDGET + "; leave out the upper bound");
        }
        repetitions += copies > 1 ? copies : 0;
        weighted |= !Double.isNaN(repeat.probability());
        double again = Double.isNaN(repeat.probability()) ? 0.5 : repeat.probability();
        int item = group(repeat.item(), in);
        for (long i = 0; i < repeat.min(); i++) {
            right.add(item);
        }
        // The optional copies are built from the last to the first: each is nothing, or an item and the later copies.
        int later = Cfg.NO_SYMBOL;
        for (long i = unbounded ? 1 : repeat.max() - repeat.min(); i > 0; i--) {
            int copy = newSymbol(in.rule().name());
            later = unbounded ? copy : later;
            add(copy, IntList.of(), 1 - again, repeat.place().line());
            add(
                    copy,
                    later == Cfg.NO_SYMBOL ? IntList.of(item) : IntList.of(item, later),
                    again,
                    repeat.place().line());
            later = copy;
        }
        if (later != Cfg.NO_SYMBOL) {
            right.add(later);
        }
    }

    private void add(int left, IntList right, double probability, int line) {
        productions.add(new Production(left, right, probability, line));
    }

    /**
     * A speech grammar in context-free form.
     *
     * @param tagged null if there are no tags. They are kept apart, since a tag after a recursive use of a rule would
     *     make the grammar self-embedding
     */
    public record Compiled(Cfg grammar, @Nullable TaggedGrammar tagged) {}
}
