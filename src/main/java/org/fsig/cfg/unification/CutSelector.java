package org.fsig.cfg.unification;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fsig.cfg.features.Category;
import org.fsig.cfg.features.FeatureGrammar;
import org.fsig.cfg.features.FeatureRule;
import org.fsig.cfg.features.Structure;
import org.fsig.cfg.features.Vocabulary;

/**
 * Chooses paths to cut from a fixpoint that has too many structures. It greedily takes the path whose removal merges
 * the most structures, relative to the number of places where rules test it. A structure's fingerprint is a sum over
 * its paths, so trying a cut is one subtraction.
 */
final class CutSelector {
    private static final int MAX_SAMPLE_SIZE = 10_000;

    private final Object2IntOpenHashMap<IntList> tests = new Object2IntOpenHashMap<>();

    private final boolean typed;

    CutSelector(FeatureGrammar grammar) {
        typed = grammar.isTyped();
        for (FeatureRule rule : grammar.rules()) {
            List<Category> daughters = rule.daughters();
            for (int i = 0; i < daughters.size(); i++) {
                var shared = new IntArrayList();
                for (int other = 0; other < daughters.size(); other++) {
                    shared.addAll(
                            other == i ? IntList.of() : daughters.get(other).variables());
                }
                daughters.get(i).testedPaths(shared).forEach(path -> tests.addTo(path, 1));
            }
        }
    }

    /** Paths whose removal about halves the number of structures. Empty if only the names of categories are left. */
    List<IntList> cuts(List<Structure> structures) {
        List<Structure> sample = structures.subList(0, Math.min(structures.size(), MAX_SAMPLE_SIZE));
        long[] prints = new long[sample.size()];
        Map<IntList, long[]> terms = new LinkedHashMap<>();
        for (int i = 0; i < prints.length; i++) {
            int index = i;
            sample.get(i).forEachPath((path, value) -> {
                long term = HashCommon.murmurHash3((long) path.hashCode() << Integer.SIZE ^ Math.min(value, 0));
                prints[index] += term;
                int last = path.getInt(path.size() - 1);
                if (last != Vocabulary.TYPE && last != Vocabulary.SLASH) {
                    terms.computeIfAbsent(path, unused -> new long[prints.length])[index] += term;
                } else if (typed && path.size() > 1) {
                    // The type of a node goes when the node is cut.
                    terms.computeIfAbsent(path.subList(0, path.size() - 1), unused -> new long[prints.length])[index] +=
                            term;
                }
            });
        }
        List<IntList> cuts = new ArrayList<>();
        var scratch = new LongOpenHashSet(prints.length, Hash.FAST_LOAD_FACTOR);
        int left = prints.length;
        while (!terms.isEmpty() && 2 * left > prints.length) {
            int before = left;
            Cut best = terms.entrySet().stream()
                    .map(entry -> new Cut(entry.getKey(), distinct(prints, entry.getValue(), scratch)))
                    .max(Comparator.comparingDouble(cut -> (before - cut.left) / (1.0 + tests.getInt(cut.path))))
                    .orElseThrow();
            long[] lost = terms.remove(best.path);
            Arrays.setAll(prints, i -> prints[i] - lost[i]);
            cuts.add(best.path);
            left = best.left;
        }
        return cuts;
    }

    private static int distinct(long[] prints, long[] lost, LongOpenHashSet rest) {
        rest.clear();
        for (int i = 0; i < prints.length; i++) {
            rest.add(prints[i] - lost[i]);
        }
        return rest.size();
    }

    private record Cut(IntList path, int left) {}
}
