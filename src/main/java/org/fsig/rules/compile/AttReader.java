package org.fsig.rules.compile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fsig.automata.Budget;
import org.fsig.automata.Language;
import org.fsig.automata.Nfa;
import org.fsig.automata.SymbolClasses;
import org.fsig.base.LineReader;
import org.fsig.document.Symbol;
import org.fsig.rules.syntax.IncludeOptions;
import org.jspecify.annotations.Nullable;

/**
 * Reads an acceptor in AT&amp;T text. Labels are written as in a rule, and a wildcard stands for any symbol that is
 * not in the file. The state on the first line is the start. Finite weights are ignored.
 */
final class AttReader {
    private static final Set<String> EPSILONS = Set.of("@0@", "@_EPSILON_SYMBOL_@", "<eps>");
    private static final Set<String> WILDCARDS = Set.of("@_IDENTITY_SYMBOL_@", "@_UNKNOWN_SYMBOL_@");
    private static final String INFINITY = "Infinity|inf";
    private static final String NUMBER = "[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?|" + INFINITY;

    private final LineReader lines;
    private final Map<String, Integer> states = new HashMap<>();
    private final Map<Symbol, Integer> labels = new LinkedHashMap<>();
    private final Nfa.Builder nfa = new Nfa.Builder();

    /** The source, label and target of each arc. Symbols are numbered from 1 in order of first sight. */
    private final IntArrayList arcs = new IntArrayList();

    private AttReader(LineReader lines) {
        this.lines = lines;
    }

    /** Reads a file. Several automata are separated by a line {@code --}, as in HFST, and need a combination. */
    static Language<Symbol> read(LineReader lines, IncludeOptions.@Nullable Combination combination, Budget budget) {
        List<Language<Symbol>> automata = new ArrayList<>();
        var reader = new AttReader(lines);
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.strip().equals("--")) {
                automata.add(reader.language(budget));
                reader = new AttReader(lines);
            } else if (!line.isBlank()) {
                if (combination == null && !automata.isEmpty()) {
                    throw lines.error("a second automaton starts here; include the file with '%combine union' if a"
                            + " reading must pass any one, or with '%combine intersection' if it must pass all");
                }
                reader.readFields(line.strip().split(line.contains("\t") ? "\t" : " +", -1));
                budget.hold(reader.arcs.size());
            }
        }
        if (automata.isEmpty() || !reader.states.isEmpty()) {
            automata.add(reader.language(budget));
        }
        return combination == IncludeOptions.Combination.UNION
                ? Language.union(automata, budget)
                : automata.stream()
                        .reduce((one, other) -> one.intersect(other, budget))
                        .orElseThrow();
    }

    private void readFields(String[] fields) {
        if (fields.length > 5 || (fields.length == 2 && !fields[1].matches(NUMBER))) {
            throw lines.error("expected an arc (source, target, label, label) or a final state");
        }
        int source = state(fields[0]);
        if (fields.length <= 2) {
            if (!isImpossible(fields, 1)) {
                nfa.setFinal(source);
            }
            return;
        }
        boolean weightFourth = fields.length == 4 && fields[3].matches(NUMBER) && !fields[3].equals(fields[2]);
        if (weightFourth && (fields[2] + fields[3]).matches("[0-9]+")) {
            throw lines.error("this arc maps label number " + fields[2] + " to " + fields[3] + ", but a rule is an"
                    + " acceptor; if " + fields[3] + " is a weight, write the label twice before it");
        }
        if (fields.length > 3 && !fields[3].equals(fields[2]) && !weightFourth) {
            throw lines.error("this arc maps " + fields[2] + " to " + fields[3] + ", but a rule is an acceptor");
        }
        int[] arc = {source, label(fields[2]), state(fields[1])};
        if (!isImpossible(fields, weightFourth ? 3 : 4)) {
            arcs.addElements(arcs.size(), arc);
        }
    }

    /** Whether the field is an infinite weight, by which OpenFst says that there is no such arc or final state. */
    private static boolean isImpossible(String[] fields, int weight) {
        return weight < fields.length && fields[weight].matches(INFINITY);
    }

    private int state(String name) {
        if (!name.matches("[0-9]+")) {
            throw lines.error("a state is a number, not '" + name + "'");
        }
        int state = states.computeIfAbsent(name, unused -> states.size());
        nfa.ensureState(state);
        return state;
    }

    private int label(String written) {
        if (written.matches("@[PNRDCUE]\\.[^@]+@")) {
            throw lines.error("the flag diacritic " + written + " is not supported; eliminate the flags first");
        }
        if (EPSILONS.contains(written) || WILDCARDS.contains(written)) {
            return EPSILONS.contains(written) ? Nfa.EPSILON : SymbolClasses.OTHER;
        }
        Symbol symbol = Symbol.parse(written.replace("@_SPACE_@", " ").replace("@_TAB_@", "\t"));
        return labels.computeIfAbsent(symbol, unused -> labels.size() + 1);
    }

    private Language<Symbol> language(Budget budget) {
        SortedMap<Symbol, Integer> keys = new TreeMap<>(labels);
        SymbolClasses<Symbol> classes = SymbolClasses.byKey(keys);
        List<Symbol> symbols = List.copyOf(labels.keySet());
        for (int i = 0; i < arcs.size(); i += 3) {
            int label = arcs.getInt(i + 1);
            nfa.addArc(arcs.getInt(i), label > 0 ? classes.classOf(symbols.get(label - 1)) : label, arcs.getInt(i + 2));
        }
        return Language.of(classes, nfa.build().toMinimalDfa(budget), budget);
    }
}
