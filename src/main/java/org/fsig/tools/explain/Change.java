package org.fsig.tools.explain;

import java.util.ArrayList;
import java.util.List;

/** Words of one analysis, and those that another has in their place. Both are single unless the cuts differ. */
public record Change(List<Choice> before, List<Choice> after) {
    /** The differences between two analyses of the same text. */
    static List<Change> between(List<Choice> before, List<Choice> after) {
        int shortest = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shortest && before.get(head).form().equals(after.get(head).form())) {
            head++;
        }
        int tail = 0;
        while (head + tail < shortest
                && before.get(before.size() - 1 - tail)
                        .form()
                        .equals(after.get(after.size() - 1 - tail).form())) {
            tail++;
        }
        List<Change> changes = new ArrayList<>();
        addWordByWord(before.subList(0, head), after.subList(0, head), changes);
        if (head + tail < Math.max(before.size(), after.size())) {
            changes.add(
                    new Change(before.subList(head, before.size() - tail), after.subList(head, after.size() - tail)));
        }
        addWordByWord(
                before.subList(before.size() - tail, before.size()),
                after.subList(after.size() - tail, after.size()),
                changes);
        return changes;
    }

    private static void addWordByWord(List<Choice> before, List<Choice> after, List<Change> changes) {
        for (int i = 0; i < before.size(); i++) {
            if (!before.get(i).analysis().equals(after.get(i).analysis())) {
                changes.add(new Change(List.of(before.get(i)), List.of(after.get(i))));
            }
        }
    }
}
