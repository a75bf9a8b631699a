package org.fsig.cfg.tdl;

import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.base.ErrorCollector;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.base.Setting;
import org.fsig.cfg.features.FeatureGrammar;
import org.fsig.cfg.features.FeatureRule;
import org.fsig.cfg.features.QuickCheck;
import org.fsig.cfg.features.Restrictor;
import org.fsig.cfg.features.RuleSteps;
import org.fsig.cfg.features.Structure;
import org.fsig.cfg.features.UnificationArena;
import org.fsig.cfg.features.Unifier;
import org.fsig.cfg.features.Vocabulary;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.cfg.tdl.TdlStatement.Definition;

/** Reads a typed grammar from its top file. All mistakes of one stage are reported together. */
public final class TdlReader {
    private static final Set<String> USED_STATUSES = Set.of("", "root", "label", "lex-entry", "lex-rule", "rule");

    private final Place file;
    private final Setting.Names settings;
    private final ImportOpener files;
    private final Budget budget;
    private final ErrorCollector errors = new ErrorCollector();
    private final Vocabulary vocabulary = new Vocabulary();
    private final SignGeometry geometry = new SignGeometry(vocabulary);
    private final TdlSource source;
    private final ConstraintExpander expander;
    private final UnificationArena arena;

    private TdlReader(LineReader top, ImportOpener files, Budget budget) {
        file = new Place(top.name());
        settings = top.settings();
        this.files = files;
        this.budget = budget;
        source = new TdlSource(top, files, errors);
        var types = new TypeTable(source.types, file, vocabulary, errors);
        expander = new ConstraintExpander(types, vocabulary, file, errors, budget);
        arena = new UnificationArena(expander.signature);
    }

    /**
     * Reads a grammar.
     *
     * @param files opens the included files, and the table of irregular forms
     * @param roots names of instances, or descriptions in TDL, to stand in place of the root instances; or none
     */
    public static FeatureGrammar read(LineReader top, ImportOpener files, List<String> roots, Budget budget) {
        var reader = new TdlReader(top, files, budget);
        FeatureGrammar grammar = reader.read(roots);
        reader.errors.warnings().forEach(warning -> top.warn(warning.place(), warning.message()));
        return grammar;
    }

    private FeatureGrammar read(List<String> givenRoots) {
        List<FeatureRule> statements = new ArrayList<>();
        List<FeatureRule> lexicalRules = new ArrayList<>();
        Map<String, SpellingChange> affixes = new HashMap<>();
        Map<String, List<String>> letterSets = SpellingChange.letterSets(source.letterSets, errors);
        for (String status : List.of("rule", "lex-rule")) {
            for (Definition rule : source.instances(status)) {
                TdlToken affix = rule.affix();
                boolean lexical = affix != null || status.equals("lex-rule");
                readRule(rule, lexical).ifPresent((lexical ? lexicalRules : statements)::add);
                if (affix != null) {
                    affixes.put(rule.name().lowerCase(), new SpellingChange(affix, letterSets, errors));
                }
            }
        }
        Map<TdlToken, FullForms.Form> entries = readEntries();
        List<Structure> roots = givenRoots.isEmpty()
                ? readRoots()
                : givenRoots.stream().flatMap(root -> readRoot(root).stream()).toList();
        Set<String> ruleNames = lexicalRules.stream().map(FeatureRule::name).collect(Collectors.toSet());
        var irregular = new IrregularForms(Path.of(file.file()), files, ruleNames, errors);
        expander.throwIfAnyMistake();
        if (entries.isEmpty()) {
            throw new InputException(
                    file,
                    "the grammar has no lexicon; give its top file, which includes the entries between"
                            + " ':begin :instance :status lex-entry.' and ':end :instance.'");
        }
        warnOfUnusedInstances();
        FullForms forms = fullForms(lexicalRules, affixes, irregular, roots);
        entries.forEach((name, entry) -> {
            try {
                forms.of(entry)
                        .forEach(form -> statements.add(RuleSplitter.entry(name, form.sign(), form.words(), arena)));
            } catch (BudgetException e) {
                throw e.naming(name.place(), "applying the lexical rules to '" + name.lowerCase() + "'");
            }
        });
        return grammar(statements, roots);
    }

