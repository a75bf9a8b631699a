package org.fsig.rules;

import java.util.List;
import org.fsig.automata.Language;
import org.fsig.io.Place;

/**
 * A compiled rule.
 *
 * @param name its label, or else its file and line
 * @param coarse whether strategy F applies it first
 * @param cost what a reading pays for breaking it, however often; {@link #HARD} if no reading may
 * @param language the readings that it accepts
 * @param examples those written beside it; a compiled file keeps none
 */
public record Rule(
        String name,
        Place place,
        boolean coarse,
        float cost,
        Language<Symbol> language,
        Activation activation,
        List<Example> examples) {
    public static final float HARD = Float.POSITIVE_INFINITY;

    public Rule {
        if (!(cost >= 0)) {
            throw new IllegalArgumentException("a rule cannot cost " + cost);
        }
        examples = List.copyOf(examples);
    }

    /** A hard rule of the main phase. */
    public static Rule of(String name, Place place, Language<Symbol> language) {
        return new Rule(name, place, false, HARD, language, Activation.of(language), List.of());
    }

    public boolean isHard() {
        return cost == HARD;
    }

    /** A reading that its rule must accept, or must reject. */
    public record Example(Place place, boolean accepted, List<Symbol> reading) {}
}
