package org.fsig.cfg.compact;

import static org.fsig.automata.Recognizer.START;

import org.fsig.automata.Nfa;
import org.fsig.cfg.Component;
import org.fsig.cfg.Production;

/**
 * The automaton of a component that is not self-embedding (Nederhof 2000, figure 2). Each member has a state. With left
 * recursion it means that the member has just been read, and otherwise that it is to be read next.
 */
final class ExactConstruction {
    private static final int END = 1;
    private static final int FIRST_MEMBER = 2;

    private final Component component;
    private final Nfa.Builder nfa = new Nfa.Builder();

    private ExactConstruction(Component component) {
        this.component = component;
        nfa.ensureState(FIRST_MEMBER + component.members().size() - 1);
        nfa.setFinal(END);
    }

    static Nfa build(Component component, int entry) {
        var construction = new ExactConstruction(component);
        if (component.kind() == Component.Recursion.LEFT_RECURSIVE) {
            construction.addLeftRecursive(entry);
        } else {
            construction.addRightRecursive(entry);
        }
        return construction.nfa.build();
    }

    private void addLeftRecursive(int entry) {
        nfa.addArc(state(entry), Nfa.EPSILON, END);
        for (Production rule : component.productions()) {
            if (component.hasMember(rule, 0, rule.length())) {
                nfa.addPath(state(rule.symbol(0)), rule.right().subList(1, rule.length()), state(rule.left()));
            } else {
                nfa.addPath(START, rule.right(), state(rule.left()));
            }
        }
    }

    private void addRightRecursive(int entry) {
        nfa.addArc(START, Nfa.EPSILON, state(entry));
        for (Production rule : component.productions()) {
            int last = rule.length() - 1;
            if (component.hasMember(rule, 0, rule.length())) {
                nfa.addPath(state(rule.left()), rule.right().subList(0, last), state(rule.symbol(last)));
            } else {
                nfa.addPath(state(rule.left()), rule.right(), END);
            }
        }
    }

    private int state(int member) {
        return FIRST_MEMBER + component.indexOf(member);
    }
}
