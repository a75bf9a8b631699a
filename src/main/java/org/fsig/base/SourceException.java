package org.fsig.base;

import java.util.List;
import java.util.stream.Collectors;

/** The mistakes in a rule file and in those that it includes. */
public final class SourceException extends InputException {
    private static final int MAX_SHOWN = 20;
    private static final int MAX_EXCERPT_WIDTH = 160;

    private final List<Mistake> mistakes;

    public SourceException(List<Mistake> mistakes) {
        super(
                mistakes.get(0).place(),
                mistakes.get(0).message(),
                mistakes.stream().limit(MAX_SHOWN).map(Mistake::toString).collect(Collectors.joining("\n"))
                        + (mistakes.size() > MAX_SHOWN ? "\nand " + (mistakes.size() - MAX_SHOWN) + " more" : ""));
        this.mistakes = List.copyOf(mistakes);
    }

    public List<Mistake> mistakes() {
        return mistakes;
    }

    /** One mistake: its place, a message that suggests a fix, and the source line to quote. */
    public record Mistake(Place place, String message, String line) {
        @Override
        public String toString() {
            int column = Math.min(Math.max(place.column() - 1, 0), line.length());
            int from = line.length() > MAX_EXCERPT_WIDTH ? Math.max(0, column - MAX_EXCERPT_WIDTH / 2) : 0;
            String excerpt = line.substring(from, Math.min(line.length(), from + MAX_EXCERPT_WIDTH));
            return place + ": " + message + "\n    " + excerpt.replaceAll("\\p{Cntrl}", " ") + "\n    "
                    + " ".repeat(column - from) + "^";
        }
    }
}
