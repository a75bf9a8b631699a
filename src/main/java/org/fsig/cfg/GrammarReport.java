package org.fsig.cfg;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Tells a grammar's writer its start symbol, its useless rules, and how and where it recurs. */
public final class GrammarReport {
    private GrammarReport() {}

    /** Writes the report for a grammar that has not been reduced. */
    public static void write(Cfg grammar, Appendable out) throws IOException {
        long terminals = IntStream.range(0, grammar.symbolCount())
                .filter(grammar::isTerminal)
                .count();
        out.append("start symbol: " + grammar.name(grammar.start()) + "\n");
        out.append("terminals: " + terminals + "\n");
        out.append("nonterminals: " + (grammar.symbolCount() - terminals) + "\n");
        out.append("rules: " + grammar.productions().size() + "\n");
        writeUseless(grammar, out);
        List<Component> recursive = Components.topDown(Reduction.reduce(grammar)).stream()
                .filter(component -> component.kind() != Component.Recursion.NOT_RECURSIVE)
                .toList();
        out.append("recursive components: " + recursive.size() + "\n");
        for (Component component : recursive) {
            String kind = component.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
            out.append("  " + kind + " " + component + ", rules: "
                    + component.productions().size() + "\n");
            if (component.kind() == Component.Recursion.SELF_EMBEDDING) {
                for (Production rule : component.embeddingRules()) {
                    out.append("    " + locate(grammar, rule) + "\n");
                }
            }
        }
    }

    private static void writeUseless(Cfg grammar, Appendable out) throws IOException {
        var reduction = new Reduction(grammar);
        List<Production> useless = grammar.productions().stream()
                .filter(rule -> !reduction.isUseful(rule))
                .toList();
        out.append("useless rules: " + useless.size() + "\n");
        for (Production rule : useless) {
            String reason = reduction.isProductive(rule) ? "never reached" : "derives no sentence";
            out.append("  " + locate(grammar, rule) + " (" + reason + ")\n");
        }
    }

    private static String locate(Cfg grammar, Production rule) {
        return (rule.line() > 0 ? "line " + rule.line() + ": " : "") + grammar.spell(rule);
    }
}
