package org.fsig.base;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fsig.base.SourceException.Mistake;

/** Gathers mistakes and warnings, so that one run reports them all. */
public final class ErrorCollector {
    private final Map<String, String> sources = new LinkedHashMap<>();

    /** The lines of each source, split when they are first needed. */
    private final Map<String, List<String>> split = new HashMap<>();

    private final Set<String> reported = new HashSet<>();
    private final List<Mistake> found = new ArrayList<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    /** Keeps the text of a file, to quote from. */
    public void register(String file, String text) {
        sources.put(file, text);
        split.remove(file);
    }

    private List<String> linesOf(String file) {
        return split.computeIfAbsent(
                file, unused -> sources.getOrDefault(file, "").lines().toList());
    }

    public void add(Place place, String message) {
        List<String> lines = linesOf(place.file());
        boolean known = place.line() >= 1 && place.line() <= lines.size();
        var mistake = new Mistake(place, message, known ? lines.get(place.line() - 1) : "");
        // An expression is compiled again for each value of a variable, and finds the same mistake each time.
        if (reported.add(place + message)) {
            found.add(mistake);
        }
    }

    /** The comment lines right above a place, as one line. */
    public String commentAbove(Place place) {
        List<String> lines = linesOf(place.file());
        Deque<String> comment = new ArrayDeque<>();
        for (int i = Math.min(place.line() - 1, lines.size()) - 1;
                i >= 0 && lines.get(i).strip().startsWith("#");
                i--) {
            comment.push(lines.get(i).strip().substring(1).strip());
        }
        return String.join(" ", comment).strip();
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            List<String> files = List.copyOf(sources.keySet());
            found.sort(Comparator.comparingInt(
                            (Mistake m) -> files.indexOf(m.place().file()))
                    .thenComparingInt(m -> m.place().line())
                    .thenComparingInt(m -> m.place().column()));
            throw new SourceException(found);
        }
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public void warn(Place place, String message) {
        warnings.add(new Warning(place, message));
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** In foma {@code .#.} is an end of the string. Here its second character hides the rest of the line. */
    public String hintOnComment(Place place) {
        List<String> lines = linesOf(place.file());
        return place.line() <= lines.size() && lines.get(place.line() - 1).contains(".#.")
                ? "; '#' starts a comment, so write @@ for foma's .#."
                : "";
    }

    /** Something that compiles, but is unlikely to mean what its author thought. */
    public record Warning(Place place, String message) {}
}
