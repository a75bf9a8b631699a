package org.fsig.cfg.features;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An automaton over features that says which paths of a structure stay. Each instance is one of its states. */
public final class Restrictor {
    public static final Restrictor KEEP_ALL = new Restrictor(new BitSet());

    private final BitSet cut;
    private final Int2ObjectMap<Restrictor> children = new Int2ObjectOpenHashMap<>();

    /** The restrictor below a feature that is neither cut nor listed as a child; null if such features are cut too. */
    private final @Nullable Restrictor otherwise;

    private Restrictor(BitSet cutAnywhere) {
        cut = cutAnywhere;
        otherwise = this;
    }

    private Restrictor(BitSet cut, @Nullable Restrictor otherwise) {
        this.cut = (BitSet) cut.clone();
        this.otherwise = otherwise;
    }

    /** The negative restrictor, which removes the paths and all below them. */
    public static Restrictor cutting(List<FeaturePath> paths, FeatureGrammar grammar) {
        var anywhere = new BitSet();
        paths.stream().filter(FeaturePath::anywhere).forEach(path -> anywhere.set(grammar.features(path)[0]));
        var rest = new Restrictor(anywhere);
        var root = new Restrictor(anywhere, rest);
        for (FeaturePath path : paths) {
            int[] features = grammar.features(path);
            Restrictor state = root;
            for (int i = 0; i < features.length - 1; i++) {
                state = state.children.computeIfAbsent(features[i], unused -> new Restrictor(anywhere, rest));
            }
            state.cut.set(features[features.length - 1]);
        }
        return root;
    }

    /** The positive restrictor, which leaves only the paths, all below them, and the names and slashes on the way. */
    public static Restrictor keeping(List<FeaturePath> paths, FeatureGrammar grammar) {
        Restrictor root = keepingNames();
        Comparator<FeaturePath> byLength =
                Comparator.comparingInt(path -> path.features().size());
        for (FeaturePath path : paths.stream().sorted(byLength.reversed()).toList()) {
            int[] features = grammar.features(path);
            Restrictor state = root;
            for (int i = 0; i < features.length - 1; i++) {
                state = state.children.computeIfAbsent(features[i], unused -> keepingNames());
            }
            state.children.put(features[features.length - 1], KEEP_ALL);
        }
        return root;
    }

    private static Restrictor keepingNames() {
        Restrictor state = keepingOnly(IntSet.of(Vocabulary.TYPE));
        state.children.put(Vocabulary.SLASH, keepingOnly(IntSet.of(Vocabulary.TYPE)));
        return state;
    }

    /** A restrictor that keeps only these features of the root, with all below them. */
    static Restrictor keepingOnly(IntCollection features) {
        var root = new Restrictor(new BitSet(), null);
        features.forEach(feature -> root.children.put(feature, KEEP_ALL));
        return root;
    }

    /** Applies this restrictor below one feature of the root, and leaves the rest whole. */
    Restrictor under(int feature) {
        var root = new Restrictor(new BitSet(), KEEP_ALL);
        root.children.put(feature, this);
        return root;
    }

    /** The restrictor for the value of the feature, or null if the feature is cut. */
    @Nullable
    Restrictor below(int feature) {
        return cut.get(feature) ? null : isUniform() ? this : children.getOrDefault(feature, otherwise);
    }

    /** Whether the restrictor is the same at every depth, so that the path to a node does not matter. */
    boolean isUniform() {
        return otherwise == this;
    }
}
