package org.fsig.rules;

import java.util.List;
import org.fsig.automata.Language;
import org.fsig.document.Symbol;

/** Rules of one phase, all hard or all soft, and the intersection of their languages. */
public record Merge(List<Rule> members, Language<Symbol> language) {
    public Merge {
        if (members.isEmpty()) {
            throw new IllegalArgumentException("a merge needs a member");
        }
        members = List.copyOf(members);
    }

    static Merge of(Rule rule) {
        return new Merge(List.of(rule), rule.language());
    }
}
