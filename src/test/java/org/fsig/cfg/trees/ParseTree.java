package org.fsig.cfg.trees;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Production;

/** A tree, with its encoding and level by the paper's definitions, and a parser that tries every split. */
record ParseTree(String name, boolean isLeaf, List<ParseTree> children, double cost) {
    private static final ParseTree EMPTY = new ParseTree("", true, List.of(), 0);

    String penn() {
        return isLeaf
                ? name
                : "(" + name + " " + children.stream().map(ParseTree::penn).collect(Collectors.joining(" ")) + ")";
    }

    String encoding() {
        List<ParseTree> all = childrenOrEmpty();
        return all.get(0).left() + "(" + name + ")"
                + all.stream().skip(1).map(ParseTree::right).collect(Collectors.joining("^"));
    }

    private String left() {
        List<ParseTree> all = childrenOrEmpty();
        return (isLeaf ? "" : all.get(0).left() + sides(all.subList(1, all.size()))) + "[" + name + "]";
    }

    private String right() {
        List<ParseTree> all = childrenOrEmpty();
        int last = all.size() - 1;
        return "[" + name + "]"
                + (isLeaf ? "" : sides(all.subList(0, last)) + all.get(last).right());
    }

    private static String sides(List<ParseTree> trees) {
        return trees.stream()
                .map(tree -> tree.isLeaf ? "{" + tree.name + "}" : "<" + tree.encoding() + ">")
                .collect(Collectors.joining());
    }

    private List<ParseTree> childrenOrEmpty() {
        return children.isEmpty() ? List.of(EMPTY) : children;
    }

    /** The deepest nesting of angle brackets, with or without those around a unary chain. Names are single letters. */
    int level(boolean chainsAreFree) {
        String text = chainsAreFree ? encoding().replaceAll("<(\\[\\w])+\\(\\w\\)>", "") : encoding();
        int depth = 0;
        int deepest = 0;
        for (char c : text.toCharArray()) {
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            deepest = Math.max(deepest, depth);
        }
        return deepest;
    }

    /** Finds the trees in which no node has itself below it over the same words. The best tree is among them. */
    static final class Parser {
        private static final int MAX_STEPS = 20_000;

        private final Cfg grammar;
        private final int[] words;
        private final Set<List<Integer>> path = new HashSet<>();
        private int steps;

        /** Whether a node came below itself, so that there may be further trees. */
        boolean cut;

        Parser(Cfg grammar, int[] words) {
            this.grammar = grammar;
            this.words = words;
        }

        /** Whether it stopped early, so that its trees say nothing. */
        boolean gaveUp() {
            return steps > MAX_STEPS;
        }

        List<ParseTree> trees(int symbol, int from, int to) {
            String name = grammar.name(symbol);
            if (grammar.isTerminal(symbol)) {
                return to == from + 1 && words[from] == symbol
                        ? List.of(new ParseTree(name, true, List.of(), 0))
                        : List.of();
            }
            List<ParseTree> trees = new ArrayList<>();
            if (!path.add(List.of(symbol, from, to))) {
                cut = true;
                return trees;
            }
            for (Production rule : grammar.productionsOf(symbol)) {
                for (List<ParseTree> children : sequences(rule, 0, from, to)) {
                    double cost = children.stream().mapToDouble(ParseTree::cost).sum() - Math.log(rule.probability());
                    trees.add(new ParseTree(name, false, children, cost));
                }
            }
            path.remove(List.of(symbol, from, to));
            return trees;
        }

        private List<List<ParseTree>> sequences(Production rule, int dot, int from, int to) {
            if (dot == rule.length()) {
                return from == to ? List.of(List.of()) : List.of();
            }
            int reserved = (int) rule.right()
                    .intStream()
                    .skip(dot + 1L)
                    .filter(grammar::isTerminal)
                    .count();
            List<List<ParseTree>> sequences = new ArrayList<>();
            for (int split = dot + 1 == rule.length() ? to : from;
                    split <= to - reserved && steps++ < MAX_STEPS;
                    split++) {
                for (ParseTree first : trees(rule.symbol(dot), from, split)) {
                    for (List<ParseTree> rest : sequences(rule, dot + 1, split, to)) {
                        List<ParseTree> sequence = new ArrayList<>(rest);
                        sequence.add(0, first);
                        sequences.add(sequence);
                        steps++;
                    }
                    if (gaveUp()) {
                        return List.of();
                    }
                }
            }
            return sequences;
        }
    }
}
