package org.fsig.cli.cfg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fsig.base.Spelling;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.approximation.Method;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cfg.loading.MethodName;
import org.fsig.cli.options.UsageException;
import picocli.CommandLine.Option;

/** How a command approximates its grammar. */
final class MethodOptions {
    @Option(
            names = "--method",
            paramLabel = "M",
            split = ",",
            converter = MethodFlags.class,
            description = "${COMPLETION-CANDIDATES}. Several supersets are intersected. Default: rtn.")
    private List<MethodName> names = List.of();

    @Option(
            names = "--depth",
            paramLabel = "D",
            split = ",",
            hideParamSyntax = true,
            description = "The depth of rtn, lr and subset (default: 1), and of left-corner (default: 3).")
    private List<Integer> depths = List.of();

    @Option(
            names = "--n",
            paramLabel = "N",
            split = ",",
            hideParamSyntax = true,
            description = "The order of ngram. Default: 2.")
    private List<Integer> orders = List.of();

    @Option(
            names = "--level",
            paramLabel = "L",
            split = ",",
            hideParamSyntax = true,
            description = "The nesting that trees and tree-yields allow. Default: 2.")
    private List<Integer> levels = List.of();

    @Option(
            names = "--strict",
            paramLabel = "A",
            split = ",",
            description = "The nonterminals whose rules calculus keeps in order, or all, or none. Default: all.")
    private List<String> strict = List.of();

    @Option(
            names = "--unfold",
            paramLabel = "J",
            split = ",",
            hideParamSyntax = true,
            description = "Keep the top J levels of self-embedding exact. Default: 0.")
    private List<Integer> unfoldings = List.of();

    boolean isGiven() {
        return names.size() + depths.size() + orders.size() + levels.size() + strict.size() + unfoldings.size() > 0;
    }

    /** The methods to intersect, and then perhaps to intersect with rules. */
    List<MethodChoice> toIntersect(boolean withRules) {
        if (withRules && names.contains(MethodName.TREES)) {
            throw new UsageException("--rules reads words, and --method trees gives encodings; use tree-yields");
        }
        return toIntersect();
    }

    /** The methods to intersect. */
    List<MethodChoice> toIntersect() {
        if (depths.size() > 1 || orders.size() > 1 || levels.size() > 1 || unfoldings.size() > 1) {
            throw new UsageException(
                    "--depth, --n, --level and --unfold take one number each; only 'compare' takes several");
        }
        List<MethodChoice> choices = each();
        for (MethodChoice choice : choices) {
            if (choices.size() > 1 && choice.create().direction() == Method.Direction.SUBSET) {
                throw new UsageException(
                        "only supersets can be intersected, and --method " + choice.name() + " gives a subset");
            }
        }
        return choices;
    }

    /** Each method with each value of its parameters. */
    List<MethodChoice> each() {
        List<MethodName> chosen = orElse(names, List.of(MethodName.RTN));
        requireTaker(
                "--depth",
                depths,
                chosen.stream().anyMatch(name -> name.parameter() == MethodName.Parameter.DEPTH),
                chosen);
        requireTaker("--n", orders, chosen.contains(MethodName.NGRAM), chosen);
        requireTaker("--level", levels, chosen.stream().anyMatch(MethodName::keepsTrees), chosen);
        requireTaker("--strict", strict, chosen.contains(MethodName.CALCULUS), chosen);
        List<MethodChoice> choices = new ArrayList<>();
        for (MethodName name : chosen) {
            List<Integer> numbers =
                    switch (name.parameter()) {
                        case DEPTH -> depths;
                        case ORDER -> orders;
                        case LEVEL -> levels;
                        case NONE -> List.of();
                    };
            for (int number : orElse(numbers, List.of(name.usual()))) {
                for (int unfold : orElse(unfoldings, List.of(0))) {
                    checkRanges(name, number, unfold);
                    choices.add(new MethodChoice(name, number, orElse(strict, MethodChoice.ALL_STRICT), unfold));
                }
            }
        }
        return choices.stream().distinct().toList();
    }

    private static void checkRanges(MethodName name, int number, int unfold) {
        if (number < name.min()) {
            throw new UsageException(
                    MethodFlags.flagOf(name.parameter()) + " must be at least " + name.min() + " for --method " + name);
        }
        if (unfold > 0 && name.keepsTrees()) {
            throw new UsageException("--unfold changes the trees, so --method " + name + " cannot take it");
        }
        if (unfold < 0) {
            throw new UsageException("--unfold must be at least 0");
        }
    }

    /** The file after a {@link #check}, with a terminal for each label that the automaton can have. */
    CfgFile prepare(CfgFile file) {
        check(file);
        return file.withLabels(each());
    }

    /** Refuses a name under {@code --strict} that the grammar lacks. */
    void check(CfgFile file) {
        if (strict.isEmpty() || strict.equals(MethodChoice.ALL_STRICT) || strict.equals(MethodChoice.NONE_STRICT)) {
            return;
        }
        Cfg grammar = file.grammar();
        Set<String> known = IntStream.range(0, grammar.symbolCount())
                .filter(symbol -> !grammar.isTerminal(symbol))
                .mapToObj(grammar::name)
                .collect(Collectors.toSet());
        for (String name : strict) {
            if (!known.contains(name)) {
                Optional<String> meant = Spelling.nearest(name, known.stream());
                throw new UsageException("--strict: " + file.name() + " has no nonterminal " + name
                        + meant.map(other -> "; did you mean " + other + "?").orElse(""));
            }
        }
    }

    private static void requireTaker(String option, List<?> values, boolean taken, List<MethodName> chosen) {
        if (!values.isEmpty() && !taken) {
            throw new UsageException(option + " is no parameter of --method "
                    + chosen.stream().map(MethodName::toString).collect(Collectors.joining(",")));
        }
    }

    private static <T> List<T> orElse(List<T> given, List<T> otherwise) {
        return given.isEmpty() ? otherwise : given;
    }
}
