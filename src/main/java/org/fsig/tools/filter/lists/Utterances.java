package org.fsig.tools.filter.lists;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.base.Setting;

/**
 * Gathers the lines of an n-best list by utterance, and puts each utterance's best first. The lines of one utterance
 * need not be next to each other, so the list is read ahead, in blocks.
 */
public final class Utterances {
    /** The lines that are read ahead. All lines of an utterance must lie within this many. */
    static final int LINES_AHEAD = 50_000;

    private final NbestLines lines;
    private final ScoreKind given;
    private final boolean needsCosts;
    private final Map<String, List<Hypothesis>> open = new LinkedHashMap<>();
    private final Set<String> closed = new HashSet<>();

    /** For each kind that the form of a line suggests, the kind that the order has shown. */
    private final Map<ScoreKind, ScoreKind> shown = new EnumMap<>(ScoreKind.class);

    private final Deque<List<Ranked>> ready = new ArrayDeque<>();
    private int held;

    /** If {@code needsCosts} is false, only the order is wanted, and ranks decide it where lines have them. */
    public Utterances(NbestLines lines, ScoreKind given, boolean needsCosts) {
        this.lines = lines;
        this.given = given;
        this.needsCosts = needsCosts;
    }

    /** The next utterance's hypotheses, or none at the end. Throws {@link InputException} if the scores are unclear. */
    public List<Ranked> next() {
        if (ready.isEmpty()) {
            readAhead();
        }
        return ready.isEmpty() ? List.of() : ready.remove();
    }

    private void readAhead() {
        List<Hypothesis> block = new ArrayList<>();
        while (held + block.size() < 2 * LINES_AHEAD) {
            Hypothesis next = lines.read();
            if (next == null) {
                break;
            }
            block.add(next);
        }
        held += block.size();
        boolean isLast = held < 2 * LINES_AHEAD;
        block.forEach(hypothesis -> add(lines.hasRanks() ? hypothesis : hypothesis.unranked()));
        open.values().forEach(rivals -> rivals.sort(Comparator.comparingInt(Hypothesis::rank)));
        if (given == ScoreKind.AUTO) {
            List.of(ScoreKind.LOG, ScoreKind.AUTO).forEach(this::learnDirection);
        }
        for (Iterator<List<Hypothesis>> earliest = open.values().iterator();
                earliest.hasNext() && (isLast || held > LINES_AHEAD); ) {
            List<Hypothesis> rivals = earliest.next();
            earliest.remove();
            held -= rivals.size();
            closed.add(rivals.get(0).utterance());
            ready.add(ranked(rivals));
        }
    }

    private void add(Hypothesis hypothesis) {
        if (closed.contains(hypothesis.utterance())) {
            throw new InputException(
                    hypothesis.place(),
                    "the lines of utterance " + hypothesis.utterance() + " are over " + LINES_AHEAD
                            + " lines apart; sort the list by utterance");
        }
        open.computeIfAbsent(hypothesis.utterance(), unused -> new ArrayList<>())
                .add(hypothesis);
    }

    private void learnDirection(ScoreKind form) {
        List<List<Hypothesis>> scored = open.values().stream()
                .filter(this::goesByScores)
                .map(rivals -> rivals.stream()
                        .filter(rival -> rival.kind() == form && rival.hasScore())
                        .toList())
                .filter(rivals -> !rivals.isEmpty())
                .toList();
        Optional<ScoreKind> kind = ScoreKind.shownBy(scored.stream()
                .map(rivals -> rivals.stream().mapToDouble(Hypothesis::score).toArray())
                .toList());
        if (shown.containsKey(form) || kind.isEmpty()) {
            return;
        }
        if (kind.get() == ScoreKind.AUTO && form == ScoreKind.AUTO) {
            throw new InputException(
                    new Place(scored.get(0).get(0).place().file()),
                    "the order of the list does not show whether a higher or a lower score is better"
                            + lines.settings()
                                    .advice(
                                            Setting.LIST_SCORES,
                                            "; give %s log or probability if higher is, and %s cost if lower is"));
        }
        shown.put(form, kind.get() == ScoreKind.AUTO ? form : kind.get());
    }

    private boolean goesByScores(List<Hypothesis> rivals) {
        return needsCosts || rivals.get(0).rank() == Hypothesis.NO_RANK;
    }

    /** Among equal costs, the earlier hypothesis wins. */
    private List<Ranked> ranked(List<Hypothesis> rivals) {
        boolean needsScores = goesByScores(rivals) && rivals.stream().anyMatch(Hypothesis::hasScore);
        Stream<Ranked> costed = rivals.stream().map(rival -> new Ranked(rival, costOf(rival, needsScores)));
        return (goesByScores(rivals) ? costed.sorted(Comparator.comparingDouble(Ranked::cost)) : costed).toList();
    }

    private double costOf(Hypothesis hypothesis, boolean needsScore) {
        if (hypothesis.hasScore()) {
            ScoreKind kind = given != ScoreKind.AUTO ? given : shown.getOrDefault(hypothesis.kind(), hypothesis.kind());
            // Adding zero turns a negative zero into a plain one, so that the two are equal.
            return kind.costOf(hypothesis.score()) + 0.0;
        }
        if (needsScore) {
            lines.report(new InputException(
                    hypothesis.place(), "its rivals have scores and this line has none, so it is ranked last"));
        }
        return needsScore ? ScoreKind.HOPELESS : 0;
    }

    /** A hypothesis, with its score as a cost. */
    public record Ranked(Hypothesis hypothesis, double cost) {}
}
