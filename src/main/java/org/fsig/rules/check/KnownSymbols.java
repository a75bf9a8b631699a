package org.fsig.rules.check;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fsig.document.Boundary;
import org.fsig.document.Reading;
import org.fsig.document.Symbol;
import org.fsig.rules.TextTest;
import org.fsig.rules.compile.SourceFacts;
import org.jspecify.annotations.Nullable;

/** The tags and lemmas that words can have, and which of them can be neighbours. Immutable. */
public final class KnownSymbols {
    /** The instance that knows no symbols, so that only what holds for every tag set is checked. */
    public static final KnownSymbols NONE = new KnownSymbols(null, List.of());

    // In the table of neighbours, these stand for any lemma and for the end of a word.
    private static final Symbol LEMMA = Symbol.lemma("");
    private static final Symbol END = Boundary.SAME_CLAUSE.symbol();

    private final @Nullable Inventory inventory;
    private final Set<String> tags = new HashSet<>();
    private final Set<String> lemmas = new HashSet<>();
    private final Set<Set<String>> tagsOfWords = new HashSet<>();
    private final Set<String> modelFunctions = new HashSet<>();
    private final Set<List<Symbol>> neighbours = new HashSet<>();

    /** Collects the symbols of the model's inventory, if there is one, and of the given readings. */
    public KnownSymbols(@Nullable Inventory inventory, List<Reading> readings) {
        this.inventory = inventory;
        if (inventory != null) {
            modelFunctions.addAll(inventory.functions());
            tags.addAll(modelFunctions);
            inventory.tagLists().forEach(list -> add(list, modelFunctions, END));
            inventory.lemmas().forEach(lemmas::add);
        }
        for (Reading reading : readings) {
            List<Reading> parts = reading.parts();
            for (int i = 0; i < parts.size(); i++) {
                lemmas.add(parts.get(i).lemma());
                String function = parts.get(i).function();
                add(
                        parts.get(i).tags(),
                        function == null ? Set.of() : Set.of(function),
                        i + 1 < parts.size() ? LEMMA : END);
            }
        }
    }

    private void add(List<String> list, Set<String> functions, Symbol following) {
        tags.addAll(list);
        list.stream().filter(tag -> tag.contains(",")).forEach(tag -> tags.addAll(TextTest.valuesOf(tag)));
        tags.addAll(functions);
        tagsOfWords.add(Set.copyOf(list));
        Symbol previous = LEMMA;
        for (String tag : list) {
            neighbours.add(List.of(previous, Symbol.tag(tag)));
            previous = Symbol.tag(tag);
        }
        for (String function : functions) {
            neighbours.add(List.of(previous, Symbol.tag(function)));
            neighbours.add(List.of(Symbol.tag(function), following));
        }
        if (functions.isEmpty()) {
            neighbours.add(List.of(previous, following));
        }
    }

    boolean isEmpty() {
        return tags.isEmpty();
    }

    public Set<String> tags() {
        return Collections.unmodifiableSet(tags);
    }

    /** Whether the grammar suits this tag set. It does not if a third of its tags, and several, are unknown. */
    public boolean suit(SourceFacts grammar) {
        return suit(grammar.tags().keySet());
    }

    /** The same for the tags that a grammar names. */
    public boolean suit(Collection<String> grammarTags) {
        List<String> named =
                grammarTags.stream().filter(tag -> Boundary.of(tag) == null).toList();
        long unknown = named.stream().filter(tag -> !tags.contains(tag)).count();
        return unknown < 4 || 3 * unknown < named.size();
    }

    /** Whether the second symbol can come right after the first. An unknown tag can stand anywhere. */
    boolean canFollow(Symbol left, Symbol right) {
        if (left.equals(SourceFacts.WHOLE_WORD) || right.equals(SourceFacts.WHOLE_WORD)) {
            return left.isBoundary() || right.isBoundary();
        }
        if (isEmpty() || isUnknownTag(left) || isUnknownTag(right)) {
            return true;
        }
        if (left.isBoundary() || right.kind() == Symbol.Kind.FORM) {
            return left.isBoundary() && right.kind() == Symbol.Kind.FORM;
        }
        if (left.kind() == Symbol.Kind.FORM) {
            return right.kind() == Symbol.Kind.LEMMA || (right.isBoundary() && inventory == null);
        }
        // A reading without a function may be given one by a mapping or by the weights.
        return neighbours.contains(List.of(general(left), general(right)))
                || (isFunction(right) && neighbours.contains(List.of(general(left), END)));
    }

    private boolean isUnknownTag(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.TAG && !symbol.isBoundary() && !tags.contains(symbol.text());
    }

    private static boolean isFunction(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.TAG && symbol.text().startsWith("@") && !symbol.isBoundary();
    }

    private static Symbol general(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.LEMMA ? LEMMA : symbol.isBoundary() ? END : symbol;
    }

    /** Whether one word is likely to have both symbols, neither of which is a boundary. */
    boolean canShareWord(Symbol one, Symbol other) {
        if (one.kind() != other.kind()) {
            return true;
        }
        if (one.kind() != Symbol.Kind.TAG || one.equals(other) || isFunction(one) || isFunction(other)) {
            return isFunction(one) != isFunction(other);
        }
        return tagsOfWords.stream().anyMatch(word -> word.contains(one.text()) && word.contains(other.text()));
    }

    /** Whether a lemma exists. Without a model all do, since a few sentences cannot show that one does not. */
    boolean hasLemma(String lemma) {
        return inventory == null
                || lemmas.contains(lemma)
                || inventory.lemmasOfForm().apply(lemma).contains(lemma);
    }

    /** The lemma of a word that is listed. */
    Optional<String> lemmaOf(String word) {
        return inventory == null
                ? Optional.empty()
                : inventory.lemmasOfForm().apply(word).stream().findFirst();
    }

    Stream<String> lemmas() {
        return lemmas.stream();
    }

    /**
     * The symbols that a model can give.
     *
     * @param tagLists the tags of each kind of reading, without a function
     * @param lemmasOfForm looks a form up in the model's dictionaries
     */
    public record Inventory(
            Collection<String> functions,
            Iterable<List<String>> tagLists,
            Iterable<String> lemmas,
            Function<String, Collection<String>> lemmasOfForm) {}
}
