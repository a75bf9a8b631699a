package org.fsig.cfg.features;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fsig.base.Place;
import org.fsig.base.Setting;
import org.jspecify.annotations.Nullable;

/**
 * A unification grammar.
 *
 * @param settings the names of a derivation's settings, for error messages
 * @param signature null if the grammar is untyped
 * @param statements the rules and the lexicon entries, in the order of the source
 * @param roots a sentence must unify with one of them
 * @param defaultCuts the paths that record how a phrase was built or what it means, and so hardly constrain it
 */
public record FeatureGrammar(
        Place file,
        Setting.Names settings,
        Vocabulary vocabulary,
        @Nullable Signature signature,
        List<FeatureRule> statements,
        List<Structure> roots,
        List<FeaturePath> defaultCuts) {
    /** The place of an error in a root that the user gave apart from the file. */
    public static final String GIVEN_ROOT = "the root category";

    public List<FeatureRule> rules() {
        return statements.stream().filter(rule -> !rule.isLexical()).toList();
    }

    public List<FeatureRule> lexicon() {
        return statements.stream().filter(FeatureRule::isLexical).toList();
    }

    public boolean isTyped() {
        return signature != null;
    }

    int[] features(FeaturePath path) {
        return path.features().stream()
                .mapToInt(name -> vocabulary.knownFeature(name, file))
                .toArray();
    }

    /** Every category of the rules and the lexicon, without what is cut by default if the grammar is typed. */
    public List<Structure> categories() {
        var workspace = new UnificationArena(signature);
        Restrictor kept = isTyped() ? Restrictor.cutting(defaultCuts, this) : Restrictor.KEEP_ALL;
        List<Structure> categories = new ArrayList<>();
        Stream.concat(rules().stream(), lexicon().stream()).forEach(rule -> {
            categories.add(rule.mother().instantiate(rule.bindings(), kept, workspace));
            rule.daughters()
                    .forEach(daughter -> categories.add(daughter.instantiate(Structure.EMPTY, kept, workspace)));
        });
        return categories;
    }
}
