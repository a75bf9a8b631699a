package org.fsig.automata;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/**
 * A partition of an open alphabet into numbered classes. Class {@link #OTHER} holds every symbol that is not listed.
 * The rest are numbered in the order of their least symbols, so that equal partitions have equal numbers.
 *
 * @param <S> the symbols
 */
public final class SymbolClasses<S extends Comparable<S>> {
    public static final int OTHER = 0;

    private final Map<S, Integer> classes = new HashMap<>();
    private final List<List<S>> members = new ArrayList<>();

    private SymbolClasses(List<List<S>> groups) {
        for (List<S> group : groups) {
            Integer number = members.size();
            if (group.isEmpty() != (number == OTHER)) {
                throw new IllegalArgumentException("class " + number + " has " + group.size() + " symbols");
            }
            for (S symbol : group) {
                if (classes.put(symbol, number) != null) {
                    throw new IllegalArgumentException(symbol + " is in two classes");
                }
            }
            members.add(List.copyOf(group));
        }
    }

    /** Rebuilds a stored partition from the {@link #members} of each class. */
    public static <S extends Comparable<S>> SymbolClasses<S> restore(List<List<S>> members) {
        if (members.isEmpty()) {
            throw new IllegalArgumentException("the class of other symbols is missing");
        }
        return new SymbolClasses<>(members);
    }

    /** Puts symbols with the same key into one class. Those with the key {@link #OTHER} stay unlisted. */
    public static <S extends Comparable<S>> SymbolClasses<S> byKey(SortedMap<S, Integer> keys) {
        List<List<S>> members = new ArrayList<>(List.of(List.of()));
        Map<Integer, List<S>> byKey = new TreeMap<>();
        keys.forEach((symbol, key) -> {
            if (key != OTHER) {
                List<S> group = byKey.computeIfAbsent(key, unused -> new ArrayList<>());
                if (group.isEmpty()) {
                    members.add(group);
                }
                group.add(symbol);
            }
        });
        return new SymbolClasses<>(members);
    }

    /** A partition into two classes: the given symbols, of which there is at least one, and all others. */
    public static <S extends Comparable<S>> SymbolClasses<S> single(List<S> symbols) {
        return new SymbolClasses<>(List.of(List.of(), symbols.stream().sorted().toList()));
    }

    /** The coarsest common refinement of the given partitions. */
    public static <S extends Comparable<S>> SymbolClasses<S> refining(List<SymbolClasses<S>> partitions) {
        Map<S, Integer> keys = new HashMap<>();
        var splits = new TupleTable();
        splits.intern(new IntArrayList());
        for (int i = 0; i < partitions.size(); i++) {
            for (Map.Entry<S, Integer> entry : partitions.get(i).classes.entrySet()) {
                int[] split = {keys.getOrDefault(entry.getKey(), OTHER), i, entry.getValue()};
                keys.put(entry.getKey(), splits.intern(split, split.length));
            }
        }
        return byKey(new TreeMap<>(keys));
    }

    /** Splits each class but {@link #OTHER} into the symbols that have the same key. */
    public SymbolClasses<S> splitBy(ToIntFunction<S> key) {
        var splits = new PairTable();
        splits.intern(OTHER, OTHER);
        Map<S, Integer> keys = new HashMap<>();
        classes.forEach((symbol, number) -> keys.put(symbol, splits.intern(number, key.applyAsInt(symbol))));
        return splits.size() == count() ? this : byKey(new TreeMap<>(keys));
    }

    /** Moves the symbols into {@link #OTHER}. */
    public SymbolClasses<S> without(List<S> symbols) {
        var keys = new TreeMap<>(classes);
        symbols.forEach(keys::remove);
        return byKey(keys);
    }

    /** The number of classes, with {@link #OTHER}. */
    public int count() {
        return members.size();
    }

    public int classOf(S symbol) {
        return classes.getOrDefault(symbol, OTHER);
    }

    /** The symbols of a class in their order; none for {@link #OTHER}. */
    public List<S> members(int number) {
        return members.get(number);
    }

    /** Maps each class of this partition to the class of the other partition that holds its least symbol. */
    public int[] projectOnto(SymbolClasses<S> other) {
        int[] projection = new int[count()];
        for (Map.Entry<S, Integer> listed : other.classes.entrySet()) {
            int number = classOf(listed.getKey());
            if (number != OTHER && members.get(number).get(0).equals(listed.getKey())) {
                projection[number] = listed.getValue();
            }
        }
        return projection;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SymbolClasses<?> that && members.equals(that.members);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
