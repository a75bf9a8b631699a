package org.fsig.cfg.constraints;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fsig.automata.Budget;
import org.fsig.automata.Numbering;
import org.fsig.cfg.constraints.WholeWords.Join;
import org.fsig.document.Boundary;
import org.fsig.document.Segment;
import org.fsig.document.Symbol;
import org.fsig.document.Word;
import org.fsig.rules.RuleSet;

/**
 * Numbers the <i>choices</i> that rules read: a word in one of its readings, or a boundary. Choices that no rule tells
 * apart share a number. A <i>slot</i> lists the choices for one place, and a word takes one slot for each of its parts
 * and for each gap between them. Not thread-safe.
 */
public final class ChoiceTable {
    private static final int INTS_PER_PART = 32;

    private final RuleSet rules;
    private final WholeWords wholeWords;
    private final Numbering<Choice> choices = new Numbering<>();

    public ChoiceTable(RuleSet rules) {
        this.rules = rules;
        wholeWords = new WholeWords(rules);
    }

    /** The slot for the boundaries. */
    public IntList slotOf(List<Boundary> boundaries) {
        return distinct(boundaries.stream().map(boundary -> plain(List.of(new Segment.OfBoundary(boundary)))));
    }

    /** The slots of one word, whose parts have their readings and the boundaries that may follow them. */
    public List<IntList> slotsOf(List<Word> parts, Budget budget) {
        List<Join> joins = wholeWords.joinsIn(parts);
        if (!joins.isEmpty()) {
            return List.of(distinct(combinations(parts, budget).stream().map(path -> joined(path, joins))));
        }
        List<IntList> slots = new ArrayList<>();
        for (Word part : parts) {
            slots.add(distinct(readingsOf(part).map(reading -> plain(List.of(reading)))));
            slots.add(slotOf(part.boundaries()));
        }
        return slots.subList(0, slots.size() - 1);
    }

    /** The labels by which the rule with this number reads a choice. The caller must not change them. */
    int[] labelsOf(int choice, int rule) {
        Choice found = choices.get(choice);
        for (int i = 0; i < found.views.size(); i++) {
            if (found.views.get(i).rules.get(rule)) {
                return found.views.get(i).labels.elements();
            }
        }
        return found.labels.elements();
    }

    private static Stream<Segment.OfWord> readingsOf(Word part) {
        return part.readings().isEmpty()
                ? Stream.of(new Segment.OfWord(part, null))
                : part.readings().stream().map(reading -> new Segment.OfWord(part, reading));
    }

    /** Each way to pick a reading for every part. */
    private List<List<Segment.OfWord>> combinations(List<Word> parts, Budget budget) {
        List<List<Segment.OfWord>> paths = List.of(List.of());
        for (Word part : parts) {
            Map<Choice, Segment.OfWord> readings = new LinkedHashMap<>();
            readingsOf(part).forEach(reading -> readings.putIfAbsent(plain(List.of(reading)), reading));
            budget.hold((long) INTS_PER_PART * parts.size() * paths.size() * readings.size());
            paths = paths.stream()
                    .flatMap(path -> readings.values().stream()
                            .map(next -> Stream.concat(path.stream(), Stream.of(next))
                                    .toList()))
                    .toList();
        }
        return paths;
    }

    private Choice plain(List<? extends Segment> words) {
        return new Choice(labelsOf(words), List.of());
    }

    private Choice joined(List<Segment.OfWord> path, List<Join> joins) {
        List<View> views = new ArrayList<>();
        for (Join join : joins) {
            List<Segment.OfWord> seen = new ArrayList<>(path.subList(0, join.from()));
            seen.add(join.of(path.subList(join.from(), join.to())));
            seen.addAll(path.subList(join.to(), path.size()));
            views.add(new View(join.rules(), labelsOf(seen)));
        }
        return new Choice(labelsOf(path), views);
    }

    /** The labels of the segments, with a plain boundary between each two. */
    private IntArrayList labelsOf(List<? extends Segment> segments) {
        List<Symbol> symbols = new ArrayList<>();
        for (Segment segment : segments) {
            if (!symbols.isEmpty()) {
                symbols.add(Boundary.SAME_CLAUSE.symbol());
            }
            symbols.addAll(segment.symbols());
        }
        return IntArrayList.wrap(rules.classesOf(symbols));
    }

    private IntList distinct(Stream<Choice> slot) {
        return IntArrayList.toList(slot.mapToInt(choices::intern).distinct());
    }

    /** The labels that most rules read, and the other views of the rules that see a whole word. */
    private record Choice(IntArrayList labels, List<View> views) {}

    private record View(BitSet rules, IntArrayList labels) {}
}
