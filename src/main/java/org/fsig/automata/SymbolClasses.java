package org.fsig.automata;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A partition of an open alphabet into numbered classes. Class {@link #OTHER} holds every symbol that is not listed.
 * The rest are numbered in the order of their least symbols, so that equal partitions have equal numbers.
 *
 * @param <S> the symbols
 */
public final class SymbolClasses<S extends Comparable<S>> {
    public static final int OTHER = 0;

    private final Object2IntMap<S> classes = new Object2IntOpenHashMap<>();
    private final List<List<S>> members;

    private SymbolClasses(List<List<S>> members) {
        this.members = members.stream().map(List::copyOf).toList();
        for (int number = 0; number < members.size(); number++) {
            for (S symbol : members.get(number)) {
                classes.put(symbol, number);
            }
        }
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

    /** The coarsest partition that tells apart whatever any of the given ones does. */
    public static <S extends Comparable<S>> SymbolClasses<S> refining(List<SymbolClasses<S>> partitions) {
        SortedMap<S, Integer> keys = new TreeMap<>();
        var splits = new TupleTable();
        splits.intern(new IntArrayList());
        for (int i = 0; i < partitions.size(); i++) {
            for (Object2IntMap.Entry<S> entry : partitions.get(i).classes.object2IntEntrySet()) {
                int[] split = {keys.getOrDefault(entry.getKey(), OTHER), i, entry.getIntValue()};
                keys.put(entry.getKey(), splits.intern(split, split.length));
            }
        }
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

    /** For each of these classes, the class of the other partition that its least symbol is in. */
    public int[] projectOnto(SymbolClasses<S> other) {
        int[] projection = new int[count()];
        for (int number = OTHER + 1; number < projection.length; number++) {
            projection[number] = other.classOf(members.get(number).get(0));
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
