package org.fsig.cfg.unification;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.fsig.automata.Numbering;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.base.Spelling;

/** Numbers the features and atoms of one grammar. An atom is known by its spelling, so {@code 3} is not {@code '3'}. */
final class Vocabulary {
    /** The feature that holds the name before the bracket. */
    static final int TYPE = 0;

    /** The feature that holds what follows a slash, or else {@link #FALSE}. */
    static final int SLASH = 1;

    static final int FALSE = ~0;
    static final int TRUE = ~1;

    private final Numbering<String> features = new Numbering<>();
    private final Numbering<String> atoms = new Numbering<>();

    Vocabulary() {
        List.of("*type*", "*slash*").forEach(features::intern);
        List.of("False", "True").forEach(atoms::intern);
    }

    int feature(String name) {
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

    String featureName(int feature) {
        return features.get(feature);
    }

    FeaturePath path(IntList path) {
        return new FeaturePath(path.intStream().mapToObj(this::featureName).toList(), false);
    }

    /** The atom as a value of a {@link Structure}. */
    int atom(String spelling) {
        return ~atoms.intern(spelling);
    }

    String spelling(int atom) {
        return atoms.get(~atom);
    }
}
