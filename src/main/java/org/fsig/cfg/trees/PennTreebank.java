package org.fsig.cfg.trees;

import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Production;
import org.jspecify.annotations.Nullable;

/**
 * Counts the rules in Penn bracket trees, and writes them as a PCFG by relative frequency. Function tags and indices
 * are cut off, {@code -NONE-} leaves go with all that they leave empty, and a node with a lone child of its own
 * category counts once.
 */
public final class PennTreebank {
    /** A bracket, a label or a word. A backslash escapes a bracket, but for a closing one that ends its leaf. */
    private static final Pattern TOKEN = Pattern.compile("[()]|(?:\\\\\\(|\\\\\\)(?=[^\\s(])|[^\\s()])++");

    private static final Pattern ESCAPE = Pattern.compile("-[LR][RCS]B-|\\\\[/*()]");
    private static final Pattern CATEGORY = Pattern.compile("^-[^-]+-|^.[^-=|]*");
    private static final Pattern FOREIGN = Pattern.compile("[^\\p{L}\\p{Nd}_/^<>-]|^[\\^<>-]");
    private static final MathContext PRECISION = new MathContext(9);
    private static final String TOP = "TOP";
    private static final String NO_WORD = "-NONE-";

    /** Names for the tags that NLTK's format cannot spell. */
    private static final Map<String, String> TAG_NAMES = Map.of(
            ".",
            "PERIOD",
            "``",
            "OPEN_QUOTE",
            "''",
            "CLOSE_QUOTE",
            "-LRB-",
            "LRB",
            "-RRB-",
            "RRB",
            "PRP$",
            "PRP_POS",
            "WP$",
            "WP_POS");

    private static final Map<String, String> BRACKETS =
            Map.of("-LRB-", "(", "-RRB-", ")", "-LCB-", "{", "-RCB-", "}", "-LSB-", "[", "-RSB-", "]");

    private final Cfg.Builder symbols = new Cfg.Builder();
    private final int top = symbols.nonterminal(TOP);
    private final Map<Integer, Map<IntList, Long>> counts = new LinkedHashMap<>(Map.of(top, new LinkedHashMap<>()));
    private long trees;

    public long treeCount() {
        return trees;
    }

    public void read(LineReader lines) {
        Deque<Node> open = new ArrayDeque<>();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            // The Penn Treebank's own files may begin with a notice in such lines.
            Matcher token = TOKEN.matcher(open.isEmpty() && line.startsWith("*x*") ? "" : line);
            while (token.find()) {
                take(token.group(), lines.place().atColumn(token.start() + 1), open);
            }
        }
        if (!open.isEmpty()) {
            throw new InputException(open.getLast().place, "this tree is never closed" + escapeHint(open.getLast()));
        }
    }

    private void take(String token, Place place, Deque<Node> open) {
        Node node = open.peek();
        if (token.equals("(")) {
            if (node != null && node.label == null) {
                if (open.size() > 1) {
                    throw new InputException(
                            node.place,
                            "this bracket has no label; is the tree before it closed?" + escapeHint(open.getLast()));
                }
                node.label = TOP;
            }
            open.push(new Node(place));
        } else if (node == null) {
            throw new InputException(place, "expected '(' to begin a tree, found '" + token + "'");
        } else if (token.equals(")")) {
            open.pop();
            refuseBracketsOfWord(node, place, open.peek());
            close(node, open.peek());
        } else if (node.label == null) {
            node.label = token;
        } else if (!node.label.equals(NO_WORD)) {
            node.children.add(symbols.terminal(word(token)));
            if (token.contains("\\)") && open.getLast().escape == null) {
                open.getLast().escape = place;
            }
        }
    }

    /** Brackets that hold a label at most belong to a word. An empty constituent has a space, as in {@code (NP )}. */
    private static void refuseBracketsOfWord(Node node, Place end, @Nullable Node parent) {
        String text = "(" + requireNonNullElse(node.label, "") + ")";
        boolean tight = end.equals(node.place.atColumn(node.place.column() + text.length() - 1));
        if (tight && parent != null && !TOP.equals(parent.label) && !NO_WORD.equals(parent.label)) {
            throw new InputException(
                    node.place, "'" + text + "' holds no word; write the brackets of a word as -LRB- and -RRB-");
        }
    }

    private static String escapeHint(Node tree) {
        return tree.escape == null
                ? ""
                : " (a backslash escapes the bracket after it at " + tree.escape
                        + "; a space between them undoes that)";
    }

    private void close(Node node, @Nullable Node parent) {
        if (node.label == null || node.children.isEmpty()) {
            return;
        }
        int symbol = symbols.nonterminal(name(node.label));
        count(symbol, node.children);
        if (parent != null) {
            parent.children.add(symbol);
        } else {
            count(top, IntList.of(symbol));
            trees++;
        }
    }

    private void count(int left, IntList right) {
        if (!right.equals(IntList.of(left))) {
            counts.computeIfAbsent(left, unused -> new LinkedHashMap<>()).merge(right, 1L, Long::sum);
        }
    }

    /** Checks a word for use as a terminal, which is quoted without escapes and so cannot have both kinds of quote. */
    private static String word(String token) {
        String word = ESCAPE.matcher(token)
                .replaceAll(escape ->
                        BRACKETS.getOrDefault(escape.group(), escape.group().substring(1)));
        return word.contains("'") ? word.replace("\"", "''") : word;
    }

    /** Makes a nonterminal of a label. A forbidden character is replaced by its name, so {@code ,} becomes COMMA. */
    private static String name(String label) {
        String category =
                CATEGORY.matcher(label).results().findFirst().orElseThrow().group();
        return FOREIGN.matcher(TAG_NAMES.getOrDefault(category, category)).replaceAll(match -> {
            String name = String.valueOf(Character.getName(match.group().codePointAt(0)));
            return (match.start() > 0 ? "_" : "") + name.replaceAll("\\W+", "_");
        });
    }

    /** Writes NLTK's {@code .pcfg}, the likeliest rule of each nonterminal first. */
    public void writePcfg(Writer out) throws IOException {
        Cfg names = symbols.build(top);
        out.write("% start " + TOP + "\n");
        for (var rules : counts.entrySet()) {
            long total =
                    rules.getValue().values().stream().mapToLong(count -> count).sum();
            for (var rule : rules.getValue().entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .toList()) {
                BigDecimal probability =
                        BigDecimal.valueOf(rule.getValue()).divide(BigDecimal.valueOf(total), PRECISION);
                out.write(names.spell(new Production(rules.getKey(), rule.getKey())) + " ["
                        + probability.toPlainString() + "]\n");
            }
        }
    }

    /** A bracket that is still open. */
    private static final class Node {
        final Place place;
        final IntList children = new IntArrayList();

        @Nullable
        String label;

        /** In the root of a tree, its first word with an escaped closing bracket. */
        @Nullable
        Place escape;

        Node(Place place) {
            this.place = place;
        }
    }
}
