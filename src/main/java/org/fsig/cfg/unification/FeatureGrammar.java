package org.fsig.cfg.unification;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fsig.base.Place;
import org.fsig.base.Setting;

/** A unification grammar, as {@link FeatureGrammarReader} reads it. */
public final class FeatureGrammar {
    final Place file;

    /** The names of a derivation's settings, for error messages. */
    final Setting.Names settings;

    final Vocabulary vocabulary;
    final List<FeatureRule> rules;
    final List<FeatureRule> lexicon;

    /** The root categories. A sentence must unify with one of them. */
    final List<Structure> roots;

    /** The paths at which mothers hold terms with variables: the semantics that rules compose. */
    final List<FeaturePath> composedTerms;

    FeatureGrammar(
            Place file,
            Setting.Names settings,
            Vocabulary vocabulary,
            List<FeatureRule> statements,
            List<Structure> roots,
            List<FeaturePath> composedTerms) {
        this.file = file;
        this.settings = settings;
        this.vocabulary = vocabulary;
        this.rules = statements.stream().filter(rule -> !rule.isLexical()).toList();
        this.lexicon = statements.stream().filter(FeatureRule::isLexical).toList();
        this.roots = List.copyOf(roots);
        this.composedTerms = List.copyOf(composedTerms);
    }

    int[] features(FeaturePath path) {
        return path.features().stream()
                .mapToInt(name -> vocabulary.knownFeature(name, file))
                .toArray();
    }

    /** Every category of the rules and the lexicon. */
    List<Structure> categories() {
        var workspace = new UnificationArena();
        List<Structure> categories = new ArrayList<>();
        Stream.concat(rules.stream(), lexicon.stream()).forEach(rule -> {
            categories.add(rule.mother().body(workspace));
            rule.daughters().forEach(daughter -> categories.add(daughter.body(workspace)));
        });
        return categories;
    }
}
