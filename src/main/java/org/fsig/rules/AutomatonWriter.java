package org.fsig.rules;

import java.util.List;
import org.fsig.automata.Language;
import org.fsig.automata.Numbering;
import org.fsig.automata.PackedAutomaton;
import org.fsig.automata.SymbolClasses;
import org.fsig.base.BinaryWriter;
import org.fsig.document.Symbol;

/**
 * Writes the symbols and automata of a {@link RuleSetFile}. A symbol is written as its number in order of first use,
 * and the first use is followed by its kind and text.
 */
final class AutomatonWriter {
    private final BinaryWriter out;
    private final Numbering<Symbol> symbols = new Numbering<>();

    AutomatonWriter(BinaryWriter out) {
        this.out = out;
    }

    void writeLanguage(Language<Symbol> language) {
        writeClasses(language.classes());
        writeAutomaton(language.dfa(), 0);
    }

    void writeClasses(SymbolClasses<Symbol> classes) {
        out.writeInt(classes.count());
        for (int label = 0; label < classes.count(); label++) {
            writeSymbols(classes.members(label));
        }
    }

    /** Writes an automaton with the shift added to each label, so that an {@link Nfa}'s empty label is stored as 0. */
    private void writeAutomaton(PackedAutomaton automaton, int shift) {
        out.writeInt(automaton.stateCount());
        for (int state = 0; state < automaton.stateCount(); state++) {
            out.writeBoolean(automaton.isFinal(state));
            out.writeInt(automaton.endArc(state) - automaton.firstArc(state));
            for (int arc = automaton.firstArc(state); arc < automaton.endArc(state); arc++) {
                out.writeInt(automaton.label(arc) + shift);
                out.writeInt(automaton.target(arc));
            }
        }
    }

    void writeSymbols(List<Symbol> list) {
        out.writeList(list, symbol -> {
            boolean isNew = !symbols.contains(symbol);
            out.writeInt(symbols.intern(symbol));
            if (isNew) {
                out.writeInt(Symbol.KINDS.indexOf(symbol.kind()));
                out.writeString(symbol.text());
            }
        });
    }

    void writeGrammar(CompactGrammar grammar) {
        writeClasses(grammar.classes());
        out.writeInt(Symbol.KINDS.indexOf(grammar.terminals()));
        out.writeBoolean(grammar.scope() == GrammarScope.CLAUSE);
        out.writeList(grammar.graphs(), graph -> out.writeList(graph.automata(), nfa -> writeAutomaton(nfa, 1)));
    }
}
