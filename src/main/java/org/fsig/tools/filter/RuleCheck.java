package org.fsig.tools.filter;

import static org.fsig.automata.Semiring.NO_PATH;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Intersection;
import org.fsig.automata.Recognizer;
import org.fsig.cfg.constraints.WholeWords;
import org.fsig.cfg.constraints.WholeWords.Join;
import org.fsig.document.Lattice;
import org.fsig.document.Sentence;
import org.fsig.rules.RuleSet;
import org.fsig.tools.filter.lattice.BestPaths;
import org.fsig.tools.filter.lattice.WordLattice;

/**
 * Passes the hypotheses that a {@link RuleJudge} passes. Rules that see some {@linkplain WholeWords word whole} are
 * judged on a lattice of their own.
 */
public final class RuleCheck implements Check {
    public static final float DEFAULT_MARGIN = 2.5f;

    /** The budget steps charged for analysing a word. */
    static final int STEPS_PER_WORD = 2000;

    /** The limit on the judges that are kept for subsets of the rules. A full cache is emptied. */
    private static final int CACHED_JUDGES = 16;

    private final RuleSet rules;
    private final float margin;
    private final Readings readings;
    private final Plausibility plausibility;
    private final WholeWords wholeWords;
    private final BitSet allRules = new BitSet();
    private final Map<BitSet, RuleJudge> judges = new ConcurrentHashMap<>();

    /** The margin applies only if the readings are weighted. Without weights, soft rules cost and never reject. */
    public RuleCheck(RuleSet rules, float margin, Readings readings) {
        this.rules = rules;
        this.margin = margin;
        this.readings = readings;
        plausibility = new Plausibility(rules, readings.areWeighted() ? margin : Float.POSITIVE_INFINITY);
        wholeWords = new WholeWords(rules);
        allRules.set(0, rules.rules().size());
    }

    /** Judges a string of words. Unlike {@link #over}, it is safe to call from several threads. */
    @Override
    public Verdict judge(List<String> words, Budget budget) {
        return judge(readings.split(words).sentence(), plausibility.allowance(words), words.size(), budget);
    }

    /** Judges a sentence of running text. One that fails is tried again with its code read as names. */
    @Override
    public Verdict judge(Sentence sentence, List<String> words, Budget budget) {
        Verdict verdict = judgeAsWritten(sentence, budget);
        return verdict.passes() || !readings.areWeighted()
                ? verdict
                : CodeWords.asNames(sentence)
                        .map(named -> judgeAsWritten(named, budget))
                        .filter(Verdict::passes)
                        .orElse(verdict);
    }

    private Verdict judgeAsWritten(Sentence sentence, Budget budget) {
        return judge(
                sentence,
                plausibility.allowance(sentence.forms()),
                sentence.words().size(),
                budget);
    }

    private Verdict judge(Sentence sentence, float allowance, int words, Budget budget) {
        Verdict verdict = Verdict.pass(0);
        for (View view : viewsOf(sentence, allowance, budget)) {
            verdict = verdict.and(view.judge.judge(view.lattice, allowance, words))
                    .and(Verdict.pass(-view.counted));
        }
        return verdict;
    }

    @Override
    public double rankingCost(List<String> words, boolean lastResort, Budget budget) {
        Sentence sentence = readings.split(words).sentence();
        Verdict verdict = judge(sentence, plausibility.allowance(words), words.size(), budget);
        float allowance = lastResort ? Float.POSITIVE_INFINITY : plausibility.allowance(words);
        return verdict.passes()
                        || viewsOf(sentence, allowance, budget).stream()
                                .allMatch(view -> view.judge.obeysHardRules(view.lattice))
                ? verdict.score()
                : NO_PATH;
    }

    /** Groups the rules by the words that they see whole. Readings beyond the allowance are left out. */
    private List<View> viewsOf(Sentence sentence, float allowance, Budget budget) {
        budget.spend((long) STEPS_PER_WORD * sentence.words().size());
        List<Join> joins = wholeWords.joinsIn(sentence.words());
        if (joins.isEmpty()) {
            return List.of(new View(judgeOf(allRules), readings.of(sentence, allowance), 0));
        }
        Map<List<Join>, BitSet> groups = new LinkedHashMap<>();
        allRules.stream()
                .forEach(rule -> groups.computeIfAbsent(
                                joins.stream()
                                        .filter(join -> join.rules().get(rule))
                                        .toList(),
                                unused -> new BitSet())
                        .set(rule));
        Lattice chain = readings.of(sentence.withWords(sentence.words(), List.of()), allowance);
        List<View> views = new ArrayList<>();
        groups.forEach((own, members) -> {
            Lattice lattice = JoinedLattice.of(chain, own, allowance, budget);
            views.add(new View(
                    judgeOf(members), lattice, lattice.leastCost() - (views.isEmpty() ? chain.leastCost() : 0)));
        });
        return views;
    }

    private RuleJudge judgeOf(BitSet members) {
        if (judges.size() > CACHED_JUDGES) {
            judges.keySet().retainAll(Set.of(allRules));
        }
        return judges.computeIfAbsent(
                members,
                unused -> new RuleJudge(
                        members.stream().mapToObj(rules.rules()::get).toList(), margin, readings::searcherFor));
    }

    /**
     * An automaton gives each word only one context, and cannot add up penalties, so it only approximates {@link
     * #judge}. The cheapest candidates matter most, so they are judged one by one, and the automaton decides the rest.
     */
    @Override
    public Recognizer over(WordLattice lattice, Recognizer candidates, Budget budget) {
        List<List<String>> cheapest = BestPaths.find(lattice, candidates, Filter.JUDGED_IN_FULL, budget).stream()
                .map(BestPaths.Path::words)
                .toList();
        if (cheapest.isEmpty()) {
            return Dfa.EMPTY;
        }
        float allowance = plausibility.allowance(cheapest.get(0));
        Recognizer rest = cheapest.size() < Filter.JUDGED_IN_FULL
                ? Dfa.EMPTY
                : new RuleRecognizer(plausibility.costingOver(allowance), readings, allowance, lattice, budget);
        return new Intersection(
                candidates,
                new OverridingRecognizer(
                        lattice, rest, cheapest, words -> judge(words, budget).passes()));
    }

    @Override
    public Recognizer roughlyOver(WordLattice lattice, Recognizer candidates, Budget budget) {
        return candidates;
    }

    @Override
    public boolean hasRules() {
        return true;
    }

    /**
     * Some rules, and the sentence as they see it.
     *
     * @param counted the amount to take off their score, so that the cost of the readings counts once in all
     */
    private record View(RuleJudge judge, Lattice lattice, double counted) {}
}
