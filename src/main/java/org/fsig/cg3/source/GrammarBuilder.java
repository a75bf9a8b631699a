package org.fsig.cg3.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.fsig.base.ErrorCollector;
import org.fsig.cg3.Cg3Flag;
import org.fsig.cg3.Cg3Flags;
import org.fsig.cg3.Cg3Grammar;
import org.fsig.cg3.Declarations;
import org.fsig.cg3.Sections;
import org.fsig.cg3.rules.Cg3Rule;
import org.fsig.cg3.sets.TagLine;
import org.fsig.cg3.sets.TagSet;
import org.jspecify.annotations.Nullable;

/** Gathers the declarations, sections and rules of a grammar as they are read. */
final class GrammarBuilder {
    /** The options that change how rules run, and then those that only make CG-3 check a grammar more strictly. */
    private static final List<String> OPTIONS = List.of(
            "safe-setparent",
            "addcohort-attach",
            "ordered",
            "self-no-barrier",
            "no-inline-sets",
            "no-inline-templates",
            "strict-wordforms",
            "strict-baseforms",
            "strict-secondary",
            "strict-regex",
            "strict-icase");

    final SetBuilder sets;
    final ContextBuilder contexts;
    private final ErrorCollector errors;
    private final Set<String> options = new HashSet<>();
    private final Map<String, String> brackets = new HashMap<>();
    private final Set<String> reopened = new HashSet<>();
    private @Nullable TagSet delimiters;
    private @Nullable TagSet softDelimiters;
    private @Nullable TagSet textDelimiters;
    private Cg3Flags defaults = Cg3Flags.NONE;
    private Cg3Flags overrides = Cg3Flags.NONE;
    private char mappingPrefix = '@';
    private boolean mainPartFirst;

    private final List<RuleSyntax> before = new ArrayList<>();
    private final List<List<RuleSyntax>> main = new ArrayList<>();
    private final List<RuleSyntax> after = new ArrayList<>();
    private final List<RuleSyntax> unused = new ArrayList<>();
    private List<RuleSyntax> section = before;
    private boolean takesRules = true;

    /** The options that the current section gives to its rules. */
    private List<Cg3Token> sectionFlags = List.of();

    private int rulesRead;

    /** The number of the first rule after each anchor. */
    private final Map<String, Integer> anchors = new HashMap<>(Map.of("START", 0, "END", Integer.MAX_VALUE));

    private final Map<String, Integer> namedRules = new HashMap<>();
    private final Consumer<String> warnings;

    GrammarBuilder(ErrorCollector errors, Consumer<String> warnings) {
        this.errors = errors;
        sets = new SetBuilder(errors, warnings);
        contexts = new ContextBuilder(sets, errors);
        this.warnings = warnings;
    }

    void startSection(String header, List<Cg3Token> flags) {
        if (!takesRules) {
            return;
        }
        sectionFlags = flags;
        switch (header) {
            case "SECTION", "CONSTRAINTS" -> {
                section = new ArrayList<>();
                main.add(section);
            }
            case "AFTER-SECTIONS" -> section = after;
            case "NULL-SECTION" -> section = unused;
            default -> section = before;
        }
    }

    void add(RuleSyntax rule) {
        rule.number = rulesRead++;
        rule.flags.addAll(0, sectionFlags);
        namedRules.putIfAbsent(rule.keyword.suffix(), rule.number);
        (takesRules ? section : unused).add(rule);
    }

    void anchor(Cg3Token name) {
        anchors.putIfAbsent(name.unescaped(), rulesRead);
    }

    /** Passes by quoted words that stand before no rule, as CG-3 does. */
    void skip(List<Cg3Token> words) {
        warnings.accept(words.get(0).place() + ": " + words.get(0).text()
                + " belongs to no statement and is ignored, as in CG-3");
    }

    /** The word form that a rule is limited to, which is the first of those before it. */
    Cg3Token firstOf(List<Cg3Token> forms) {
        Cg3Token form = forms.get(0);
        if (forms.size() > 1) {
            skip(forms.subList(1, forms.size()));
        }
        if (TagLine.isLemma(form.text())) {
            warnings.accept(
                    form.place() + ": this rule never applies, as in CG-3, since " + form.text() + " is no word form");
        }
        return form;
    }

    /** Runs an action that reads statements, and keeps its rules and headers only if {@code count} is set. */
    void withRules(boolean count, Runnable reading) {
        boolean outer = takesRules;
        takesRules &= count;
        reading.run();
        takesRules = outer;
    }

    /** Keeps the uses of what a malformed statement defines from being reported too. */
    void excuse(List<Cg3Token> statement) {
        if (statement.size() > 1 && statement.get(0).kind() == Cg3Tokens.TEMPLATE) {
            contexts.excuse(statement.get(1));
        } else if (statement.size() > 1) {
            sets.excuse(statement.get(1).text());
        }
    }

