package org.fsig.tools.filter.lattice;

import java.io.IOException;
import org.fsig.automata.Dfa;
import org.jspecify.annotations.Nullable;

/** Reads the lattices of a file in turn. */
public interface LatticeReader {
    /** Moves to the next lattice, or returns null at the end. A failure here is one of the whole file. */
    @Nullable
    Unparsed next();

    /** The lines of one lattice. Whatever is wrong in them does not touch the other lattices. */
    interface Unparsed {
        /** Parses the lattice, or throws {@link org.fsig.base.InputException} with its name and a line. */
        Parsed parse();
    }

    /** A lattice, and how to write a part of it as it was read. */
    record Parsed(WordLattice lattice, Writer writer) {}

    /** Writes some of the lattice's paths with all their scores, times and other fields. */
    interface Writer {
        /** Writes the paths of an automaton that is minimal and not empty, and whose arcs all lead to higher states. */
        void write(Dfa paths, Appendable out) throws IOException;
    }
}
