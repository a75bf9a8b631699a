package org.fsig.cfg.features;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.fsig.base.LimitException;
import org.fsig.base.Place;

/**
 * Types with multiple inheritance, closed under greatest lower bounds. A type's <em>code</em> is the set of the written
 * types at or below it, so a bound is an intersection, and closing adds a type for each intersection that has none.
 * The added types are numbered after the written ones. It may be shared among threads.
 */
public final class TypeHierarchy {
    public static final int TOP = 0;
    public static final int NONE = -1;

    /** The most types, written and added. A code takes a bit for each written type. */
    public static final int MAX_TYPES = 50_000;

    private final List<IntList> parents;
    private final int written;
    private final List<BitSet> codes = new ArrayList<>();
    private final Object2IntOpenHashMap<BitSet> typeOfCode = new Object2IntOpenHashMap<>();
    private final Map<Long, Integer> bounds = new ConcurrentHashMap<>();
    private final Place file;

    /**
     * Closes a hierarchy.
     *
     * @param parents for each type its direct supertypes, which have lower numbers; none only for {@link #TOP}
     */
    public TypeHierarchy(List<IntList> parents, Place file) {
        this.parents = new ArrayList<>(parents);
        this.file = file;
        written = parents.size();
        checkSize(written);
        typeOfCode.defaultReturnValue(NONE);
        parents.forEach(unused -> codes.add(new BitSet()));
        for (int type = written - 1; type >= TOP; type--) {
            BitSet code = codes.get(type);
            code.set(type);
            parents.get(type).forEach(parent -> codes.get(parent).or(code));
            typeOfCode.put(code, type);
        }
        close();
    }

    /**
     * Adds the missing bounds. The highest types in such a bound are two or more, and each has several parents. So only
     * the written types above two such types need be intersected, with each other and with each bound that is added.
     */
    private void close() {
        var joins = new BitSet();
        IntStream.range(0, written).filter(type -> parents.get(type).size() > 1).forEach(joins::set);
        int[] forks = IntStream.range(0, written)
                .filter(type -> intersection(codes.get(type), joins).cardinality() > 1)
                .toArray();
        for (int i = 0; i < forks.length; i++) {
            intersect(forks[i], forks, i);
        }
        for (int added = written; added < size(); added++) {
            parents.add(lowest(intersect(added, forks, forks.length)));
        }
    }

    /** Adds the bounds of a type with the first {@code count} others, and returns those of them that are above it. */
    private IntList intersect(int type, int[] others, int count) {
        BitSet code = codes.get(type);
        var above = new IntArrayList();
        for (int i = 0; i < count; i++) {
            BitSet other = codes.get(others[i]);
            if ((type < written && other.get(type)) || !code.intersects(other)) {
                continue;
            }
            BitSet common = intersection(code, other);
            if (common.equals(code)) {
                above.add(others[i]);
            } else if (!typeOfCode.containsKey(common)) {
                checkSize(size() + 1);
                typeOfCode.put(common, size());
                codes.add(common);
            }
        }
        return above;
    }

    /** Those of some written types, in ascending order, that have none of the others below them. */
    private IntList lowest(IntList types) {
        var lowest = new IntArrayList();
        for (int i = types.size() - 1; i >= 0; i--) {
            if (lowest.intStream().noneMatch(codes.get(types.getInt(i))::get)) {
                lowest.add(0, types.getInt(i));
            }
        }
        return lowest;
    }

    private void checkSize(int types) {
        if (types > MAX_TYPES) {
            throw new LimitException(
                    file, "with its greatest lower bounds, the hierarchy has more than " + MAX_TYPES + " types");
        }
    }

    private static BitSet intersection(BitSet first, BitSet second) {
        var common = (BitSet) first.clone();
        common.and(second);
        return common;
    }

    public int size() {
        return codes.size();
    }

    /** The written types from which a type inherits directly. */
    public IntList parents(int type) {
        return parents.get(type);
    }

    public boolean isLeaf(int type) {
        return type < written && codes.get(type).length() == type + 1;
    }

    public boolean subsumes(int general, int specific) {
        return specific < written ? codes.get(general).get(specific) : glb(general, specific) == specific;
    }

    /** The greatest lower bound, or {@link #NONE} if the types have no common subtype. */
    public int glb(int first, int second) {
        int earlier = Math.min(first, second);
        int later = Math.max(first, second);
        if (later < written && codes.get(earlier).get(later)) {
            return later;
        }
        if (later < written && (isLeaf(earlier) || isLeaf(later))) {
            return NONE;
        }
        return bounds.computeIfAbsent(
                (long) earlier * MAX_TYPES + later,
                unused -> typeOfCode.getInt(intersection(codes.get(first), codes.get(second))));
    }
}
