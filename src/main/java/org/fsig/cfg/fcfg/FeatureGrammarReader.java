package org.fsig.cfg.fcfg;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.base.Setting;
import org.fsig.cfg.GrammarText;
import org.fsig.cfg.features.Category;
import org.fsig.cfg.features.FeatureGrammar;
import org.fsig.cfg.features.FeaturePath;
import org.fsig.cfg.features.FeatureRule;
import org.fsig.cfg.features.Structure;
import org.fsig.cfg.features.UnificationArena;
import org.fsig.cfg.features.Vocabulary;

/** Reads NLTK's {@code .fcfg}. Beyond NLTK, it takes a comment after a rule. */
public final class FeatureGrammarReader {
    private static final Pattern START = Pattern.compile("start\\b");

    private final GrammarText text;
    private final Setting.Names settings;
    private final Vocabulary vocabulary = new Vocabulary();
    private final UnificationArena workspace = new UnificationArena(null);
    private final List<FeatureRule> rules = new ArrayList<>();
    private final List<Structure> start = new ArrayList<>();
    private final Set<FeaturePath> composedTerms = new LinkedHashSet<>();

    private FeatureGrammarReader(LineReader lines) {
        text = new GrammarText(lines);
        settings = lines.settings();
    }

    /**
     * Reads a grammar.
     *
     * @param roots categories, as the file would write them, to stand in place of its start category; or none
     */
    public static FeatureGrammar read(LineReader lines, List<String> roots) {
        return new FeatureGrammarReader(lines).read(new Place(lines.name()), roots);
    }

    private FeatureGrammar read(Place file, List<String> roots) {
        while (text.nextStatement()) {
            if (!text.skip("%")) {
                readRule();
            } else if (text.take(START) == null) {
                throw text.expected("'start', the only directive, after '%'");
            } else {
                start.clear();
                start.add(readRoot(text));
            }
        }
        if (rules.isEmpty()) {
            throw new InputException(file, "the grammar has no rules; a rule is written S -> NP[NUM=?n] VP[NUM=?n]");
        }
        if (start.isEmpty()) {
            start.add(rules.get(0).mother().body(workspace));
        }
        List<Structure> given = roots.stream().map(this::readRoot).toList();
        return new FeatureGrammar(
                file,
                settings,
                vocabulary,
                null,
                List.copyOf(rules),
                List.copyOf(given.isEmpty() ? start : given),
                List.copyOf(composedTerms));
    }

    private Structure readRoot(String category) {
        var root = new GrammarText(LineReader.of(category, FeatureGrammar.GIVEN_ROOT));
        if (!root.nextStatement()) {
            throw new InputException(new Place(FeatureGrammar.GIVEN_ROOT), "expected a category, such as S[+FIN]");
        }
        return readRoot(root);
    }

    private Structure readRoot(GrammarText source) {
        Category root = new CategoryReader(source, vocabulary, workspace).read(path -> {});
        if (!source.atEnd()) {
            throw source.expected("nothing after the category");
        }
        return root.body(workspace);
    }

    private void readRule() {
        Place place = text.place().atColumn(0);
        var categories = new CategoryReader(text, vocabulary, workspace);
        Category mother = categories.read(composedTerms::add);
        if (!text.skip("->")) {
            throw text.expected("'->'");
        }
        do {
            List<Category> daughters = new ArrayList<>();
            List<List<String>> words = new ArrayList<>(List.of(new ArrayList<>()));
            while (!text.atEnd() && !text.sees("|")) {
                String word = text.takeQuoted();
                if (word == null) {
                    daughters.add(categories.read(path -> {}));
                    words.add(new ArrayList<>());
                } else {
                    words.get(daughters.size()).add(word);
                }
            }
            rules.add(new FeatureRule(mother, daughters, words, Structure.EMPTY, "", place));
        } while (text.skip("|"));
    }
}
