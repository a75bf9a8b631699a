package org.fsig.cg3.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Hides the bracketed parts of a window, as {@code PARENTHESES} asks, and brings them back one at a time. A hidden part
 * is kept by the cohort before it, and goes wherever a rule takes that cohort.
 */
public final class Enclosures {
    private Enclosures() {}

    /**
     * Hides a window's enclosures, and returns whether it has any.
     *
     * @param pairs the form of each opening bracket, with that of its closing one
     */
    public static boolean hide(Window window, Map<String, String> pairs) {
        window.left = -1;
        window.right = -1;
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
                List<Cohort> part = visible.subList(left, right + 1);
                Cohort host = visible.get(left - 1);
                host.hidden = new ArrayList<>(host.hidden);
                host.hidden.add(new ArrayList<>(part));
                handOver(visible.get(right), host);
                part.clear();
            }
        }
        if (visible.size() < window.size()) {
            window.setCohorts(visible);
        }
        return visible.stream().anyMatch(Cohort::hidesEnclosure);
    }

    /** Moves the parts that are hidden after one cohort to the end of those after another. */
    public static void handOver(Cohort from, Cohort to) {
        if (from.hidesEnclosure()) {
            to.hidden = new ArrayList<>(to.hidden);
            to.hidden.addAll(from.hidden);
            from.hidden = List.of();
        }
    }

    /** The last of the cohorts that are hidden after a cohort, or that cohort itself if there are none. */
    public static Cohort lastAfter(Cohort cohort) {
        List<Cohort> part = cohort.hidesEnclosure() ? cohort.hidden.get(cohort.hidden.size() - 1) : List.of(cohort);
        return part.get(part.size() - 1);
    }

    /** Brings back the leftmost hidden part, and makes it the window's current enclosure. False if there is none. */
    public static boolean revealNext(Window window) {
        window.left = -1;
        window.right = -1;
        List<Cohort> visible = window.cohorts();
        Cohort host =
                visible.stream().filter(Cohort::hidesEnclosure).findFirst().orElse(null);
        if (host == null) {
            return false;
        }
        List<Cohort> part = host.hidden.remove(0);
        Cohort right = part.get(part.size() - 1);
        handOver(host, right);
        visible.addAll(host.position + 1, part);
        window.setCohorts(visible);
        window.left = part.get(0).position;
        window.right = right.position;
        window.enclosure = part;
        return true;
    }

    /** Brings back every hidden part of a window. */
    public static void revealAll(Window window) {
        boolean more = true;
        while (more) {
            more = revealNext(window);
        }
    }
}
