package org.fsig.cfg.unification;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.fsig.automata.Budget;
import org.fsig.automata.TupleTable;
import org.fsig.base.Place;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Production;
import org.fsig.cfg.SentenceRecognizer;
import org.fsig.cfg.features.FeatureRule;
import org.fsig.cfg.features.Restrictor;
import org.fsig.cfg.features.StructureText;

/**
 * Turns {@link Schemata} into productions. It works down from the roots, so it makes no useless symbol. A schema that
 * would spell out as many productions is folded into one, with a nonterminal for each of its sets.
 */
final class Productions {
    static final String LEXICAL_SUFFIX = "^lex";

    private static final int MAX_SPELT_OUT = 16;
    private static final int MAX_NAME_LENGTH = 60;
    private static final int INTS_PER_PRODUCTION = 32;

    /** The origin of a production that no rule gave. */
    private static final Place NOWHERE = new Place("");

    private final Fixpoint fixpoint;
    private final Schemata schemata;
    private final Budget budget;
    private final Cfg.Builder builder = new Cfg.Builder();
    private final List<Derived> productions = new ArrayList<>();

    /** Each production so far, as its left side and then its right. */
    private final TupleTable distinct = new TupleTable();

    private final List<String> notes = new ArrayList<>();
    private final List<String> ruleSuffixes = new ArrayList<>();

    /** The nonterminals so far: by symbol, by set, and by annotation for the set of all its symbols. */
    private final Int2IntMap ofSymbol = new Int2IntOpenHashMap();

    private final Int2IntMap ofSet = new Int2IntOpenHashMap();
    private final Int2IntMap ofAnnotation = new Int2IntOpenHashMap();

    private final Int2IntOpenHashMap symbolsByAnnotation = new Int2IntOpenHashMap();
    private final IntArrayList pending = new IntArrayList();
    private final Map<Integer, String> stems = new HashMap<>();
    private final Map<String, Integer> stemUses = new HashMap<>();

    Productions(Fixpoint fixpoint, Restrictor annotation, String heading, Budget budget) {
        this.fixpoint = fixpoint;
        this.schemata = new Schemata(fixpoint, annotation, budget);
        notes.add(heading);
        this.budget = budget;
        for (int symbol = 0; symbol < schemata.symbolCount(); symbol++) {
            symbolsByAnnotation.addTo(schemata.annotationOf(symbol), 1);
        }
        Set<String> taken = new HashSet<>(Set.of(LEXICAL_SUFFIX, "^any"));
        for (Instantiation rule : fixpoint.rules) {
            String name = rule.steps.rule().name();
            String suffix = "^" + StructureText.asName(name);
            boolean usable = !name.isEmpty() && !suffix.matches("\\^(rule|set)\\d+") && taken.add(suffix);
            ruleSuffixes.add(usable ? suffix : "^rule" + (ruleSuffixes.size() + 1));
        }
        if (fixpoint.grammar.isTyped()) {
            builder.ignoreCase();
        }
    }

    DerivedGrammar build(Supplier<SentenceRecognizer> parsers) {
        int start = builder.nonterminal("START");
        schemata.members(schemata.roots()).forEach(root -> add(start, IntList.of(nonterminalOf(root)), NOWHERE));
        if (productions.isEmpty()) {
            // A grammar file needs a rule, and this one derives nothing.
            add(start, IntList.of(start), NOWHERE);
        }
        for (int i = 0; i < pending.size(); i++) {
            int symbol = pending.getInt(i);
            if (schemata.ruleOf(symbol) != Nodes.LEXICON) {
                FeatureRule rule =
                        fixpoint.rules.get(schemata.ruleOf(symbol)).steps.rule();
                schemata.of(symbol).forEach(schema -> addSchema(nonterminalOf(symbol), schema, rule));
            }
        }
        List<FeatureRule> lexicon = fixpoint.grammar.lexicon();
        for (int entry = 0; entry < fixpoint.entries.size(); entry++) {
            int symbol = schemata.symbolOf(fixpoint.entries.getInt(entry));
            if (ofSymbol.containsKey(symbol)) {
                addSchema(nonterminalOf(symbol), IntList.of(), lexicon.get(entry));
            }
        }
        productions.sort(Comparator.comparing((Derived derived) -> derived.origin.file())
                .thenComparingInt(derived -> derived.origin.line()));
        productions.forEach(derived -> builder.add(derived.production));
        return new DerivedGrammar(
                builder.build(start),
                notes,
                productions.stream().map(derived -> spell(derived.origin)).toList(),
                parsers);
    }

