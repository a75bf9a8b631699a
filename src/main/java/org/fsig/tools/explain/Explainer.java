package org.fsig.tools.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.base.InputException;
import org.fsig.base.TimeLimit;
import org.fsig.cg3.Cg3Effect;
import org.fsig.document.Boundary;
import org.fsig.document.Lattice;
import org.fsig.document.Segment;
import org.fsig.document.Sentence;
import org.fsig.document.Symbol;
import org.fsig.parse.search.Parse;
import org.fsig.parse.search.Searcher;
import org.fsig.rules.Rule;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.Tagger;

/** Answers questions about the analysis of one sentence. Not thread-safe. */
public final class Explainer {
    public static final long DEFAULT_BUDGET = 20_000_000;

    private final Tagger tagger;
    private final Sentence sentence;
    private final long budget;
    private final Parse winner;
    private final Conflict conflict;
    private final List<Choice> words;
    private final List<Explanation.Arc> links;
    private final Lattice lattice;
    private final List<Cg3Effect> removals;

    /** Prepares to explain a sentence that has words. Each search for a set of rules gets the whole budget. */
    public Explainer(Tagger tagger, Sentence sentence, long budget) {
        this.tagger = tagger;
        this.sentence = sentence;
        this.budget = budget;
        removals = tagger.cgEffects(sentence).stream()
                .filter(effect -> !effect.removed().isEmpty())
                .toList();
        lattice = tagger.candidates(sentence).within(Float.POSITIVE_INFINITY);
        Tagged analysis = tagger.tag(sentence);
        Parse tagged = analysis.parse();
        conflict = tagged.dropped().isEmpty()
                ? Conflict.UNKNOWN
                : settle(tagger.parser().grammar().rules(), tagged, lattice);
        winner = conflict.parse().orElse(tagged);
        words = Choice.along(winner.segments());
        links = conflict.parse().isPresent() ? List.of() : Explanation.Arc.in(analysis.sentence());
    }

    public Explanation explain() {
        List<Failure> broken = failures(winner.broken(), winner.segments());
        return new Explanation(
                sentence,
                words,
                links,
                winner.cost(),
                winner.proven(),
                broken,
                conflict.rules(),
                removals,
                conflict.parse().isPresent());
    }

    /**
     * Why a word, counted from 1, has no reading with all these symbols; or, if they are one boundary, why that does
     * not follow it. If the sentence has no parse, the rules that its nearest reading breaks are set aside.
     */
    Rival whyNot(int word, List<Symbol> wanted) {
        boolean boundary = wanted.size() == 1 && Boundary.INNER.stream().anyMatch(b -> wanted.contains(b.symbol()));
        int index = segmentOf(word) + (boundary ? 1 : 0);
        if (winner.segments().get(index).symbols().containsAll(wanted)) {
            return unweighed(word, wanted, Rival.Verdict.CHOSEN);
        }
        int node = Lattices.nodeOf(lattice, winner.segments(), index);
        List<Integer> arcs = Lattices.arcsLike(lattice, node, winner.segments().get(index)).stream()
                .filter(arc -> lattice.segment(arc).symbols().containsAll(wanted))
                .toList();
        return arcs.isEmpty() ? unweighed(word, wanted, Rival.Verdict.ABSENT) : weigh(index, wanted, arcs);
    }

    /**
     * The likeliest other readings of a word, counted from 1. Readings that differ only in their features are one
     * rival. Other parts of speech come first, and then the closest loser.
     */
    List<Rival> rivals(int word) {
        int index = segmentOf(word);
        Segment chosen = winner.segments().get(index);
        List<Integer> arcs =
                Lattices.arcsLike(lattice, Lattices.nodeOf(lattice, winner.segments(), index), chosen).stream()
                        .filter(arc -> !lattice.segment(arc).equals(chosen))
                        .toList();
        List<Rival> rivals = new ArrayList<>();
        for (List<List<Integer>> groups : RivalGroups.of(lattice, arcs, chosen)) {
            groups.stream()
                    .map(group -> weigh(index, List.of(), group))
                    .sorted(Comparator.comparing(Rival::verdict).thenComparingDouble(Rival::margin))
                    .forEach(rivals::add);
        }
        return rivals;
    }

