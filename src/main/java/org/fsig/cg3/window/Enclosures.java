package org.fsig.cg3.window;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Hides the bracketed parts of a window, as {@code PARENTHESES} asks, and brings them back one at a time. */
public final class Enclosures {
    private final Window window;

    /** The hidden parts, each with its brackets, by the cohort that they follow. */
    private final Map<Cohort, Deque<List<Cohort>>> hidden = new HashMap<>();

    /** Hides a window's enclosures. The pairs map the form of each opening bracket to that of its closing one. */
    public Enclosures(Window window, Map<String, String> pairs) {
        this.window = window;
        List<Cohort> visible = window.cohorts();
        for (int left = visible.size() - 1; left > 0; left--) {
            String closer = pairs.get(visible.get(left).form);
            int right = left + 1;
            while (closer != null
                    && right < visible.size()
                    && !visible.get(right).form.equals(closer)) {
                right++;
            }
            if (closer != null && right < visible.size()) {
                hide(visible, left, right);
            }
        }
        if (!hidden.isEmpty()) {
            window.setCohorts(visible);
        }
    }

    private void hide(List<Cohort> visible, int left, int right) {
        List<Cohort> part = visible.subList(left, right + 1);
        Cohort host = visible.get(left - 1);
        Deque<List<Cohort>> parts = Objects.requireNonNullElseGet(hidden.remove(visible.get(right)), ArrayDeque::new);
        parts.addFirst(new ArrayList<>(part));
        visible.get(right).hiddenAfter = false;
        part.clear();
        hidden.put(host, parts);
        host.hiddenAfter = true;
    }

    public boolean isEmpty() {
        return hidden.isEmpty();
    }
    /** Brings back the leftmost hidden part, and makes it the window's current enclosure. False if there is none. */
    public boolean revealNext() {
        window.leftBracket = null;
        window.rightBracket = null;
        Cohort host = hidden.keySet().stream()
                .filter(cohort -> !isHidden(cohort))
                .min(Comparator.comparingInt(cohort -> cohort.position))
                .orElse(null);
        if (host == null) {
            return false;
        }
        Deque<List<Cohort>> parts = Objects.requireNonNull(hidden.remove(host));
        host.hiddenAfter = false;
        List<Cohort> part = parts.removeFirst();
        Cohort right = part.get(part.size() - 1);
        if (!parts.isEmpty()) {
            hidden.put(right, parts);
            right.hiddenAfter = true;
        }
        // A rule may have removed the host, or moved it to a later window; the part must not be lost with it.
        boolean hostStayed = host.window == window && host.isInWindow();
        List<Cohort> visible = window.cohorts();
        visible.addAll(Math.min(hostStayed ? host.position + 1 : Math.max(1, host.position), visible.size()), part);
        window.setCohorts(visible);
        window.leftBracket = part.get(0);
        window.rightBracket = right;
        return true;
    }

    private boolean isHidden(Cohort cohort) {
        return hidden.values().stream().flatMap(Deque::stream).anyMatch(part -> part.contains(cohort));
    }
}
