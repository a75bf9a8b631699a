package org.fsig.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.fsig.rules.source.RuleCompiler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BundledRulesTest {
    @ParameterizedTest
    @ValueSource(strings = {"rules/english.fsig", "rules/apertium-example.fsig"})
    void everyRuleAcceptsAndRejectsItsExamples(String file) {
        for (Rule rule : RuleCompiler.DEFAULT.load(Path.of(file)).rules()) {
            List<Boolean> verdicts =
                    rule.examples().stream().map(Rule.Example::accepted).toList();
            assertTrue(verdicts.contains(true) && verdicts.contains(false), rule.name() + " lacks an example");
            for (Rule.Example example : rule.examples()) {
                assertEquals(
                        example.accepted(),
                        rule.language().accepts(example.reading()),
                        example.place().toString());
            }
        }
    }
}