    /** Asks {@link #whyNot} for symbols that are separated by spaces, or {@link #rivals} if there are none. */
    public List<Rival> ask(int word, String written) {
        int index = segmentOf(word);
        int node = Lattices.nodeOf(lattice, winner.segments(), index);
        Set<Symbol> offered = new HashSet<>();
        for (int arc : Lattices.arcsLike(lattice, node, winner.segments().get(index))) {
            offered.addAll(lattice.segment(arc).symbols());
        }
        List<Symbol> wanted = WantedSymbols.parse(written, offered);
        List<Rival> rivals = wanted.isEmpty() ? rivals(word) : List.of(whyNot(word, wanted));
        List<Rival> removed = RemovedRivals.of(words.get(word - 1), wanted, removals);
        if (wanted.isEmpty()) {
            return Stream.concat(rivals.stream(), removed.stream()).toList();
        }
        return rivals.get(0).verdict() == Rival.Verdict.ABSENT && !removed.isEmpty() ? removed : rivals;
    }

    private int segmentOf(int word) {
        if (word < 1 || word > words.size()) {
            throw new InputException(
                    sentence.place(), "there is no word " + word + "; the sentence has " + words.size());
        }
        return 2 * word - 1;
    }

    private Rival unweighed(int word, List<Symbol> wanted, Rival.Verdict verdict) {
        return new Rival(words.get(word - 1), wanted, List.of(), verdict, 0, 0, true, List.of(), List.of(), List.of());
    }

    /** Weighs some arcs against the winner. With nothing wanted, the rival is named after the best of the arcs. */
    private Rival weigh(int index, List<Symbol> wanted, List<Integer> arcs) {
        TimeLimit.check();
        Choice word = words.get((index - 1) / 2);
        Lattice forced = Lattices.through(lattice, Lattices.nodeOf(lattice, winner.segments(), index), arcs);
        Searcher parser = tagger.parser();
        for (Rule rule : winner.dropped()) {
            parser = parser.without(rule);
        }
        List<Rule> rules = except(parser.grammar().rules(), winner.dropped());
        Parse best = parser.parse(forced, 1).get(0);
        if (!best.dropped().isEmpty()) {
            Conflict found = settle(rules, best, forced);
            if (found.parse().isEmpty()) {
                boolean proven = !found.rules().isEmpty();
                Rival.Verdict verdict = proven ? Rival.Verdict.FORBIDDEN : Rival.Verdict.UNDECIDED;
                RivalGroups.Names names = RivalGroups.name(lattice, arcs, wanted, best);
                return new Rival(
                        word,
                        names.leader(),
                        names.variants(),
                        verdict,
                        0,
                        0,
                        proven,
                        found.rules(),
                        List.of(),
                        changesIn(best));
            }
            best = found.parse().get();
        }
        List<Segment> swapped = new ArrayList<>(winner.segments());
        int own = wanted.isEmpty()
                ? RivalGroups.usedBy(best, lattice, arcs)
                : Collections.min(arcs, Comparator.comparingDouble(lattice::cost));
        swapped.set(index, lattice.segment(own));
        RivalGroups.Names names = RivalGroups.name(lattice, arcs, wanted, best);
        List<Rule> inPlace = except(except(Failure.rejecting(rules, swapped), winner.broken()), best.broken());
        return new Rival(
                word,
                names.leader(),
                names.variants(),
                Rival.Verdict.OUTWEIGHED,
                best.cost() - winner.cost(),
                ruleCost(best) - ruleCost(winner),
                best.proven(),
                failures(brokenMoreOften(best), best.segments()),
                failures(inPlace, swapped),
                changesIn(best));
    }

    /** The rules that a rival breaks more often than the winner does. */
    private List<Rule> brokenMoreOften(Parse rival) {
        return rival.broken().stream()
                .filter(rule ->
                        Failure.timesBroken(rule, rival.segments()) > Failure.timesBroken(rule, winner.segments()))
                .toList();
    }

    private static double ruleCost(Parse parse) {
        return Failure.softCost(except(parse.broken(), parse.dropped()), parse.segments());
    }

    private List<Choice> changesIn(Parse rival) {
        return Change.between(words, Choice.along(rival.segments())).stream()
                .flatMap(change -> change.after().stream())
                .toList();
    }

    private Conflict settle(List<Rule> rules, Parse nearest, Lattice readings) {
        try {
            return Conflict.find(rules, nearest.dropped(), readings, new Budget(budget));
        } catch (BudgetException e) {
            return Conflict.UNKNOWN;
        }
    }

    private static List<Rule> except(List<Rule> rules, List<Rule> others) {
        return rules.stream().filter(rule -> !others.contains(rule)).toList();
    }

    private static List<Failure> failures(List<Rule> rules, List<Segment> path) {
        return rules.stream().map(rule -> Failure.of(rule, path)).toList();
    }
}
