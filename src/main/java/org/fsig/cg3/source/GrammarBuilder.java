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
import org.fsig.cg3.Cg3Grammar;
import org.fsig.cg3.Declarations;
import org.fsig.cg3.Sections;
import org.fsig.cg3.rules.Cg3Rule;
import org.fsig.cg3.sets.TagSet;
import org.jspecify.annotations.Nullable;

/** Gathers the declarations, sections and rules of a grammar as they are read. */
final class GrammarBuilder {
    /** The options that change how rules run, and then those that only make CG-3 check a grammar more strictly. */
    private static final List<String> OPTIONS = List.of(
            "safe-setparent",
            "addcohort-attach",
            "ordered",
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
    private char mappingPrefix = '@';
    private boolean mainPartFirst;

    private final List<RuleSyntax> before = new ArrayList<>();
    private final List<List<RuleSyntax>> main = new ArrayList<>();
    private final List<RuleSyntax> after = new ArrayList<>();
    private final List<RuleSyntax> unused = new ArrayList<>();
    private List<RuleSyntax> section = before;
    private boolean takesRules = true;

    GrammarBuilder(ErrorCollector errors, Consumer<String> warnings) {
        this.errors = errors;
        sets = new SetBuilder(errors, warnings);
        contexts = new ContextBuilder(sets.table, errors);
    }

    void startSection(String header) {
        if (!takesRules) {
            return;
        }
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
        (takesRules ? section : unused).add(rule);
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
            case "OPTIONS" -> words.forEach(word -> options.add(choose(word, OPTIONS)));
            case "REOPEN-MAPPINGS" -> words.forEach(word -> reopened.add(word.unescaped()));
            case "UNDEF-SETS" -> words.forEach(word -> sets.undefine(word.text()));
            case "LIST-TAGS" -> words.forEach(sets::allowAsSet);
            case "PARENTHESES" -> members.forEach(this::addBrackets);
            default -> {
                // The other declarations guide CG-3's own checks and storage, and have no effect on the output.
            }
        }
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

    Cg3Grammar build(int fingerprint) {
        var rules = new RuleBuilder(sets, contexts, options, errors);
        List<List<Cg3Rule>> sections = new ArrayList<>();
        for (List<RuleSyntax> each : main) {
            sections.add(build(each, rules));
        }
        var all = new Sections(build(before, rules), sections, build(after, rules));
        build(unused, rules);
        errors.throwIfAny();
        var declarations = new Declarations(
                delimiters,
                softDelimiters,
                mappingPrefix,
                brackets,
                reopened,
                mainPartFirst,
                options.contains("ordered"),
                contexts.traits);
        return new Cg3Grammar(declarations, all, sets.table.index(), fingerprint);
    }

    private static List<Cg3Rule> build(List<RuleSyntax> written, RuleBuilder rules) {
        List<Cg3Rule> built = new ArrayList<>(written.size());
        for (RuleSyntax rule : written) {
            built.add(rules.build(rule));
        }
        return built;
    }
}
