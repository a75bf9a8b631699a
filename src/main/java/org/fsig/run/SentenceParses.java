package org.fsig.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fsig.automata.Budget;
import org.fsig.document.Lattice;
import org.fsig.document.Notes;
import org.fsig.document.Segment;
import org.fsig.document.Sentence;
import org.fsig.document.SentenceAutomaton;
import org.fsig.document.Survivors;
import org.fsig.document.Symbol;
import org.fsig.parse.exact.ExactParser;
import org.fsig.parse.search.staged.RankedParses;
import org.fsig.parse.search.staged.StagedParser;
import org.fsig.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/**
 * The selected parses of one sentence. Each method does only the work that it needs, and all draw on one budget. Not
 * thread-safe.
 */
public final class SentenceParses {
    /** What it costs to list one parse of an automaton, which keeps a listing to some millions. */
    private static final int STEPS_TO_LIST = 50;

    private final SentenceAutomaton readings;
    private final @Nullable Lattice lattice;
    private final ExactParser exact;
    private final ParsePipeline.Selection selection;
    private final Budget budget;
    private final @Nullable RankedParses ranking;
    private @Nullable SentenceAutomaton all;

    SentenceParses(
            SentenceAutomaton readings,
            @Nullable Lattice lattice,
            ExactParser exact,
            StagedParser ranked,
            ParsePipeline.Selection selection,
            Budget budget) {
        this.readings = readings;
        this.lattice = lattice;
        this.exact = exact;
        this.selection = selection;
        this.budget = budget;
        ranking = lattice != null && (selection.isLimited() || hasCosts(lattice, exact.grammar()))
                ? new RankedParses(ranked, lattice, segment -> keyOf(segment.symbols()), budget)
                : null;
    }

    private static boolean hasCosts(Lattice lattice, RuleSet grammar) {
        return IntStream.range(0, lattice.arcCount()).anyMatch(arc -> lattice.cost(arc) != 0)
                || grammar.rules().stream().anyMatch(rule -> !rule.isHard());
    }

    /** What tells a parse, or a part of one, from the others. */
    private List<Symbol> keyOf(List<Symbol> symbols) {
        return selection.distinct()
                ? symbols.stream().filter(SentenceParses::isSyntactic).toList()
                : symbols;
    }

    /** Forms are kept too, since parses may cut a sentence into different words. */
    private static boolean isSyntactic(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.FORM
                || (symbol.kind() == Symbol.Kind.TAG && symbol.text().startsWith("@"));
    }

    /** The sentence's readings before the rules. */
    public SentenceAutomaton readings() {
        return readings;
    }

    public BigInteger count() {
        return (selection.distinct() && !selection.isLimited() ? all().mapped(this::keyOf, budget) : automaton())
                .count();
    }

    public SentenceAutomaton automaton() {
        if (!selection.distinct() && !selection.isLimited()) {
            return all();
        }
        List<List<List<Symbol>>> paths = new ArrayList<>();
        forEachPath(selection.limit(), paths::add);
        return SentenceAutomaton.of(paths, budget);
    }

    private SentenceAutomaton all() {
        all = all != null ? all : exact.parse(readings, budget).parses();
        return all;
    }

    /** Hands over up to so many parses as they are found, the cheapest first. */
    public void forEach(int most, Consumer<List<Symbol>> action) {
        forEachPath(
                Math.min(most, selection.limit()),
                path -> action.accept(path.stream().flatMap(List::stream).toList()));
    }

    /** A path is the labels of a parse, each of which is some symbols. */
    private void forEachPath(int most, Consumer<List<List<Symbol>>> action) {
        if (ranking != null) {
            ranking.forEach(
                    most,
                    parse -> action.accept(
                            parse.segments().stream().map(Segment::symbols).toList()));
            return;
        }
        SentenceAutomaton parses = all();
        BigInteger visited =
                selection.distinct() ? parses.count() : parses.count().min(BigInteger.valueOf(most));
        budget.spend(visited.multiply(BigInteger.valueOf(STEPS_TO_LIST)));
        Set<List<Symbol>> seen = new HashSet<>();
        parses.paths().forEachString(visited.longValue(), labels -> {
            List<List<Symbol>> path =
                    Arrays.stream(labels).mapToObj(parses.labels()::get).toList();
            if (!selection.distinct()
                    || (seen.size() < most
                            && seen.add(
                                    keyOf(path.stream().flatMap(List::stream).toList())))) {
                budget.hold((long) seen.size() * labels.length);
                action.accept(path);
            }
        });
    }

    /** False if a beam chose some of the parses so far, so that cheaper ones may come later or be left out. */
    public boolean isProven() {
        return ranking == null || ranking.isProven();
    }

    /** The sentence that was parsed, with just the readings and boundaries that some selected parse has. */
    public Sentence survivorsOf(Sentence sentence) {
        SentenceAutomaton parses = automaton();
        return sentence.withWords(Survivors.of(Objects.requireNonNull(lattice), parses))
                .withNotes(Notes.ofParses(parses.count()));
    }
}
