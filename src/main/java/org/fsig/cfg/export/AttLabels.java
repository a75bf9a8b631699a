package org.fsig.cfg.export;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.cfg.Cfg;
import org.jspecify.annotations.Nullable;

/** Decides how the words of a grammar are written as the labels of AT&amp;T text, so that none is misread. */
public interface AttLabels {
    /** The words as they are. */
    AttLabels NAMES = (file, words) -> byName(file, words, Set.of("<eps>", "<epsilon>"));

    /** The words as they are, beside a symbol table that has a free name for the empty string. */
    AttLabels NAMES_IN_OWN_TABLE = (file, words) -> byName(file, words, Set.of());

    /** The text for each word. Throws {@link InputException} if one cannot be written. */
    UnaryOperator<String> spell(Place file, List<String> words);

    /** The numbers of an OpenFst table, which maps each number to its word. */
    static AttLabels numbers(Map<String, String> table, String tableName) {
        Map<String, String> numbers = new HashMap<>();
        table.forEach((number, word) -> numbers.put(Cfg.key(word), number));
        // A word spelt exactly as in the grammar goes before one that is only typed alike.
        table.forEach((number, word) -> numbers.put(word, number));
        numbers.values().removeIf(number -> Integer.parseInt(number) == 0);
        Function<String, @Nullable String> lookUp = word -> numbers.getOrDefault(word, numbers.get(Cfg.key(word)));
        return (file, words) -> {
            List<String> missing = words.stream()
                    .filter(word -> lookUp.apply(word) == null)
                    .sorted()
                    .toList();
            if (!missing.isEmpty()) {
                boolean hasCapitals =
                        missing.stream().anyMatch(word -> lookUp.apply(word.toUpperCase(Locale.ROOT)) != null);
                throw new InputException(
                        new Place(tableName),
                        "the table lacks " + (missing.size() == 1 ? "this word" : "these " + missing.size() + " words")
                                + " of " + file + ": '" + String.join("', '", missing) + "'"
                                + (hasCapitals ? "; its words are in capitals, and the grammar's must be too" : ""));
            }
            return word -> Objects.requireNonNull(lookUp.apply(word));
        };
    }

    private static UnaryOperator<String> byName(Place file, List<String> words, Set<String> empty) {
        for (String word : words) {
            // These are foma's and HFST's names for the empty string, for other symbols and for flag diacritics.
            if (empty.contains(word)
                    || (word.matches("@(0|_[A-Z_]+_|[PNRDCUE]\\..+)@") && !word.equals(Cfg.OTHER_WORD))) {
                throw new InputException(
                        file,
                        "the word '" + word
                                + "' has a meaning of its own in AT&T text, and would be misread; rename it");
            }
        }
        return word -> word;
    }
}
