package org.fsig.rules.compile;

import java.util.List;
import java.util.Map;
import org.fsig.base.Place;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;

/**
 * The rules of a source file and of all that it includes, with what else a check of them needs.
 *
 * @param written the rules that were compiled from source, and did not come ready-made
 * @param unusedDefinitions the definitions that no rule and no other definition names
 */
public record CompiledSource(
        RuleSet ruleSet, List<Rule> written, Map<String, Place> unusedDefinitions, SourceFacts facts) {
    public List<Rule> rules() {
        return ruleSet.rules();
    }
}
