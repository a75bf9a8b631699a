package org.fsig.tools.filter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Puts the hypotheses of each utterance back in the order of their ranks, as Kaldi sorts {@code u-10} before
 * {@code u-2}. It holds a hypothesis back only while a better one is missing, so a list that is in order still streams.
 */
public final class RankOrder {
    private final Queue<Line> held = new PriorityQueue<>(
            Comparator.comparingInt(line -> line.hypothesis().rank()));
    private String utterance = "";
    private int nextRank;

    /** Takes the next line of the list, and returns those whose turn has come. */
    public List<Line> add(Line line) {
        List<Line> due = new ArrayList<>();
        if (!line.hypothesis().utterance().equals(utterance)) {
            due.addAll(drain());
            utterance = line.hypothesis().utterance();
            nextRank = 1;
        }
        held.add(line);
        while (!held.isEmpty() && held.element().hypothesis().rank() <= nextRank) {
            nextRank = Math.max(nextRank, held.element().hypothesis().rank() + 1);
            due.add(held.remove());
        }
        return due;
    }

    /** Returns all lines that are held back, in order. */
    public List<Line> drain() {
        List<Line> due = new ArrayList<>();
        while (!held.isEmpty()) {
            due.add(held.remove());
        }
        return due;
    }

    /** A hypothesis, and the line that it was read from. */
    public record Line(Hypothesis hypothesis, String text) {}
}
