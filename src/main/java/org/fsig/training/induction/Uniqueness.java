package org.fsig.training.induction;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Proposes that a clause has a function only once, unless a conjunction or punctuation comes between. */
final class Uniqueness {
    private static final Set<String> FINITE = Set.of("@+FMAINV", "@+FAUXV");

    private Uniqueness() {}

    static Stream<Proposal> proposals(List<List<String>> clauses) {
        Set<String> functions = clauses.stream().flatMap(List::stream).collect(Collectors.toCollection(TreeSet::new));
        int finite = (int) clauses.stream()
                .filter(clause -> clause.stream().anyMatch(FINITE::contains))
                .count();
        return Stream.concat(
                Stream.of(new Proposal("one-finite-verb", "A clause has one finite verb.", "UNIQUE(!finite)", finite)),
                functions.stream()
                        .filter(function -> !FINITE.contains(function))
                        .map(function -> new Proposal(
                                "one-" + Clauses.nameOf(function),
                                "A clause has one " + function + ", unless they are coordinated.",
                                "once(" + function + ")",
                                (int) clauses.stream()
                                        .filter(clause -> clause.contains(function))
                                        .count())));
    }
}
