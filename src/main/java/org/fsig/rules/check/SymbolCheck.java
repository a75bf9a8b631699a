package org.fsig.rules.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fsig.base.Spelling;
import org.fsig.document.Boundary;
import org.fsig.document.Symbol;
import org.fsig.rules.compile.SourceFacts;

/** Finds the tags, lemmas and pairs of neighbours in a grammar that no reading can have. */
public final class SymbolCheck {
    /** The number of warnings that get a suggestion, since searching the lexicon for a similar lemma is slow. */
    private static final int MAX_SUGGESTIONS = 20;

    private SymbolCheck() {}

    public static List<Finding> of(SourceFacts facts, KnownSymbols known) {
        List<Finding> findings = new ArrayList<>();
        facts.tags().forEach((tag, place) -> {
            if (!known.isEmpty() && Boundary.of(tag) == null && !known.tags().contains(tag)) {
                findings.add(Finding.warning(
                        place, "the lexicon never gives the tag '" + tag + "'" + adviceOnTag(tag, known)));
            }
        });
        facts.lemmas().forEach((lemma, place) -> {
            if (!known.hasLemma(lemma)) {
                findings.add(Finding.warning(place, onLemma(lemma, known, findings.size() < MAX_SUGGESTIONS)));
            }
        });
        for (SourceFacts.Junction junction : facts.junctions()) {
            if (junction.left().stream()
                    .noneMatch(left -> junction.right().stream().anyMatch(right -> known.canFollow(left, right)))) {
                findings.add(Finding.warning(
                        junction.place(),
                        onNeighbours(
                                junction.left().iterator().next(),
                                junction.right().iterator().next(),
                                known)));
            }
        }
        return findings;
    }

    private static String adviceOnTag(String tag, KnownSymbols known) {
        if (tag.equals("0")) {
            return "; the empty string, which is 0 in foma, is []";
        }
        return known.tags().stream()
                .filter(full -> full.endsWith("=" + tag))
                .min(Comparator.naturalOrder())
                .or(() -> Spelling.nearest(tag, known.tags().stream()))
                .map(near -> "; did you mean '" + near + "'?")
                .orElse(
                        tag.matches("\\p{Ll}+") && known.lemmaOf(tag).isPresent()
                                ? "; a lemma needs quotes, as in "
                                        + Symbol.lemma(known.lemmaOf(tag).orElse(tag))
                                : "");
    }

    private static String onLemma(String lemma, KnownSymbols known, boolean suggest) {
        String start = "the lexicon has no lemma " + Symbol.lemma(lemma);
        Optional<String> right = known.lemmaOf(lemma);
        if (right.isPresent()) {
            return start + "; write " + Symbol.lemma(right.get()) + " for the lemma, or " + Symbol.form(lemma)
                    + " for the form";
        }
        Stream<String> sameCase = known.lemmas().filter(other -> startsInUpperCase(other) == startsInUpperCase(lemma));
        return start
                + Spelling.nearest(lemma, suggest ? sameCase : Stream.empty())
                        .map(near -> "; did you mean " + Symbol.lemma(near) + "?")
                        .orElse("; only a guess could give it, so match the form, as in {" + Symbol.form(lemma) + "i}");
    }

    private static boolean startsInUpperCase(String text) {
        return !text.isEmpty() && Character.isUpperCase(text.codePointAt(0));
    }

    private static String onNeighbours(Symbol left, Symbol right, KnownSymbols known) {
        String start = spell(left) + " is never right before " + spell(right);
        if (left.isBoundary() || right.isBoundary()) {
            return start + "; write " + pattern(left) + (left.isBoundary() && right.isBoundary() ? " {} " : " ")
                    + pattern(right);
        }
        String apart = pattern(left) + " @ " + pattern(right);
        if (left.isHidden() || right.isHidden() || !known.canShareWord(left, right)) {
            return start + "; a boundary stands between two words, as in " + apart;
        }
        return start + "; write {" + spell(left) + " " + spell(right) + "} for one word, or " + apart + " for two";
    }

    private static String spell(Symbol symbol) {
        return symbol.isBoundary() ? symbol.text() : symbol.toSource();
    }

    private static String pattern(Symbol symbol) {
        return symbol.isBoundary() || symbol.isHidden() ? spell(symbol) : "{" + spell(symbol) + "}";
    }
}
