package org.fsig.tagger.links;

import java.util.List;

/**
 * A model's dependency relations. A set of the universal relations is a {@code long} with a bit for each, and a
 * relation belongs to the set of its universal part. An outer subject has a bit of its own.
 */
final class Relations {
    /** The number of UD's unspecified dependency, for a word that may have none of the model's relations. */
    static final int UNSPECIFIED = -1;

    private static final List<String> UNIVERSAL = List.of(("acl advcl advmod amod appos aux case cc ccomp clf compound"
                    + " conj cop csubj dep det discourse dislocated expl fixed flat goeswith iobj list mark nmod nsubj"
                    + " nummod obj obl orphan parataxis punct reparandum root vocative xcomp outer")
            .split(" ", -1));

    static final long ROOT = setOf("root");

    private static final long DEP = setOf("dep");

    /** Whether the relations are those of Universal Dependencies, so that its guidelines apply. */
    final boolean areUniversal;

    /** The number of the relation {@code root}, or -1 if the model lacks it. */
    final int root;

    private final List<String> names;

    /** The bit of each relation, or 0 for one that UD lacks. */
    private final long[] bits;

    Relations(List<String> names) {
        this.names = names;
        root = names.indexOf("root");
        bits = new long[names.size()];
        boolean universal = true;
        for (int i = 0; i < bits.length; i++) {
            String name = names.get(i);
            int index = UNIVERSAL.indexOf(name.endsWith("subj:outer") ? "outer" : name.split(":", 2)[0]);
            bits[i] = index < 0 ? 0 : 1L << index;
            universal &= index >= 0;
        }
        areUniversal = universal;
    }

    /** The set of the universal relations that are named, with spaces between them. */
    static long setOf(String names) {
        long set = 0;
        for (String name : names.split(" ", -1)) {
            assert UNIVERSAL.contains(name) : name;
            set |= 1L << UNIVERSAL.indexOf(name);
        }
        return set;
    }

    String name(int relation) {
        return relation == UNSPECIFIED ? "dep" : names.get(relation);
    }

    long bit(int relation) {
        return relation == UNSPECIFIED ? DEP : bits[relation];
    }

    /** The number of the best relation outside the set, or {@link #UNSPECIFIED} if there is none. */
    int best(float[] scores, long excluded) {
        int best = UNSPECIFIED;
        float highest = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < bits.length; i++) {
            if (scores[i] > highest && (bits[i] & excluded) == 0) {
                best = i;
                highest = scores[i];
            }
        }
        return best;
    }
}
