package org.fsig.document;

import org.jspecify.annotations.Nullable;

/** Says what each word of a sentence may be, and at what cost, while its {@link Lattice} is built. */
public interface ReadingSource {
    /** Stands for the sentence's own words where the number of an alternative is expected. */
    int OWN_WORDS = -1;

    /** The word has the given index among the words of that alternative. */
    void offer(int alternative, int index, Word word, Choices choices);

    /** Offers the readings that the word has, each at the cost of its weight tags; or else just its form. */
    static void offerReadings(Word word, Choices choices) {
        word.readings().stream().distinct().forEach(reading -> choices.addReading(reading, reading.weight()));
        if (word.readings().isEmpty()) {
            choices.addReading(null, 0);
        }
    }

    /** Takes the choices for one word. */
    interface Choices {
        void addReading(@Nullable Reading reading, float cost);

        /** The interned reading is one of this word's form. */
        void addReading(InternedReading reading, @Nullable String function, float cost);

        /** A boundary after the word. It is ignored where the word does not decide the boundary, as at the end. */
        void addBoundary(Boundary boundary, float cost);
    }
}
