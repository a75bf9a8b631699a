package org.fsig.cfg.features;

import static org.fsig.cfg.features.Structure.ABSENT;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What unification must know about types. A type is an atom of the {@link Vocabulary}: the first atoms are the types
 * of the hierarchy, in its order, and any later one is a string.
 */
public final class Signature {
    private final TypeHierarchy hierarchy;
    private final int stringType;
    private final IntFunction<@Nullable Structure> constraints;

    /**
     * Joins a hierarchy and its constraints.
     *
     * @param stringType the type of the hierarchy that all strings are below
     * @param constraints gives the most general structure of each type of the hierarchy, or null for one that has
     *     neither subtypes nor features, and so is an atom
     */
    public Signature(TypeHierarchy hierarchy, int stringType, IntFunction<@Nullable Structure> constraints) {
        this.hierarchy = hierarchy;
        this.stringType = stringType;
        this.constraints = constraints;
    }

    /** The atom for a type of the hierarchy. */
    public static int atomOf(int type) {
        return ~(Vocabulary.PREDEFINED_ATOMS + type);
    }

    private static int typeOf(int atom) {
        return ~atom - Vocabulary.PREDEFINED_ATOMS;
    }

    private boolean isString(int atom) {
        return typeOf(atom) >= hierarchy.size();
    }

    /** The greatest lower bound of two atoms, or {@link Structure#ABSENT}. */
    int meet(int first, int second) {
        if (isString(first) || isString(second)) {
            return subsumes(first, second) ? second : subsumes(second, first) ? first : ABSENT;
        }
        int type = hierarchy.glb(typeOf(first), typeOf(second));
        return type == TypeHierarchy.NONE ? ABSENT : atomOf(type);
    }

    public boolean subsumes(int general, int specific) {
        return general == specific
                || (!isString(general)
                        && hierarchy.subsumes(typeOf(general), isString(specific) ? stringType : typeOf(specific)));
    }

    /** The most general structure of a type, or null if its only value is the atom itself. */
    @Nullable
    Structure constraint(int atom) {
        return isString(atom) ? null : constraints.apply(typeOf(atom));
    }
}
