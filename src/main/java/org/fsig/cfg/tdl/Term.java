package org.fsig.cfg.tdl;

import java.util.List;

/** A description of a feature structure, as written. */
sealed interface Term {
    /** These stand for whatever the grammar calls the types of all lists and of the empty list. No name has a space. */
    String ANY_LIST = "any list";

    String EMPTY_LIST = "empty list";

    static Term closedList(TdlToken opening, List<Term> items) {
        return new Sequence(opening, items, new TypeName(opening.asName(EMPTY_LIST)));
    }

    static Term openList(TdlToken opening, List<Term> items) {
        return new Sequence(opening, items, new TypeName(opening.asName(ANY_LIST)));
    }

    /** The items under {@code LIST}, with what follows them shared with {@code LAST}. */
    static Term differenceList(TdlToken opening, List<Term> items) {
        var end = new Coreference(opening.asName(opening.place().toString()));
        return new Matrix(List.of(
                new Attribute(List.of(opening.asName("LIST")), new Sequence(opening, items, end)),
                new Attribute(List.of(opening.asName("LAST")), end)));
    }

    record TypeName(TdlToken name) implements Term {}

    record Text(TdlToken string) implements Term {}

    record Coreference(TdlToken tag) implements Term {}

    record Conjunction(List<Term> terms) implements Term {}

    record Matrix(List<Attribute> attributes) implements Term {}

    record Attribute(List<TdlToken> path, Term value) {}

    /** A list: its items, and then the value of the last {@code REST}. */
    record Sequence(TdlToken opening, List<Term> items, Term tail) implements Term {}
}
