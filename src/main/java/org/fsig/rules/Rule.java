package org.fsig.rules;

import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.Language;
import org.fsig.automata.Recognizer;
import org.fsig.automata.SymbolClasses;
import org.fsig.base.Place;
import org.fsig.document.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A compiled rule.
 *
 * @param name the rule's label, or else its file and line
 * @param comment the comment lines right above the rule, as one line; empty if there are none
 * @param coarse whether strategy F applies the rule first
 * @param cost what a reading pays for each of its {@link #violations}; {@link #HARD} if no reading may have one
 * @param strict whether the filter treats the rule as hard, whatever its cost
 * @param language the readings that it accepts, unless the lazy part rejects them. Its alphabet includes the hidden
 *     symbols of {@link TextTest}s, so test a reading with {@link #accepts}
 * @param examples the examples beside the rule; a compiled file keeps none
 */
public record Rule(
        String name,
        Place place,
        String comment,
        boolean coarse,
        float cost,
        boolean strict,
        Language<Symbol> language,
        Activation activation,
        @Nullable LazyPart lazyPart,
        List<Example> examples) {
    public static final float HARD = Float.POSITIVE_INFINITY;

    public Rule {
        if (!(cost >= 0)) {
            throw new IllegalArgumentException("a rule cannot cost " + cost);
        }
        // A hard rule is dropped once, however often it is broken.
        lazyPart = cost == HARD && lazyPart instanceof Occurrences ? null : lazyPart;
        examples = List.copyOf(examples);
    }

    /** A hard rule of the main phase. */
    public static Rule of(String name, Place place, Language<Symbol> language) {
        return new Rule(name, place, "", false, HARD, false, language, Activation.of(language), null, List.of());
    }

    public Rule withCost(float newCost) {
        return new Rule(name, place, comment, coarse, newCost, strict, language, activation, lazyPart, examples);
    }

    /** Copies this rule as a strict one with another cost. */
    public Rule asStrict(float newCost) {
        return new Rule(name, place, comment, coarse, newCost, true, language, activation, lazyPart, examples);
    }

    public boolean isHard() {
        return cost == HARD;
    }

    /** Whether the {@link #language} alone says which readings the rule accepts. */
    public boolean isFullyExpanded() {
        return lazyPart == null || !lazyPart.rejectsAlone();
    }

    /** The symbol classes that the {@link #recognizer} reads as labels. */
    public SymbolClasses<Symbol> classes() {
        return lazyPart != null && lazyPart.rejectsAlone() ? lazyPart.classes() : language.classes();
    }

    /** An automaton of the accepted readings, for one thread. The budget pays for states made on demand. */
    public Recognizer recognizer(Budget budget) {
        return lazyPart != null && lazyPart.rejectsAlone()
                ? lazyPart.start(budget).asRecognizer()
                : language.dfa();
    }

    /** The number of states in the rule's automaton, or in the compact form of a grammar that is expanded on demand. */
    public int stateCount() {
        return lazyPart instanceof CompactGrammar grammar
                ? grammar.stateCount()
                : language.dfa().stateCount();
    }

    public boolean accepts(List<Symbol> reading) {
        return isFullyExpanded() ? languageAccepts(reading) : violations(reading) == 0;
    }

    /** How often the reading pays the cost: at most once, unless the rule has {@code %cost each}. */
    public long violations(List<Symbol> reading) {
        long further = lazyPart == null
                ? 0
                : lazyPart.start(Budget.unlimited()).count(new TextTests(lazyPart.classes()).labelsOf(reading));
        return (languageAccepts(reading) ? 0 : 1) + further;
    }

    private boolean languageAccepts(List<Symbol> reading) {
        return language.dfa().accepts(new TextTests(language.classes()).labelsOf(reading));
    }

    /** A reading that its rule must accept, or must reject. */
    public record Example(Place place, boolean accepted, List<Symbol> reading) {}

    /** The rule's label if it has one, its place, and its cost if it is soft. */
    public String nameAndPlace() {
        String price = isHard() ? "" : ", cost " + cost();
        return name().equals(place().fileName() + ":" + place().line())
                ? place() + price
                : name() + " (" + place() + price + ")";
    }
}
