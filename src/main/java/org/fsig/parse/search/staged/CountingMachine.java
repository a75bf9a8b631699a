package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.fsig.automata.Recognizer;
import org.fsig.automata.TupleTable;
import org.fsig.rules.RuleAutomaton;

/**
 * The machine of a rule that is a finite automaton.
 *
 * <p>A state before a word is a {@linkplain Bags bag}. One before a boundary is an <i>ending</i>: for each boundary,
 * the violations that it makes certain and the bag that it leads to. Violations that all five would make certain are
 * charged to the word, so a rule about two neighbours remembers only the last word.
 */
final class CountingMachine extends RuleMachine {
    private final Bags bags;
    private final int[] boundaries;

    /** The <i>slots</i> are the automaton's states that can stand before a word. This gives each its index. */
    private final Int2IntOpenHashMap slots = new Int2IntOpenHashMap();

    /** The slots that come before any marker, if the rule is local. */
    private final BitSet unmarkedSlots = new BitSet();

    /** A bag alone, or an ending. */
    private final TupleTable states = new TupleTable();

    /** Prefixes and moves are both tuples of the bag that they lead to from each slot. */
    private final TupleTable prefixes = new TupleTable();

    private final TupleTable moves = new TupleTable();
    private final StepTable longerPrefixes = new StepTable();
    private final Int2IntOpenHashMap movesOfPrefixes = new Int2IntOpenHashMap();

    /** The endings of bags, and the first bag that had each. Moves hold only those bags. */
    private final TupleTable endings = new TupleTable();

    private final IntArrayList representatives = new IntArrayList();
    private final Int2IntOpenHashMap endingsOfBags = new Int2IntOpenHashMap();

    CountingMachine(RuleAutomaton rule, int[] boundaryLabels) {
        super(rule);
        bags = new Bags(rule.rule());
        boundaries = Arrays.stream(boundaryLabels).map(this::classOf).toArray();
        var identity = new IntArrayList();
        BitSet unmarked = WordMemory.isShort(bags, boundaries) ? WordMemory.unmarkedStates(bags) : new BitSet();
        for (int state : WordMemory.statesBeforeWords(bags, boundaries)) {
            unmarkedSlots.set(identity.size(), unmarked.get(state));
            slots.put(state, identity.size());
            identity.add(bags.of(state));
        }
        prefixes.intern(identity);
        int first = bags.step(bags.of(Recognizer.START), boundaries[SENTENCE]);
        int[] start = new int[2 * BOUNDARIES];
        start[2 * SENTENCE] = bags.violations(first);
        start[2 * SENTENCE + 1] = bags.withoutViolations(first);
        states.intern(start, start.length);
    }

    @Override
    int prefixAfter(int prefix, int symbolClass) {
        long known = longerPrefixes.get(prefix, symbolClass);
        if (known == StepTable.UNKNOWN) {
            IntArrayList longer = prefixes.tuple(prefix);
            longer.replaceAll((int bag) -> bags.step(bag, symbolClass));
            known = longerPrefixes.put(prefix, symbolClass, StepTable.step(prefixes.intern(longer), 0));
        }
        return StepTable.target(known);
    }

    @Override
    int moveOf(int prefix) {
        if (!movesOfPrefixes.containsKey(prefix)) {
            IntArrayList move = prefixes.tuple(prefix);
            move.replaceAll((int bag) -> representatives.getInt(endingOf(bag)));
            movesOfPrefixes.put(prefix, BOUNDARIES + moves.intern(move));
        }
        return movesOfPrefixes.get(prefix);
    }

    private int endingOf(int bag) {
        if (!endingsOfBags.containsKey(bag)) {
            int[] ending = new int[2 * BOUNDARIES];
            for (int boundary = 0; boundary < BOUNDARIES; boundary++) {
                int after = bags.step(bag, boundaries[boundary]);
                ending[2 * boundary] = boundary == SENTENCE ? bags.violationsAtEnd(after) : bags.violations(after);
                ending[2 * boundary + 1] = boundary == SENTENCE ? Bags.EMPTY : bags.withoutViolations(after);
            }
            endingsOfBags.put(bag, endings.intern(ending, ending.length));
            if (endings.size() > representatives.size()) {
                representatives.add(bag);
            }
        }
        return endingsOfBags.get(bag);
    }

    @Override
    long computeStep(int state, int move) {
        if (move < BOUNDARIES) {
            int target = states.intern(new int[] {states.get(state, 2 * move + 1)}, 1);
            return StepTable.step(target, states.get(state, 2 * move));
        }
        int bag = bags.substitute(states.get(state, 0), from -> moves.get(move - BOUNDARIES, slots.get(from)));
        int[] ending = endings.tuple(endingOf(bag)).toIntArray();
        int certain = Integer.MAX_VALUE;
        for (int i = 0; i < ending.length; i += 2) {
            certain = Math.min(certain, ending[i]);
        }
        for (int i = 0; i < ending.length; i += 2) {
            ending[i] -= certain;
        }
        return StepTable.step(states.intern(ending, ending.length), certain);
    }

    /** A local rule's bag has one state with no marker. The move must treat those alike, and end all others. */
    @Override
    boolean forgetsAt(int move) {
        if (unmarkedSlots.isEmpty()) {
            return false;
        }
        int usual = moves.get(move - BOUNDARIES, unmarkedSlots.nextSetBit(0));
        int none = representatives.getInt(endingOf(Bags.EMPTY));
        for (int slot = 0; slot < slots.size(); slot++) {
            if (moves.get(move - BOUNDARIES, slot) != (unmarkedSlots.get(slot) ? usual : none)) {
                return false;
            }
        }
        return true;
    }

    @Override
    boolean ignores(int move) {
        for (int slot = 0; slot < slots.size(); slot++) {
            int ending = endingOf(moves.get(move - BOUNDARIES, slot));
            if (endings.get(ending, 2 * SAME_CLAUSE) > 0
                    || endings.get(ending, 2 * SAME_CLAUSE + 1) != prefixes.get(EMPTY_PREFIX, slot)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the rule forgets all that came before a word and its next boundary. */
    boolean isLocal() {
        return !unmarkedSlots.isEmpty();
    }

    @Override
    long footprint() {
        return super.footprint()
                + bags.footprint()
                + states.footprint()
                + prefixes.footprint()
                + moves.footprint()
                + endings.footprint()
                + longerPrefixes.footprint();
    }
}
