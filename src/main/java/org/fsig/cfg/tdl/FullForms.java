package org.fsig.cfg.tdl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fsig.base.ErrorCollector;
import org.fsig.cfg.features.FeatureRule;
import org.fsig.cfg.features.Restrictor;
import org.fsig.cfg.features.RuleSteps;
import org.fsig.cfg.features.Structure;
import org.fsig.cfg.features.Unifier;
import org.jspecify.annotations.Nullable;

/** Applies the lexical rules to an entry in every order, which gives each of its forms with its structure. */
final class FullForms {
    /** How often one rule may apply in one word. A rule that takes its own output could else go on without end. */
    private static final int MAX_USES_OF_A_RULE = 3;

    private final List<LexicalRule> rules;
    private final IrregularForms irregular;
    private final Restrictor withoutDaughters;
    private final Unifier unifier;
    private final ErrorCollector errors;

    FullForms(
            List<LexicalRule> rules,
            IrregularForms irregular,
            Restrictor withoutDaughters,
            Unifier unifier,
            ErrorCollector errors) {
        this.rules = rules;
        this.irregular = irregular;
        this.withoutDaughters = withoutDaughters;
        this.unifier = unifier;
        this.errors = errors;
    }

    /** The entry itself, and all that rules make of it. */
    List<Form> of(Form entry) {
        List<Form> forms = new ArrayList<>();
        derive(entry, new ArrayList<>(), new ArrayList<>(), forms);
        return forms;
    }

    /** The sources are the forms that this one came from, without their daughters. A return to one adds nothing. */
    private void derive(Form form, List<Form> sources, List<LexicalRule> applied, List<Form> forms) {
        var bare = new Form(form.words, unifier.restrict(form.sign, withoutDaughters));
        if (sources.contains(bare)) {
            return;
        }
        forms.add(form);
        unifier.hold(form.sign.size());
        sources.add(bare);
        Unifier.Checked input = unifier.check(form.sign);
        for (LexicalRule rule : rules) {
            Structure bindings = rule.steps.match(0, input);
            List<List<String>> spellings = bindings == null ? List.of() : respell(form.words, rule);
            if (bindings == null || spellings.isEmpty() || isAtLimit(rule, applied)) {
                continue;
            }
            Structure output = rule.steps.complete(bindings);
            applied.add(rule);
            spellings.forEach(words -> derive(new Form(words, output), sources, applied, forms));
            applied.remove(applied.size() - 1);
        }
        sources.remove(sources.size() - 1);
    }

    private boolean isAtLimit(LexicalRule rule, List<LexicalRule> applied) {
        if (Collections.frequency(applied, rule) < MAX_USES_OF_A_RULE) {
            return false;
        }
        FeatureRule named = rule.steps.rule();
        errors.warn(
                named.place(),
                "'" + named.name() + "' applies to its own output; the forms that need it more than "
                        + MAX_USES_OF_A_RULE + " times are left out");
        return true;
    }

    /** Of an entry with several words, a prefix changes the first and anything else the last. */
    private List<List<String>> respell(List<String> words, LexicalRule rule) {
        SpellingChange affix = rule.affix;
        int index = affix != null && affix.isPrefix() ? 0 : words.size() - 1;
        List<String> changed = irregular.of(words.get(index), rule.steps.rule().name());
        if (changed.isEmpty()) {
            changed = affix == null ? List.of(words.get(index)) : affix.apply(words.get(index));
        }
        return changed.stream()
                .map(word -> IntStream.range(0, words.size())
                        .mapToObj(i -> i == index ? word : words.get(i))
                        .toList())
                .toList();
    }

    record Form(List<String> words, Structure sign) {}

    /** The affix is null if the rule leaves a regular word as it is spelt. */
    record LexicalRule(RuleSteps steps, @Nullable SpellingChange affix) {}
}