    void declare(Cg3Token keyword, Cg3Token sign, List<List<Cg3Token>> members) {
        List<Cg3Token> words = members.stream().flatMap(List::stream).toList();
        switch (keyword.keyword()) {
            case "DELIMITERS" -> delimiters = delimiters("_S_DELIMITERS_", keyword, sign, members);
            case "SOFT-DELIMITERS" -> softDelimiters = delimiters("_S_SOFT_DELIMITERS_", keyword, sign, members);
            case "MAPPING-PREFIX" -> mappingPrefix = words.get(0).unescaped().charAt(0);
            case "SUBREADINGS" ->
                mainPartFirst = choose(words.get(0), List.of("ltr", "rtl")).equals("ltr");
            case "OPTIONS" -> words.forEach(this::addOption);
            case "REOPEN-MAPPINGS" -> words.forEach(word -> reopened.add(word.unescaped()));
            case "UNDEF-SETS" -> words.forEach(word -> sets.undefine(word.text()));
            case "LIST-TAGS" -> words.forEach(sets::allowAsSet);
            case "STRICT-TAGS" -> {
                words.forEach(sets::allowAsSet);
                words.forEach(word -> sets.strictTags.add(word.unescaped()));
            }
            case "STATIC-SETS" -> words.forEach(sets::makeStatic);
            case "TEXT-DELIMITERS" -> textDelimiters = delimiters("_S_TEXT_DELIMITERS_", keyword, sign, members);
            case "CMDARGS" -> defaults = defaults.overriddenBy(flags(words));
            case "CMDARGS-OVERRIDE" -> overrides = overrides.overriddenBy(flags(words));
            case "PARENTHESES" -> members.forEach(this::addBrackets);
            default -> {
                // PREFERRED-TARGETS has no effect in CG-3 either.
            }
        }
    }

    private void addOption(Cg3Token word) {
        String option = choose(word, OPTIONS);
        options.add(option);
        sets.strictTags.addOption(option);
        if (option.startsWith("no-inline-")) {
            warnings.accept(word.place() + ": " + option + " is not enforced; it changes no result");
        }
    }

    private Cg3Flags flags(List<Cg3Token> words) {
        try {
            Cg3Flags flags =
                    Cg3Flags.parse(words.stream().map(Cg3Token::unescaped).toList());
            List<String> misplaced = flags.arguments(Cg3Flag.Kind.PROGRAM);
            if (misplaced.isEmpty()) {
                return flags;
            }
            errors.add(words.get(0).place(), misplaced.get(0) + " is not supported in a grammar");
        } catch (Cg3Flags.BadFlagException e) {
            errors.add(words.get(e.index).place(), String.valueOf(e.getMessage()));
        }
        return Cg3Flags.NONE;
    }

    private TagSet delimiters(String name, Cg3Token keyword, Cg3Token sign, List<List<Cg3Token>> members) {
        SetValue list = sets.list(members);
        sets.define(name, keyword, sign, list);
        return sets.table.indexed(list.set());
    }

    private String choose(Cg3Token word, List<String> choices) {
        String choice = word.text().toLowerCase(Locale.ROOT);
        if (!choices.contains(choice)) {
            errors.add(
                    word.place(),
                    "'" + word.text() + "' is not supported here; the choices are " + String.join(", ", choices));
        }
        return choice;
    }

    private void addBrackets(List<Cg3Token> pair) {
        if (pair.size() == 2) {
            brackets.put(pair.get(0).unescaped(), pair.get(1).unescaped());
        } else {
            errors.add(pair.get(0).place(), "PARENTHESES takes pairs of word forms, as in (\"<[>\" \"<]>\")");
        }
    }

    /** Builds the grammar. The given flags override its {@code CMDARGS}, but not its {@code CMDARGS-OVERRIDE}. */
    Cg3Grammar build(Cg3Flags given, int fingerprint) {
        Cg3Flags flags = defaults.overriddenBy(given).overriddenBy(overrides);
        flags = options.contains("ordered") ? flags.with(Cg3Flag.ORDERED, "") : flags;
        contexts.flags = flags;
        contexts.sparesSelf = options.contains("self-no-barrier");
        namedRules.forEach(anchors::putIfAbsent);
        var rules = new RuleBuilder(sets, contexts, options, anchors, errors);
        // An empty section costs a sweep only if a section with rules follows it.
        while (!main.isEmpty() && main.get(main.size() - 1).isEmpty()) {
            main.remove(main.size() - 1);
        }
        List<List<Cg3Rule>> sections = main.stream().map(rules::build).toList();
        var all = new Sections(rules.build(before), sections, rules.build(after));
        rules.build(unused);
        if (flags.has(Cg3Flag.TEXT_DELIMIT)) {
            String pattern = flags.text(Cg3Flag.TEXT_DELIMIT);
            pattern = pattern.isEmpty() ? "/^</s/r" : pattern.startsWith("/") ? pattern : "/" + pattern + "/r";
            var at = new Cg3Token(Cg3Tokens.TAG, pattern, Cg3Flag.TEXT_DELIMIT.toString(), 1, 1);
            textDelimiters = sets.table.indexed(sets.tag(pattern, at));
        }
        sets.resolveReferences();
        errors.throwIfAny();
        if (sets.testsVariables) {
            contexts.traits.add(Declarations.Trait.VARIABLES);
        }
        if (flags.has(Cg3Flag.DEP_DELIMIT)) {
            contexts.traits.add(Declarations.Trait.DEPENDENCIES);
        }
        char prefix = flags.has(Cg3Flag.PREFIX) ? flags.text(Cg3Flag.PREFIX).charAt(0) : mappingPrefix;
        var declarations = new Declarations(
                delimiters,
                softDelimiters,
                textDelimiters,
                prefix,
                brackets,
                reopened,
                mainPartFirst,
                flags,
                contexts.traits);
        return new Cg3Grammar(declarations, all.chosenBy(flags), sets.table.index(), fingerprint);
    }
}
