package org.fsig.cfg.tdl;

import static org.fsig.cfg.features.Structure.ABSENT;
import static org.fsig.cfg.features.Structure.ROOT;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fsig.cfg.features.FeaturePath;
import org.fsig.cfg.features.Structure;
import org.fsig.cfg.features.Vocabulary;

/** Finds the daughters, the spelling and the semantics in a grammar's signs, by the names that DELPH-IN gives them. */
final class SignGeometry {
    private static final List<String> SPELLING = List.of("ORTH", "STEM", "PHON");
    private static final List<String> DAUGHTERS = List.of("ARGS", "DTRS");
    private static final List<String> SEMANTICS = List.of(
            "SEM",
            "SEMANTICS",
            "CONT",
            "CONTENT",
            "C-CONT",
            "RELS",
            "RESTR",
            "LISZT",
            "HCONS",
            "ICONS",
            "KEYS",
            "LKEYS");
    private static final List<String> LABELS = List.of("LABEL-NAME", "META-PREFIX");

    private final Vocabulary vocabulary;

    /** The further features under which rules hold a daughter, such as {@code HEAD-DTR}. */
    private final Set<String> daughterFeatures = new LinkedHashSet<>();

    SignGeometry(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** The values on a rule's {@code ARGS}. The other features that lead to them are noted, to be cut. */
    IntList daughters(Structure rule) {
        IntList daughters = items(rule, get(rule, ROOT, "ARGS"));
        for (int arc = 0; arc < rule.arcCount(ROOT); arc++) {
            if (rule.value(ROOT, arc) >= 0 && daughters.contains(rule.value(ROOT, arc))) {
                daughterFeatures.add(vocabulary.featureName(rule.feature(ROOT, arc)));
            }
        }
        return daughters;
    }

    /** The words of the string, list or difference list that spells an entry, or none. The highest such one counts. */
    List<String> spelling(Structure entry) {
        for (int node = ROOT; node < entry.size(); node = entry.next(node)) {
            for (String feature : SPELLING) {
                int value = get(entry, node, feature);
                int list = get(entry, value, "LIST");
                List<String> words = (Structure.isAtom(value)
                                ? IntList.of(value)
                                : items(entry, list == ABSENT ? value : list))
                        .intStream()
                        .filter(Structure::isAtom)
                        .mapToObj(vocabulary::spelling)
                        .filter(text -> text.startsWith("\""))
                        .flatMap(text ->
                                Stream.of(text.substring(1, text.length() - 1).split("(?U)\\s+")))
                        .filter(word -> !word.isEmpty())
                        .toList();
                if (!words.isEmpty()) {
                    return words;
                }
            }
        }
        return List.of();
    }

    /** Whether an instance only labels the nodes of trees, and so is no root condition. */
    boolean isLabel(Structure instance) {
        return LABELS.stream().anyMatch(feature -> get(instance, ROOT, feature) != ABSENT);
    }

    /** The features of the daughters seen so far. A sign may hold other signs, so they are cut at any depth. */
    List<FeaturePath> daughterCuts() {
        return anywhere(Stream.concat(DAUGHTERS.stream(), daughterFeatures.stream()));
    }

    List<FeaturePath> defaultCuts() {
        return anywhere(
                Stream.of(DAUGHTERS, daughterFeatures, SPELLING, SEMANTICS).flatMap(Collection::stream));
    }

    private List<FeaturePath> anywhere(Stream<String> features) {
        return features.filter(vocabulary::hasFeature)
                .distinct()
                .map(feature -> new FeaturePath(List.of(feature), true))
                .toList();
    }

    private IntList items(Structure structure, int list) {
        boolean headAndTail = !vocabulary.hasFeature("FIRST");
        var items = new IntArrayList();
        for (int rest = list; get(structure, rest, headAndTail ? "TL" : "REST") != ABSENT; ) {
            items.add(get(structure, rest, headAndTail ? "HD" : "FIRST"));
            rest = get(structure, rest, headAndTail ? "TL" : "REST");
        }
        return items;
    }

    private int get(Structure structure, int node, String feature) {
        return vocabulary.hasFeature(feature) ? structure.get(node, vocabulary.feature(feature)) : ABSENT;
    }
}
