package org.fsig.cfg.features;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import org.fsig.automata.Numbering;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.base.Spelling;

/** Numbers the features and atoms of one grammar. An atom is known by its spelling, so {@code 3} is not {@code '3'}. */
public final class Vocabulary {
    /** The feature that holds the type of a node, or in an untyped grammar the name before the bracket. */
    public static final int TYPE = 0;

    /** The feature that holds what follows a slash, or else {@link #FALSE}. */
    public static final int SLASH = 1;

    public static final int FALSE = ~0;
    public static final int TRUE = ~1;
    static final int PREDEFINED_ATOMS = 2;

    private final Numbering<String> features = new Numbering<>();
    private final Numbering<String> atoms = new Numbering<>();
    private final BitSet numeric = new BitSet();

    public Vocabulary() {
        List.of("*type*", "*slash*").forEach(features::intern);
        List.of("False", "True").forEach(atoms::intern);
    }

    public int feature(String name) {
        return features.intern(name);
    }

    /** The number of a feature that the grammar must already have. */
    int knownFeature(String name, Place grammar) {
        if (!features.contains(name)) {
            String advice = Spelling.nearest(name, features.values().stream())
                    .map(near -> "; did you mean " + near + "?")
                    .orElse("");
            throw new InputException(grammar, "the grammar has no feature '" + name + "'" + advice);
        }
        return features.intern(name);
    }

    public boolean hasFeature(String name) {
        return features.contains(name);
    }

    /** Notes that a feature has numbers as values, so that {@link #FALSE} and {@link #TRUE} are its 0 and 1. */
    public void markNumeric(int feature) {
        numeric.set(feature);
    }

    boolean isNumeric(int feature) {
        return numeric.get(feature);
    }

    public String featureName(int feature) {
        return features.get(feature);
    }

    public FeaturePath path(IntList path) {
        return new FeaturePath(path.intStream().mapToObj(this::featureName).toList(), false);
    }

    /** The atom as a value of a {@link Structure}. */
    public int atom(String spelling) {
        return ~atoms.intern(spelling);
    }

    public String spelling(int atom) {
        return atoms.get(~atom);
    }
}
