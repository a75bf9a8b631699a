package org.fsig.training.induction;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.fsig.document.Boundary;
import org.fsig.document.Segment;

/** A path as the traits of its words, in which the places of each {@link RuleShape} can be found. */
final class TraitPath {
    private static final int TRAIT_BITS = 19;
    private static final RuleShape[] SHAPES = RuleShape.values();
    private static final Pattern VERB = Pattern.compile("@.F.+V.*");

    private final int[][] traits;

    /** The boundary after each word. */
    private final Boundary[] boundaries;

    private final BitSet modifiers = new BitSet();
    private final BitSet verbs = new BitSet();

    TraitPath(List<Segment> path, WordTraits numbering) {
        traits = new int[path.size() / 2][];
        boundaries = new Boundary[traits.length];
        for (int i = 0; i < traits.length; i++) {
            var word = (Segment.OfWord) path.get(2 * i + 1);
            traits[i] = numbering.of(word);
            boundaries[i] = ((Segment.OfBoundary) path.get(2 * i + 2)).boundary();
            String function = word.reading() == null
                    ? ""
                    : Objects.requireNonNullElse(word.reading().function(), "");
            modifiers.set(i, function.endsWith(">"));
            verbs.set(i, VERB.matcher(function).matches());
        }
    }

    /** A shape with its traits, as one number. */
    @SuppressWarnings("EnumOrdinal") // Keys exist only in memory.
    static long key(RuleShape shape, int first, int second, int third) {
        return (((long) shape.ordinal() << TRAIT_BITS | first) << TRAIT_BITS | second) << TRAIT_BITS | third;
    }

    static RuleShape shapeOf(long key) {
        return SHAPES[(int) (key >>> (3 * TRAIT_BITS))];
    }

    /** The trait of a key's word, counted from 0. */
    static int traitOf(long key, int word) {
        return (int) (key >>> ((2 - word) * TRAIT_BITS)) & ((1 << TRAIT_BITS) - 1);
    }

    int length() {
        return traits.length;
    }

    /** The words whose traits or next boundary differ from those in another path of the same sentence. */
    BitSet differencesFrom(TraitPath other) {
        var differences = new BitSet();
        for (int i = 0; i < traits.length; i++) {
            differences.set(i, !Arrays.equals(traits[i], other.traits[i]) || boundaries[i] != other.boundaries[i]);
        }
        return differences;
    }

    int[] traitsOf(int word) {
        return traits[word];
    }

    /** Whether a word and the next are in one clause, and the one at the given index has the trait. */
    boolean pairHas(int left, int word, int trait) {
        return isJoined(left) && IntList.of(traits[word]).contains(trait);
    }

    private boolean isJoined(int left) {
        return left >= 0 && boundaries[left] == Boundary.SAME_CLAUSE;
    }

    interface Visitor {
        /** Takes a key, and the first of its words that is marked. */
        void visit(long key, int word);
    }

    /** Visits the key of each prohibition that the path breaks with a marked word, once for each place. */
    void forEachBreach(BitSet marked, Visitor visitor) {
        for (int i = 0, verb = -1; i < traits.length; i++) {
            if (marked.get(i)) {
                singles(i, visitor);
            }
            if (i + 1 < traits.length) {
                pairs(shapeAcross(boundaries[i]), i, i + 1, marked, visitor);
            }
            if (isJoined(i) && isJoined(i + 1)) {
                triples(i, marked, visitor);
            }
            int head = i + 1;
            while (isJoined(head - 1) && modifiers.get(head)) {
                head++;
            }
            if (head > i + 1 && isJoined(head - 1) && !modifiers.get(i)) {
                pairs(RuleShape.PHRASE, i, head, marked, visitor);
            }
            if (verb >= 0 && verb < i - 1) {
                pairs(RuleShape.AFTER_VERB, verb, i, marked, visitor);
            }
            verb = !isJoined(i) ? -1 : verbs.get(i) ? i : verb;
        }
    }

    private static RuleShape shapeAcross(Boundary boundary) {
        return switch (boundary) {
            case NEXT_CLAUSE -> RuleShape.BREAK;
            case OPEN_EMBEDDED -> RuleShape.OPEN;
            case CLOSE_EMBEDDED -> RuleShape.CLOSE;
            case SAME_CLAUSE, SENTENCE -> RuleShape.NEXT;
        };
    }

    private void singles(int word, Visitor visitor) {
        for (int trait : traits[word]) {
            if (trait != WordTraits.ANY) {
                visitor.visit(key(RuleShape.ALONE, trait, 0, 0), word);
                if (word == 0) {
                    visitor.visit(key(RuleShape.FIRST, trait, 0, 0), word);
                }
                if (word + 1 == traits.length) {
                    visitor.visit(key(RuleShape.LAST, trait, 0, 0), word);
                }
            }
        }
    }

    private void pairs(RuleShape shape, int left, int right, BitSet marked, Visitor visitor) {
        int word = marked.get(left) ? left : right;
        if (!marked.get(word)) {
            return;
        }
        boolean allowsAny = shape != RuleShape.NEXT && !shape.isDistant();
        for (int first : traits[left]) {
            for (int second : traits[right]) {
                if (first != WordTraits.ANY && second != WordTraits.ANY) {
                    visitor.visit(key(shape, first, second, 0), word);
                }
            }
            if (allowsAny && first != WordTraits.ANY) {
                visitor.visit(key(shape, first, WordTraits.ANY, 0), word);
            }
        }
        for (int second : traits[right]) {
            if (allowsAny && second != WordTraits.ANY) {
                visitor.visit(key(shape, WordTraits.ANY, second, 0), word);
            }
        }
    }

    private void triples(int start, BitSet marked, Visitor visitor) {
        int word = marked.nextSetBit(start);
        int plain = WordTraits.PLAIN;
        for (int choice = 0; word >= 0 && word < start + 3 && choice < plain * plain * plain; choice++) {
            int first = traits[start][choice % plain];
            int second = traits[start + 1][choice / plain % plain];
            int third = traits[start + 2][choice / plain / plain];
            if (first != WordTraits.ANY && second != WordTraits.ANY && third != WordTraits.ANY) {
                visitor.visit(key(RuleShape.TRIPLE, first, second, third), word);
            }
        }
    }
}
