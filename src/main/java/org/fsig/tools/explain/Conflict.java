package org.fsig.tools.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fsig.automata.Budget;
import org.fsig.document.Lattice;
import org.fsig.parse.search.Parse;
import org.fsig.rules.Rule;

/**
 * Settles exactly whether any reading satisfies the hard rules. Either one does, or there is a set of them that
 * rejects every reading, and from which none can be left out.
 *
 * @param rules that set, in the order of the grammar. Each fails at words of a reading that the others allow
 * @param parse a reading that satisfies all the hard rules, if there is no such set
 */
record Conflict(List<Failure> rules, Optional<Parse> parse) {
    /** The result when an answer was not sought, or not found within the budget. */
    static final Conflict UNKNOWN = new Conflict(List.of(), Optional.empty());

    /**
     * Finds a minimal unsatisfiable core in two phases. First it grows the set of suspects: while some reading
     * satisfies them, it adds the hard rules that the best such reading breaks. Then it shrinks the set: each rule is
     * removed in turn, and put back only if the rest would allow a reading. The lattice must have a path.
     */
    static Conflict find(List<Rule> rules, List<Rule> suspects, Lattice lattice, Budget budget) {
        var readings = new Representatives(lattice, budget);
        List<Rule> core = new ArrayList<>(suspects);
        for (Optional<Parse> found = readings.bestUnder(core); found.isPresent(); found = readings.bestUnder(core)) {
            List<Rule> broken = Failure.rejecting(rules, found.get().segments());
            if (!core.addAll(broken.stream().filter(Rule::isHard).toList())) {
                double cost = found.get().cost()
                        + Failure.softCost(broken, found.get().segments());
                return new Conflict(
                        List.of(), Optional.of(new Parse(found.get().segments(), cost, broken, core, false)));
            }
        }
        List<Failure> needed = new ArrayList<>();
        for (int i = core.size() - 1; i >= 0; i--) {
            Rule rule = core.remove(i);
            Optional<Parse> witness = readings.bestUnder(core);
            if (witness.isPresent()) {
                core.add(i, rule);
                needed.add(Failure.of(rule, witness.get().segments()));
            }
        }
        needed.sort(Comparator.comparingInt(failure -> rules.indexOf(failure.rule())));
        return new Conflict(needed, Optional.empty());
    }
}