    private void addSchema(int left, IntList schema, FeatureRule rule) {
        boolean folded = schema.intStream()
                        .mapToDouble(set -> schemata.members(set).size())
                        .reduce(1, (a, b) -> a * b)
                > MAX_SPELT_OUT;
        List<IntList> rights = List.of(withWords(IntList.of(), rule.words().get(0)));
        for (int i = 0; i < schema.size(); i++) {
            IntList choices = folded
                    ? IntList.of(fold(schema.getInt(i)))
                    : IntArrayList.toList(
                            schemata.members(schema.getInt(i)).intStream().map(this::nonterminalOf));
            List<IntList> longer = new ArrayList<>();
            for (IntList right : rights) {
                for (int choice : choices) {
                    var extended = new IntArrayList(right);
                    extended.add(choice);
                    longer.add(withWords(extended, rule.words().get(i + 1)));
                }
            }
            rights = longer;
        }
        rights.forEach(right -> add(left, right, rule.place()));
    }

    private IntList withWords(IntList symbols, List<String> words) {
        var all = new IntArrayList(symbols);
        words.forEach(word -> all.add(builder.terminal(word)));
        return all;
    }

    /** A nonterminal that derives the symbols of the set. */
    private int fold(int set) {
        return ofSet.computeIfAbsent(set, unused -> {
            Int2ObjectMap<IntList> groups = new Int2ObjectLinkedOpenHashMap<>();
            for (int symbol : schemata.members(set)) {
                groups.computeIfAbsent(schemata.annotationOf(symbol), annotation -> new IntArrayList())
                        .add(nonterminalOf(symbol));
            }
            var choices = new IntArrayList();
            groups.forEach((annotation, group) -> {
                if (group.size() < symbolsByAnnotation.get(annotation)) {
                    choices.addAll(group);
                } else {
                    choices.add(
                            ofAnnotation.computeIfAbsent(annotation, number -> union(stem(number) + "^any", group)));
                }
            });
            return union(category(spelling(groups.keySet().iterator().nextInt())) + "^set" + ofSet.size(), choices);
        });
    }

    private int union(String name, IntList choices) {
        if (choices.size() == 1) {
            return choices.getInt(0);
        }
        int left = builder.nonterminal(name);
        choices.forEach(choice -> add(left, IntList.of(choice), NOWHERE));
        return left;
    }

    private int nonterminalOf(int symbol) {
        return ofSymbol.computeIfAbsent(symbol, unused -> {
            pending.add(symbol);
            int rule = schemata.ruleOf(symbol);
            return builder.nonterminal(stem(schemata.annotationOf(symbol))
                    + (rule == Nodes.LEXICON ? LEXICAL_SUFFIX : ruleSuffixes.get(rule)));
        });
    }

    /** Names an annotation. A name that is too long or taken becomes the category and a number, with a note. */
    private String stem(int annotation) {
        return stems.computeIfAbsent(annotation, unused -> {
            String spelling = spelling(annotation);
            String stem = StructureText.asName(spelling);
            if (stem.length() <= MAX_NAME_LENGTH && stemUses.merge(stem, 1, Integer::sum) == 1) {
                return stem;
            }
            do {
                stem = category(spelling) + "-" + stemUses.merge(category(spelling) + " ", 1, Integer::sum);
            } while (stemUses.merge(stem, 1, Integer::sum) > 1);
            notes.add(stem + " is " + spelling);
            return stem;
        });
    }

    private String spelling(int annotation) {
        return StructureText.spell(schemata.annotation(annotation), fixpoint.grammar.vocabulary());
    }

    private static String category(String spelling) {
        return StructureText.asName(spelling.replaceFirst("[\\[/].*", ""));
    }

    private void add(int left, IntList right, Place origin) {
        var symbols = new IntArrayList(right);
        symbols.add(0, left);
        if (distinct.intern(symbols) == productions.size()) {
            int line = isInTopFile(origin) ? origin.line() : 0;
            productions.add(new Derived(new Production(left, right, 1, line), origin));
        }
        budget.hold((long) INTS_PER_PRODUCTION * productions.size());
    }

    private boolean isInTopFile(Place place) {
        return place.file().equals(fixpoint.grammar.file().file());
    }

    private String spell(Place origin) {
        return origin.equals(NOWHERE)
                ? ""
                : "line " + origin.line() + (isInTopFile(origin) ? "" : " of " + origin.fileName());
    }

    private record Derived(Production production, Place origin) {}
}
