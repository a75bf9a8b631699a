package org.fsig.workbench;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.automata.Dfa;
import org.fsig.automata.SymbolClasses;
import org.fsig.document.Symbol;
import org.fsig.rules.Rule;
import org.fsig.rules.compile.RuleCompiler;
import org.fsig.run.BundledLanguage;
import org.junit.jupiter.api.Test;

class DiagramTest {
    /** Each state goes where the rule's does on each symbol, named or not, so both accept the same strings. */
    @Test
    void thePictureOfEachEnglishRuleAcceptsWhatTheRuleDoes() {
        List<Rule> rules = RuleCompiler.bundled(BundledLanguage.NAME).rules();
        assertTrue(rules.size() > 300);
        for (Rule rule : rules) {
            Diagram diagram = Drawing.diagramOf(rule.language());
            Map<String, List<String>> sets = new HashMap<>();
            diagram.sets.forEach((symbols, name) -> sets.put(name, symbols));
            Map<List<Object>, Integer> shown = new HashMap<>();
            for (Diagram.Edge edge : diagram.edges) {
                for (String symbol : sets.getOrDefault(edge.caption(), symbolsIn(edge.caption()))) {
                    assertEquals(null, shown.put(List.of(edge.from(), symbol), edge.to()), rule.name());
                }
            }
            SymbolClasses<Symbol> classes = rule.language().classes();
            List<Symbol> symbols = new ArrayList<>(List.of(Symbol.tag("unnamed")));
            for (int label = 0; label < classes.count(); label++) {
                symbols.addAll(classes.members(label));
            }
            Dfa dfa = rule.language().dfa();
            for (Symbol symbol : symbols) {
                String written = symbol.toSource();
                for (int state = 0; state < dfa.stateCount(); state++) {
                    int otherwise = shown.getOrDefault(List.of(state, "else"), NO_STATE);
                    assertEquals(
                            dfa.step(state, classes.classOf(symbol)),
                            shown.getOrDefault(List.of(state, written), otherwise),
                            () -> rule.name() + " on " + symbol);
                }
            }
        }
    }

    /** Splits at the bars that stand outside the braces of a test. */
    private static List<String> symbolsIn(String caption) {
        return List.of(caption.split(" \\| (?![^{]*})", -1));
    }
}
