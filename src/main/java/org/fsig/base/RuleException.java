package org.fsig.base;

import java.util.List;
import java.util.stream.Collectors;

/** The mistakes in a rule file and in those that it includes. */
public final class RuleException extends InputException {
    private static final int MOST_SHOWN = 20;
    private static final int WIDEST_EXCERPT = 160;

    private final List<Mistake> mistakes;

    RuleException(List<Mistake> mistakes) {
        super(
                mistakes.get(0).place(),
                mistakes.get(0).message(),
                mistakes.stream().limit(MOST_SHOWN).map(Mistake::toString).collect(Collectors.joining("\n"))
                        + (mistakes.size() > MOST_SHOWN ? "\nand " + (mistakes.size() - MOST_SHOWN) + " more" : ""));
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
            int from = line.length() > WIDEST_EXCERPT ? Math.max(0, column - WIDEST_EXCERPT / 2) : 0;
            String excerpt = line.substring(from, Math.min(line.length(), from + WIDEST_EXCERPT));
            return place + ": " + message + "\n    " + excerpt.replaceAll("\\p{Cntrl}", " ") + "\n    "
                    + " ".repeat(column - from) + "^";
        }
    }
}
