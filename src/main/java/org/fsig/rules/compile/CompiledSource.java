package org.fsig.rules.compile;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fsig.base.Place;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a source file and of all that it includes, with what else a check of them needs.
 *
 * @param written the rules that were compiled from source, and did not come ready-made
 * @param unusedDefinitions the definitions that no rule and no other definition names
 * @param variant compiles the source for use without the network; null if that would give the same
 */
public record CompiledSource(
        RuleSet ruleSet,
        List<Rule> written,
        Map<String, Place> unusedDefinitions,
        SourceFacts facts,
        @Nullable Supplier<CompiledSource> variant) {
    /** A grammar that came ready-made. */
    static CompiledSource of(RuleSet compiled) {
        return new CompiledSource(
                compiled,
                compiled.rules(),
                Map.of(),
                SourceFacts.NONE,
                compiled.dependsOnWeights() ? () -> of(compiled.withoutNetwork()) : null);
    }

    /** The same source, with the files that it includes under {@code %weights lexical}. */
    public CompiledSource withoutNetwork() {
        return variant == null ? this : variant.get();
    }

    public List<Rule> rules() {
        return ruleSet.rules();
    }
}
