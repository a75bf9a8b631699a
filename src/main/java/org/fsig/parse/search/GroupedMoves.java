package org.fsig.parse.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.fsig.automata.TupleTable;

/**
 * Finds a segment's move in every rule. Neighbouring rules form a group, which tells far fewer words apart than the
 * whole grammar does. So a group's moves are computed and stored once, for all the words that share them, and a label
 * takes one look-up for each group. Not thread-safe.
 */
final class GroupedMoves {
    private static final int SIZE_BITS = 4;

    /** The rules in a group. */
    static final int SIZE = 1 << SIZE_BITS;

    private static final int UNKNOWN = 0;
    /** In a prefix's row, the place of the moves of a word that ends there. */
    private static final int END = 0;

    /** For each group, blocks of {@link #SIZE} moves, one for each rule. A group's move is the number of its block. */
    private final int[][] moves;

    private final WordAutomaton[] automata;
    private final Group[] groups;
    private final int[] tuple = new int[SIZE];
    /** For each label that has been seen, each group that does not skip it, followed by its number there, from 1. */
    private int[][] views = {};

    /** The ints in the groups' tables. */
    private long size;

    GroupedMoves(WordAutomaton[] automata) {
        this.automata = automata;
        groups = new Group[(automata.length + SIZE - 1) / SIZE];
        moves = new int[groups.length][0];
        Arrays.setAll(groups, group -> new Group(group * SIZE));
    }

    /** Each group's move for the boundary with this ordinal. */
    int[] ofBoundary(int boundary) {
        int[] result = new int[groups.length];
        Arrays.setAll(result, group -> groups[group].block(rule -> automata[rule].moveOfBoundary(boundary)));
        return result;
    }

    /** Each group's move for a word with these labels. */
    int[] ofWord(int[] labels) {
        int[] prefixes = new int[groups.length];
        for (int label : labels) {
            int[] pairs = viewsOf(label);
            for (int i = 0; i < pairs.length; i += 2) {
                int group = pairs[i];
                prefixes[group] = groups[group].follow(prefixes[group], pairs[i + 1]);
            }
        }
        for (int group = 0; group < prefixes.length; group++) {
            prefixes[group] = groups[group].follow(prefixes[group], END);
        }
        return prefixes;
    }

    /** One rule's move, given each group's. */
    int of(int rule, int[] movesOfGroups) {
        int group = rule >> SIZE_BITS;
        return moves[group][(movesOfGroups[group] << SIZE_BITS) + (rule & (SIZE - 1))];
    }

    /** The memory held, in ints. */
    long footprint() {
        return size + 2L * views.length * groups.length;
    }

    private int[] viewsOf(int label) {
        views = label < views.length ? views : Arrays.copyOf(views, 2 * label + 1);
        if (views[label] == null) {
            var pairs = new IntArrayList();
            for (int group = 0; group < groups.length; group++) {
                if (!groups[group].skips(label)) {
                    pairs.add(group);
                    pairs.add(groups[group].viewOf(label));
                }
            }
            views[label] = pairs.toIntArray();
        }
        return views[label];
    }

    /** The product of some rules' automata over the labels of a word, built as far as words need it. */
    private final class Group {
        private final int firstRule;
        private final TupleTable blocks = new TupleTable();
        /** Each view of a label is a tuple of the rules' own classes. */
        private final TupleTable ownClasses = new TupleTable();
        /** Each prefix of a word is a tuple of the rules' prefixes. The empty prefix is 0. */
        private final TupleTable prefixes = new TupleTable();
        /** For each prefix, a row: first the move of a word that ends here, then each longer prefix. All plus one. */
        private int[][] rows = {{}};

        Group(int firstRule) {
            this.firstRule = firstRule;
            intern(prefixes, rule -> WordAutomaton.EMPTY_PREFIX);
        }

        boolean skips(int label) {
            for (int rule = firstRule; rule < firstRule + SIZE && rule < automata.length; rule++) {
                if (!automata[rule].skips(label)) {
                    return false;
                }
            }
            return true;
        }

        int viewOf(int label) {
            return 1 + intern(ownClasses, rule -> automata[rule].ownClassOf(label));
        }

        int follow(int prefix, int view) {
            int[] row = rows[prefix];
            return view < row.length && row[view] != UNKNOWN ? row[view] - 1 : learn(prefix, view);
        }

        private int learn(int prefix, int view) {
            IntUnaryOperator before = rule -> prefixes.get(prefix, rule - firstRule);
            int next = view == END
                    ? block(rule -> automata[rule].moveOfWord(before.applyAsInt(rule)))
                    : intern(
                            prefixes,
                            rule -> automata[rule].prefixAfter(
                                    before.applyAsInt(rule), ownClasses.get(view - 1, rule - firstRule)));
            if (prefixes.size() > rows.length) {
                int known = rows.length;
                rows = Arrays.copyOf(rows, 2 * known);
                Arrays.fill(rows, known, rows.length, IntArrays.EMPTY_ARRAY);
            }
            if (view >= rows[prefix].length) {
                size += ownClasses.size() + 2L * SIZE;
                rows[prefix] = Arrays.copyOf(rows[prefix], ownClasses.size() + 1);
            }
            rows[prefix][view] = next + 1;
            return next;
        }

        int block(IntUnaryOperator moveOfRule) {
            int known = blocks.size();
            int block = intern(blocks, moveOfRule);
            if (block == known) {
                int group = firstRule / SIZE;
                moves[group] = IntArrays.grow(moves[group], (block + 1) * SIZE);
                System.arraycopy(tuple, 0, moves[group], block * SIZE, SIZE);
                size += 2L * SIZE;
            }
            return block;
        }

        /** Numbers the tuple of the rules' values, and leaves it in {@link #tuple}. */
        private int intern(TupleTable table, IntUnaryOperator valueOfRule) {
            for (int i = 0; i < SIZE; i++) {
                tuple[i] = firstRule + i < automata.length ? valueOfRule.applyAsInt(firstRule + i) : 0;
            }
            return table.intern(tuple, SIZE);
        }
    }
}
