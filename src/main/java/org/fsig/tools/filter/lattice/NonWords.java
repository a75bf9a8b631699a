package org.fsig.tools.filter.lattice;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells the words in a recogniser's output from its marks for silence, noise and the ends of a sentence.
 *
 * @param named tokens that the user says are not words
 * @param inGrammar whether the grammar spells out a token. Grammars for HTK often have {@code SENT-START} as a
 *     terminal, and then it must stay
 */
public record NonWords(Set<String> named, Predicate<String> inGrammar) {
    public static final NonWords USUAL = new NonWords(Set.of(), token -> false);

    /** The marks of HTK, Kaldi's recipes and Sphinx, beyond those that {@link Arc#isWord} knows. */
    private static final Pattern MARK = Pattern.compile("SENT-(START|END)|SIL|\\+\\+[A-Z]+\\+\\+|#[0-9]+"
            + "|(?i:[<\\[](sil|silence|noise|spoken[_-]noise|vocalized[_-]noise|speech|laughter|breath|cough)[>\\]])");

    /** Sphinx numbers the second and later pronunciations of a word, as in {@code read(2)}. */
    private static final Pattern PRONUNCIATION = Pattern.compile("(?<=.)\\([0-9]+\\)$");

    /** The word that a token stands for, or null if it is no word. */
    public @Nullable String wordOf(String token) {
        if (!Arc.isWord(token) || named.contains(token)) {
            return null;
        }
        if (inGrammar.test(token)) {
            return token;
        }
        return MARK.matcher(token).matches()
                ? null
                : PRONUNCIATION.matcher(token).replaceFirst("");
    }

    public List<String> spoken(List<String> tokens) {
        return tokens.stream().map(this::wordOf).filter(Objects::nonNull).toList();
    }
}
