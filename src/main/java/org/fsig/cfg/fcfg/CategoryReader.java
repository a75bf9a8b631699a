package org.fsig.cfg.fcfg;

import static java.util.regex.Pattern.UNICODE_CHARACTER_CLASS;

import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2IntSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.fsig.automata.Numbering;
import org.fsig.base.InputException;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.fsig.cfg.GrammarText;
import org.fsig.cfg.features.Category;
import org.fsig.cfg.features.FeaturePath;
import org.fsig.cfg.features.Structure;
import org.fsig.cfg.features.UnificationArena;
import org.fsig.cfg.features.Vocabulary;

/** Reads the categories of one rule. Variables reach over the rule, and tags such as {@code (1)} over a category. */
final class CategoryReader {
    private static final int MAX_NESTING_DEPTH = 100;

    private static final String NAME = "\\??\\w(?:\\w|-(?!>))*+";
    private static final String FEATURE_NAME = "[^\\s()<>\"'=\\[\\],+-][^\\s()<>\"'=\\[\\],-]*+";
    private static final Pattern TAG = pattern("\\(\\d+\\)");
    private static final Pattern TYPE = pattern(NAME + "\\[?");
    private static final Pattern FEATURE = pattern(FEATURE_NAME);
    private static final Pattern STRUCTURE_AHEAD = pattern("(?=(\\(\\d+\\)\\s*)?(" + NAME + ")?\\[)");
    private static final Pattern FEATURES_AHEAD = pattern("(?=]|$|[+-]\\D|" + FEATURE_NAME + "\\s*(=|->))");
    private static final Pattern VARIABLE = pattern("\\?\\w+");
    private static final Pattern INTEGER = pattern("-?[0-9]+");
    private static final Pattern SYMBOL = pattern("[\\p{L}_]\\w*");
    private static final Pattern TERM_PART =
            pattern("<.*?(?<!-)>|[(){}]|[^(){}<'\"]+|" + PythonStrings.LITERAL.pattern());
    private static final Set<String> CONSTANTS = Set.of("True", "False", "None");

    private final GrammarText text;
    private final Vocabulary vocabulary;
    private final UnificationArena workspace;
    private final Numbering<String> variables = new Numbering<>();

    private final Int2IntSortedMap bindings = new Int2IntAVLTreeMap();
    private final Map<String, Integer> tags = new HashMap<>();
    private final IntArrayList path = new IntArrayList();
    private Consumer<FeaturePath> composedTerms = unused -> {};