    private FeatureGrammar grammar(List<FeatureRule> statements, List<Structure> roots) {
        return new FeatureGrammar(
                file, settings, vocabulary, expander.signature, List.copyOf(statements), roots, geometry.defaultCuts());
    }

    private FullForms fullForms(
            List<FeatureRule> rules,
            Map<String, SpellingChange> affixes,
            IrregularForms irregular,
            List<Structure> roots) {
        FeatureGrammar lexical = grammar(rules, roots);
        var unifier = new Unifier(expander.signature, new QuickCheck(lexical.categories(), expander.signature), budget);
        List<FullForms.LexicalRule> ready = rules.stream()
                .map(rule -> new FullForms.LexicalRule(
                        new RuleSteps(rule, Restrictor.KEEP_ALL, unifier), affixes.get(rule.name())))
                .toList();
        return new FullForms(ready, irregular, Restrictor.cutting(geometry.daughterCuts(), lexical), unifier, errors);
    }

    private Optional<FeatureRule> readRule(Definition rule, boolean lexical) {
        Structure structure = expander.expand(rule);
        if (structure == null) {
            return Optional.empty();
        }
        IntList daughters = geometry.daughters(structure);
        int most = lexical ? 1 : RuleSplitter.MAX_DAUGHTERS;
        if (daughters.isEmpty() || daughters.size() > most) {
            errors.add(
                    rule.name().place(),
                    "'" + rule.name().lowerCase() + "' has " + daughters.size() + " daughters under ARGS, where a "
                            + (lexical ? "lexical rule has one" : "rule has from 1 to " + most));
            return Optional.empty();
        }
        return Optional.of(RuleSplitter.split(rule.name(), structure, daughters, arena));
    }

    private Map<TdlToken, FullForms.Form> readEntries() {
        Map<TdlToken, FullForms.Form> entries = new LinkedHashMap<>();
        for (Definition entry : source.instances("lex-entry")) {
            Structure sign = expander.expand(entry);
            if (sign == null) {
                continue;
            }
            List<String> words = geometry.spelling(sign);
            if (words.isEmpty()) {
                errors.add(entry.name().place(), "'" + entry.name().lowerCase() + "' has no string under ORTH or STEM");
            }
            entries.put(entry.name(), new FullForms.Form(words, sign));
        }
        return entries;
    }

    /** The instances with the status {@code root}, or else those with none that are no labels. */
    private List<Structure> readRoots() {
        Collection<Definition> instances =
                source.instances(source.instances("root").isEmpty() ? "" : "root");
        List<Structure> roots = instances.stream()
                .map(expander::expand)
                .filter(Objects::nonNull)
                .filter(root -> !geometry.isLabel(root))
                .toList();
        if (roots.isEmpty()) {
            errors.warn(file, "the grammar has no root instance, so every word and phrase is a sentence");
            return List.of(Structure.EMPTY);
        }
        return roots;
    }

    private Optional<Structure> readRoot(String given) {
        String name = given.strip().toLowerCase(Locale.ROOT);
        String text = "root := " + given + " .";
        errors.register(FeatureGrammar.GIVEN_ROOT, text);
        return source.instances.values().stream()
                .map(byName -> byName.get(name))
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> TdlSyntax.parse(text, FeatureGrammar.GIVEN_ROOT, errors).stream()
                        .filter(Definition.class::isInstance)
                        .map(Definition.class::cast)
                        .findFirst())
                .map(expander::expand);
    }

    private void warnOfUnusedInstances() {
        source.instances.forEach((status, instances) -> {
            if (!USED_STATUSES.contains(status) && !instances.isEmpty()) {
                errors.warn(
                        instances.values().iterator().next().name().place(),
                        "instances with the status " + status + " are not used; lex-entry, lex-rule and rule are");
            }
        });
    }
}
