package org.fsig.rules.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Language;
import org.fsig.document.Symbol;
import org.fsig.rules.Rule;
import org.fsig.rules.TextTests;
import org.fsig.rules.compile.CompiledSource;

/** Runs the examples of a grammar, and looks for rules, definitions and tags that cannot be what was meant. */
public final class Inspection {
    private static final String LOST_SYMBOLS = "; AT&T text does not name a symbol that has no arc, such as V in foma's"
            + " ~$V, so the wildcard takes it. Give the symbol an arc to a state that is not final";

    private final List<Rule> rules;
    private final Budget budget;
    private final List<Finding> findings = new ArrayList<>();

    private final Verdicts verdicts;

    /**
     * Inspects a grammar. Rules that were included ready-made are not checked, though they may imply others.
     *
     * @param budget the budget for all the work; running out of it names the rule
     */
    public Inspection(CompiledSource source, KnownSymbols known, Budget budget) {
        this(source, known, budget, new Verdicts());
    }

    Inspection(CompiledSource source, KnownSymbols known, Budget budget, Verdicts verdicts) {
        this.verdicts = verdicts;
        this.rules = source.rules();
        this.budget = budget;
        Set<Rule> written = Collections.newSetFromMap(new IdentityHashMap<>());
        written.addAll(source.written());
        for (int number = 0; number < rules.size(); number++) {
            int current = number;
            if (written.contains(rules.get(number))) {
                runExamples(rules.get(number));
                naming(rules.get(number), () -> checkLanguage(current));
            } else if (isImported(rules.get(number))) {
                naming(rules.get(number), () -> checkLanguage(current));
            }
        }
        source.unusedDefinitions()
                .forEach((name, place) ->
                        findings.add(Finding.warning(place, "'" + name + "' is defined but never used")));
        source.facts().warnings().forEach(warning -> findings.add(Finding.warning(warning.place(), warning.message())));
        findings.addAll(SymbolCheck.of(source.facts(), known));
        findings.sort(Comparator.comparing((Finding finding) -> finding.place().file())
                .thenComparingInt(finding -> finding.place().line()));
    }

    /** The findings, sorted by file and line. */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** The witnesses of the rule with this number in the grammar. */
    public Witnesses witnessesOf(int number) {
        return verdicts.witnessesOf(rules.get(number), budget);
    }

    /** Whether the rule is a whole file, such as an automaton in AT&amp;T text. */
    private static boolean isImported(Rule rule) {
        return rule.place().line() == 0;
    }

    private static void naming(Rule rule, Runnable work) {
        try {
            work.run();
        } catch (BudgetException e) {
            throw e.naming(rule.place(), "the check, at rule '" + rule.name() + "',");
        }
    }

    private void runExamples(Rule rule) {
        for (Rule.Example example : rule.examples()) {
            if (verdicts.accepts(rule, example.reading()) != example.accepted()) {
                String verdict = example.accepted()
                        ? "rejects an example that it should accept"
                        : "accepts an example that it should reject";
                findings.add(new Finding(
                        example.place(),
                        true,
                        "rule '" + rule.name() + "' " + verdict + ": " + Symbol.spell(example.reading())));
            }
        }
    }

    private void checkLanguage(int number) {
        Rule rule = rules.get(number);
        if (!rule.isFullyExpanded()) {
            return;
        }
        Optional<String> fault;
        if (witnessesOf(number).rejected().isEmpty()) {
            fault = Optional.of("can never fail" + (rule.name().contains(".att") ? LOST_SYMBOLS : ""));
        } else if (witnessesOf(number).accepted().isEmpty()) {
            fault = Optional.of("rejects every reading; a rule describes whole sentences, from @@ to @@");
        } else {
            // Of two hard rules that say the same, only the later is reported.
            fault = IntStream.range(0, rules.size())
                    .filter(other ->
                            other != number && implies(other, number) && (other < number || !implies(number, other)))
                    .mapToObj(rules::get)
                    .findFirst()
                    .map(other -> "is implied by " + other.nameAndPlace());
        }
        fault.ifPresent(text -> findings.add(Finding.warning(rule.place(), "rule '" + rule.name() + "' " + text)));
    }

    /**
     * Whether the first rule is hard and accepts no reading that the second rejects. A soft rule makes no other
     * needless, since costs add up. One reading that the second rejects settles nearly every pair without a product.
     */
    private boolean implies(int first, int second) {
        budget.spend(1);
        return rules.get(first).isHard()
                && rules.get(first).isFullyExpanded()
                && rules.get(second).isFullyExpanded()
                && verdicts.implies(rules.get(first), rules.get(second), () -> isSubset(first, second));
    }

    private boolean isSubset(int first, int second) {
        if (witnessesOf(first).accepted().isEmpty()) {
            return false;
        }
        Language<Symbol> stronger = rules.get(first).language();
        Language<Symbol> weaker = rules.get(second).language();
        Language<Symbol> aligned = TextTests.align(stronger, weaker, budget);
        return witnessesOf(second).rejected().filter(aligned::accepts).isEmpty()
                && Witnesses.readingsFor(aligned, budget)
                        .intersect(aligned, budget)
                        .subtract(TextTests.align(weaker, stronger, budget), budget)
                        .dfa()
                        .isEmpty();
    }
}