    CategoryReader(GrammarText text, Vocabulary vocabulary, UnificationArena workspace) {
        this.text = text;
        this.vocabulary = vocabulary;
        this.workspace = workspace;
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, UNICODE_CHARACTER_CLASS);
    }

    /** Reads the next category, and reports the path of each term in it that has variables. */
    Category read(Consumer<FeaturePath> termPaths) {
        composedTerms = termPaths;
        workspace.clear();
        bindings.clear();
        tags.clear();
        int body = readStructure();
        return Category.of(workspace, body, workspace.addNode(bindings));
    }

    private int readStructure() {
        Place place = text.place();
        int node = workspace.addVariable();
        String tag = text.take(TAG);
        if (tag != null && tags.put(tag, node) != null) {
            throw new InputException(place, "the tag " + tag + " is given twice in this category");
        }
        Int2IntSortedMap arcs = new Int2IntAVLTreeMap();
        String type = text.take(TYPE);
        if (type != null) {
            String name = type.replace("[", "");
            arcs.put(Vocabulary.TYPE, name.startsWith("?") ? variable(name) : string(name));
            if (type.endsWith("[")) {
                readFeatures(arcs);
            }
        } else if (!text.skip("[")) {
            throw text.expected("a category");
        } else if (text.take(FEATURES_AHEAD) != null) {
            readFeatures(arcs);
        } else {
            readList(arcs);
        }
        if (text.skip("/")) {
            descend(Vocabulary.SLASH);
            arcs.put(Vocabulary.SLASH, readStructure());
            path.popInt();
        }
        arcs.putIfAbsent(Vocabulary.SLASH, Vocabulary.FALSE);
        workspace.unify(node, workspace.addNode(arcs));
        return node;
    }

    private void readFeatures(Int2IntSortedMap arcs) {
        while (!text.skip("]")) {
            int sign = text.skip("+") ? Vocabulary.TRUE : text.skip("-") ? Vocabulary.FALSE : Structure.ABSENT;
            Place place = text.place();
            String name = text.take(FEATURE);
            if (name == null) {
                throw text.expected("a feature or ']'");
            }
            int feature = vocabulary.feature(name);
            if (arcs.containsKey(feature)) {
                throw new InputException(place, "the feature " + name + " is given twice");
            }
            if (sign == Structure.ABSENT && !text.sees("->") && !text.skip("=")) {
                throw text.expected("'=' after the feature " + name);
            }
            arcs.put(feature, sign == Structure.ABSENT ? readValue(feature) : sign);
            endItem();
        }
    }

    /** Reads a list as the features 0, 1 and so on. A unique slash keeps lists of other lengths from unifying. */
    private void readList(Int2IntSortedMap arcs) {
        while (!text.skip("]")) {
            int feature = vocabulary.feature(Integer.toString(arcs.size()));
            arcs.put(feature, readValue(feature));
            endItem();
        }
        arcs.put(Vocabulary.SLASH, vocabulary.atom("list of " + arcs.size()));
    }

    private void endItem() {
        if (!text.skip(",") && !text.sees("]")) {
            throw text.expected("',' or ']'");
        }
    }

    private void descend(int feature) {
        if (path.size() == MAX_NESTING_DEPTH) {
            throw new LimitException(text.place(), "the category is nested more than " + MAX_NESTING_DEPTH + " deep");
        }
        path.add(feature);
    }

    private int readValue(int feature) {
        descend(feature);
        int value = text.skip("->")
                ? readReference()
                : feature == Vocabulary.SLASH || text.take(STRUCTURE_AHEAD) != null ? readStructure() : readLeaf();
        path.popInt();
        return value;
    }

    private int readReference() {
        Place place = text.place();
        String tag = text.take(TAG);
        if (tag == null) {
            throw text.expected("a tag such as (1) after '->'");
        }
        Integer node = tags.get(tag);
        if (node == null) {
            throw new InputException(place, "no earlier value in this category has the tag " + tag);
        }
        return node;
    }

    private int readLeaf() {
        String token;
        if ((token = text.take(VARIABLE)) != null) {
            return variable(token);
        }
        if ((token = text.take(PythonStrings.LITERAL)) != null) {
            return string(PythonStrings.valueOf(token));
        }
        if ((token = text.take(INTEGER)) != null) {
            // As in Python, 0 and 1 equal False and True.
            vocabulary.markNumeric(path.topInt());
            String number = new BigInteger(token).toString();
            return number.equals("0")
                    ? Vocabulary.FALSE
                    : number.equals("1") ? Vocabulary.TRUE : vocabulary.atom(number);
        }
        if ((token = text.take(SYMBOL)) != null) {
            return vocabulary.atom(token);
        }
        String term = readTerm();
        if (!VARIABLE.matcher(term).find()) {
            return vocabulary.atom(TermNormalizer.normalize(term));
        }
        // The term's value depends on a calculus that is not run here, so it may be anything.
        composedTerms.accept(vocabulary.path(path));
        return workspace.addVariable();
    }

    /** A logical term in angle brackets, a tuple in round ones or a set in curly ones. */
    private String readTerm() {
        if (!text.sees("<") && !text.sees("(") && !text.sees("{")) {
            throw text.expected("a value");
        }
        Place place = text.place();
        var term = new StringBuilder();
        int open = 0;
        do {
            String part = text.take(TERM_PART);
            if (part == null) {
                throw new InputException(place, "this term is never closed");
            }
            open += "({".contains(part) ? 1 : ")}".contains(part) ? -1 : 0;
            term.append(part);
        } while (open > 0);
        return term.toString();
    }

    private int string(String content) {
        boolean bare = SYMBOL.matcher(content).matches() && !CONSTANTS.contains(content);
        return vocabulary.atom(bare ? content : "'" + content + "'");
    }

    private int variable(String name) {
        return bindings.computeIfAbsent(variables.intern(name), unused -> workspace.addVariable());
    }
}
