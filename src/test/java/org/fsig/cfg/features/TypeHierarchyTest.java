package org.fsig.cfg.features;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.junit.jupiter.api.Test;

class TypeHierarchyTest {
    private static final Place FILE = new Place("types.tdl");

    private static List<IntList> randomParents(Random random) {
        List<IntList> parents = new ArrayList<>(List.of(IntList.of()));
        for (int size = 4 + random.nextInt(20); parents.size() < size; ) {
            int candidates = Math.min(parents.size(), random.nextBoolean() ? 7 : size);
            parents.add(IntArrayList.toList(
                    random.ints(1 + random.nextInt(4), 0, candidates).distinct()));
        }
        return parents;
    }

    private static boolean inherits(List<IntList> parents, int type, int ancestor) {
        return type == ancestor || parents.get(type).intStream().anyMatch(next -> inherits(parents, next, ancestor));
    }

    private static Set<Integer> common(Set<Integer> first, Set<Integer> second) {
        return first.stream().filter(second::contains).collect(Collectors.toSet());
    }

    /** Each type as the set of those below it, with every intersection of such sets that is not empty. */
    private static Set<Set<Integer>> closeSlowly(List<IntList> parents) {
        Set<Set<Integer>> types = new HashSet<>();
        for (int type = 0; type < parents.size(); type++) {
            int ancestor = type;
            types.add(IntStream.range(0, parents.size())
                    .filter(below -> inherits(parents, below, ancestor))
                    .boxed()
                    .collect(Collectors.toSet()));
        }
        for (int known = 0; known < types.size(); ) {
            known = types.size();
            List<Set<Integer>> before = List.copyOf(types);
            before.forEach(first -> before.forEach(second -> types.add(common(first, second))));
            types.remove(Set.of());
        }
        return types;
    }

    @Test
    void addsJustTheMissingBounds() {
        int added = 0;
        for (long seed = 0; seed < 300; seed++) {
            List<IntList> parents = randomParents(new Random(seed));
            var hierarchy = new TypeHierarchy(parents, FILE);
            List<Set<Integer>> below = IntStream.range(0, hierarchy.size())
                    .mapToObj(type -> IntStream.range(0, parents.size())
                            .filter(written -> hierarchy.subsumes(type, written))
                            .boxed()
                            .collect(Collectors.toSet()))
                    .toList();
            Set<Set<Integer>> expected = closeSlowly(parents);
            assertEquals(expected, Set.copyOf(below), "seed " + seed);
            assertEquals(expected.size(), hierarchy.size(), "seed " + seed);
            for (int first = 0; first < hierarchy.size(); first++) {
                for (int second = 0; second < hierarchy.size(); second++) {
                    assertEquals(
                            below.indexOf(common(below.get(first), below.get(second))), hierarchy.glb(first, second));
                    assertEquals(below.get(first).containsAll(below.get(second)), hierarchy.subsumes(first, second));
                }
            }
            added += hierarchy.size() - parents.size();
        }
        assertTrue(added > 300, added + " bounds");
    }

    /** Each lower type is under all upper types but one, so that every set of the upper types needs a bound. */
    @Test
    void refusesExponentiallyManyBounds() {
        int width = 30;
        List<IntList> parents = new ArrayList<>(List.of(IntList.of()));
        IntStream.range(0, width).forEach(unused -> parents.add(IntList.of(TypeHierarchy.TOP)));
        IntStream.rangeClosed(1, width)
                .forEach(left -> parents.add(
                        IntArrayList.toList(IntStream.rangeClosed(1, width).filter(upper -> upper != left))));
        assertThrows(LimitException.class, () -> new TypeHierarchy(parents, FILE));
    }
}
