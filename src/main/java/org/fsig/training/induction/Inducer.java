package org.fsig.training.induction;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.document.Lattice;
import org.fsig.document.Sentence;
import org.fsig.parse.search.BestFirstParser;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.rules.compile.RuleCompiler;

/**
 * Compiles each proposed rule, counts the sentences that break it, and keeps it if they are few. The odds against a
 * breach set its cost.
 */
public final class Inducer {
    private static final String DEFINITIONS = """
            !finite = @+FMAINV | @+FAUXV ;
            once(X) = \\[X [.. & \\[@CC | @PUNCT]] X] ;
            """;
    private static final int MIN_SUPPORT = 20;
    private static final double MAX_BREACHES = 0.05;

    /** A rule with no counterexample is made hard if it has at least this much support. */
    private static final int SUPPORT_OF_A_HARD_RULE = 2000;

    /** The weights already capture much of what a rule says, so the rule costs only this fraction of its log odds. */
    private static final double SHARE_OF_THE_ODDS = 0.5;

    private final List<Sentence> gold;
    private final StringBuilder grammar = new StringBuilder();

    private Inducer(List<Sentence> gold) {
        this.gold = gold;
    }

    /** The source of a grammar for sentences that have functions and boundaries. */
    public static String grammarOf(List<Sentence> gold) {
        var inducer = new Inducer(gold);
        List<List<String>> clauses = Clauses.of(gold);
        inducer.grammar.append("# A starter grammar, induced by fsig from " + gold.size() + " sentences.\n");
        inducer.grammar.append("# A rule with a %cost may be broken at that price.\n\n" + DEFINITIONS);
        inducer.addSection("Clause boundaries", "%phase coarse\n", boundaryRules(gold));
        inducer.addSection("Uniqueness", "%phase main\n", Uniqueness.proposals(clauses));
        inducer.addSection("Required contexts", "", RequiredContexts.proposals(clauses));
        inducer.addSection("Forbidden contexts", "", ForbiddenContexts.proposals(gold));
        return inducer.grammar.toString();
    }

    private static Stream<Proposal> boundaryRules(List<Sentence> gold) {
        int embedded = count(gold, "@<");
        int next = count(gold, "@/");
        return Stream.of(
                new Proposal("embedding-closes", "An embedded clause closes.", "@< => _ \\@@ @>", embedded),
                new Proposal("embedding-opens", "Only an embedded clause closes.", "@> => @< \\@@ _", embedded),
                new Proposal("embedded-verb", "An embedded clause has a finite verb.", "@< => _ .. !finite", embedded),
                new Proposal(
                        "boundary-verb",
                        "A finite verb is on one side of a boundary.",
                        "@/ => _ .. !finite , !finite .. _",
                        next));
    }

    private static int count(List<Sentence> gold, String boundary) {
        return (int) gold.stream()
                .flatMap(sentence -> sentence.words().stream())
                .filter(word -> word.boundaries().get(0).toString().equals(boundary))
                .count();
    }

    private void addSection(String title, String directive, Stream<Proposal> candidates) {
        List<Proposal> proposals =
                candidates.filter(proposal -> proposal.support() >= MIN_SUPPORT).toList();
        String source = proposals.stream()
                .map(proposal -> proposal.expression() + " ;\n")
                .collect(Collectors.joining());
        List<Rule> rules = RuleCompiler.INTERNAL.compile(DEFINITIONS + source, Path.of("induced.fsig"));
        var parser = new BestFirstParser(RuleSet.unmerged(rules), BestFirstParser.DEFAULT_BUDGET);
        var breaches = new IdentityHashMap<Rule, Integer>();
        for (Sentence sentence : gold) {
            parser.parse(Lattice.of(sentence), 1)
                    .get(0)
                    .broken()
                    .forEach(rule -> breaches.merge(rule, 1, Integer::sum));
        }
        grammar.append("\n# ---- ").append(title).append(" ----\n").append(directive);
        for (int i = 0; i < rules.size(); i++) {
            addRule(proposals.get(i), breaches.getOrDefault(rules.get(i), 0));
        }
    }

    private void addRule(Proposal rule, int breaches) {
        if (breaches > MAX_BREACHES * rule.support()) {
            return;
        }
        boolean hard = breaches == 0 && rule.support() >= SUPPORT_OF_A_HARD_RULE;
        double cost = SHARE_OF_THE_ODDS * Math.log(rule.support() / (breaches + 1.0));
        grammar.append("\n# " + rule.claim() + "\n");
        grammar.append("# Evidence: it applies in " + rule.support() + " places; sentences that break it: " + breaches
                + ".\n");
        grammar.append(rule.label() + ": " + rule.expression());
        grammar.append(hard ? " ;\n" : String.format(Locale.ROOT, " %%cost %.1f ;\n", cost));
    }
}
