package org.fsig.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Language;
import org.fsig.automata.Nfa;
import org.fsig.automata.SymbolClasses;
import org.fsig.automata.lazy.CallGraph;
import org.fsig.base.BinaryReader;
import org.fsig.document.Symbol;

/** Reads what an {@link AutomatonWriter} wrote. */
final class AutomatonReader {
    private final BinaryReader in;
    private final List<Symbol> symbols = new ArrayList<>();

    AutomatonReader(BinaryReader in) {
        this.in = in;
    }

    Language<Symbol> readLanguage() {
        return Language.restore(readClasses(), readAutomaton());
    }

    SymbolClasses<Symbol> readClasses() {
        return SymbolClasses.restore(in.readList(this::readSymbols));
    }

    Dfa readAutomaton() {
        var dfa = new Dfa.Builder();
        for (int states = in.readLength(); states > 0; states--) {
            dfa.addState(in.readBoolean());
            for (int arcs = in.readLength(); arcs > 0; arcs--) {
                dfa.addArc(in.readInt(), in.readInt());
            }
        }
        return dfa.build();
    }

    List<Symbol> readSymbols() {
        List<Symbol> list = new ArrayList<>();
        for (int count = in.readLength(); count > 0; count--) {
            int number = in.readInt();
            if (number == symbols.size()) {
                symbols.add(new Symbol(Symbol.KINDS.get(in.readInt()), in.readString()));
            }
            list.add(symbols.get(number));
        }
        return list;
    }

    CompactGrammar readGrammar() {
        SymbolClasses<Symbol> classes = readClasses();
        Symbol.Kind terminals = Symbol.KINDS.get(in.readInt());
        GrammarScope scope = in.readBoolean() ? GrammarScope.CLAUSE : GrammarScope.SENTENCE;
        List<CallGraph> graphs =
                in.readList(() -> new CallGraph(classes.count(), in.readList(this::readNfa), Budget.unlimited()));
        return new CompactGrammar(classes, terminals, scope, graphs);
    }

    private Nfa readNfa() {
        var nfa = new Nfa.Builder();
        int states = in.readLength();
        nfa.ensureState(states - 1);
        for (int state = 0; state < states; state++) {
            if (in.readBoolean()) {
                nfa.setFinal(state);
            }
            for (int arcs = in.readLength(); arcs > 0; arcs--) {
                int label = Objects.checkIndex(in.readInt(), Integer.MAX_VALUE) - 1;
                nfa.addArc(state, label, Objects.checkIndex(in.readInt(), states));
            }
        }
        return nfa.build();
    }
}
