package org.fsig.tagger.segment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.document.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * Splits the tokens that hold several words. The first of these that knows the token decides: the language's list of
 * contractions; the {@link AffixSplitter}, if there is one; the treebank's usual split; the treebank's clitics.
 */
final class MultiwordTokens {
    private static final int MIN_HOSTS = 3;
    private static final double MIN_RELIABILITY = 0.6;
    private static final int MAX_CLITICS = 3;

    /** The words of each token, by {@linkplain Forms#key key}. A word that only ends like a clitic is listed too. */
    private final Map<String, List<String>> listed;

    /** The clitics, longest first. */
    private final List<String> clitics;

    private final @Nullable AffixSplitter affixes;

    private MultiwordTokens(Map<String, List<String>> listed, List<String> clitics, @Nullable AffixSplitter affixes) {
        this.listed = new HashMap<>(listed);
        this.clitics = clitics;
        this.affixes = affixes;
    }

    /** A quick test that spares most tokens the look-up. Without an apostrophe, only a listed contraction splits. */
    boolean maySplit(Token token, LanguageLists lists) {
        return affixes != null
                || !token.isAsciiWithoutApostrophe()
                || lists.language().isEmpty()
                || lists.mayBeContraction(token.first(), token.last(), token.length());
    }

    /** The words of one token of a sentence. Where they spell it, they keep its capitals and its kind of apostrophe. */
    List<String> split(TokenList tokens, int index, LanguageLists lists) {
        String token = tokens.get(index).form();
        String key = Forms.key(token);
        List<String> words = affixes == null || lists.contraction(key) != null
                ? lookUp(key, lists, MAX_CLITICS)
                : affixes.split(keyAt(tokens, index - 1), key, keyAt(tokens, index + 1));
        return words.size() == 1 ? List.of(token) : spell(words, token, key);
    }

    private static String keyAt(TokenList tokens, int index) {
        return index < 0 || index == tokens.size()
                ? ""
                : Forms.key(tokens.get(index).form());
    }

    private List<String> lookUp(String key, LanguageLists lists, int mostClitics) {
        List<String> words = lists.contraction(key);
        if (words != null) {
            return words;
        }
        // A treebank of web text splits plurals that were meant as possessives, and misses a few real ones. So where
        // contractions are listed, it is not trusted on a token without an apostrophe, or to leave a word's clitic on.
        boolean hasList = !lists.language().isEmpty();
        if (hasList && key.indexOf('\'') < 0) {
            return List.of(key);
        }
        words = listed.get(key);
        if (words != null && !(hasList && words.size() == 1 && Forms.hasLetterAt(key, 0))) {
            return words;
        }
        for (int i = 0; i < clitics.size() && mostClitics > 0; i++) {
            String clitic = clitics.get(i);
            if (key.endsWith(clitic) && key.length() > clitic.length() && hasHost(key)) {
                String host = key.substring(0, key.length() - clitic.length());
                words = new ArrayList<>(host.indexOf('\'') < 0 ? List.of(host) : lookUp(host, lists, mostClitics - 1));
                words.add(clitic);
                return words;
            }
        }
        return List.of(key);
    }

    private static List<String> spell(List<String> words, String token, String key) {
        List<String> parts = new ArrayList<>(words);
        if (!String.join("", words).equals(key)) {
            if (Forms.isCapitalised(token)) {
                parts.set(0, Forms.capitalise(parts.get(0)));
            }
            return parts;
        }
        for (int i = 0, start = 0, inKey = 0; i < words.size(); i++) {
            inKey += words.get(i).length();
            int end = i + 1 == words.size() ? token.length() : indexIn(token, key, inKey);
            if (end <= start) {
                return List.of(token);
            }
            parts.set(i, token.substring(start, end));
            start = end;
        }
        return parts;
    }

    /** The index in the token of an index in its key. They differ after a ligature, an accent or a soft hyphen. */
    private static int indexIn(String token, String key, int inKey) {
        if (token.length() == key.length()) {
            return inKey;
        }
        int rest = key.length() - inKey;
        int index = token.length() - 1;
        while (index > 0 && Forms.key("x" + token.substring(index)).length() - 1 < rest) {
            index--;
        }
        return index;
    }

    private static boolean hasHost(String key) {
        return Character.isLetterOrDigit(key.codePointAt(0));
    }

    /** A language with word lists gets no classifier: its contractions are listed, and its clitics are regular. */
    static MultiwordTokens learn(List<Sentence> treebank, LanguageLists lists) {
        var training = new AffixTraining(treebank);
        AffixSplitter affixes = lists.language().isEmpty() ? training.train() : null;
        if (affixes != null) {
            return new MultiwordTokens(Map.of(), List.of(), affixes);
        }
        Map<String, List<String>> usual = training.splitsOfTokens().winners(words -> true);
        Map<String, Integer> hosts = new TreeMap<>();
        usual.forEach((token, words) -> {
            if (words.size() == 2 && String.join("", words).equals(token)) {
                hosts.merge(words.get(1), 1, Integer::sum);
            }
        });
        List<String> clitics = hosts.entrySet().stream()
                .filter(clitic -> clitic.getValue() >= MIN_HOSTS
                        && clitic.getValue() >= MIN_RELIABILITY * endingWith(clitic.getKey(), usual.keySet()))
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(clitic -> -clitic.length()))
                .toList();
        var byRule = new MultiwordTokens(Map.of(), clitics, null);
        usual.entrySet()
                .removeIf(token ->
                        byRule.lookUp(token.getKey(), lists, MAX_CLITICS).equals(token.getValue()));
        return new MultiwordTokens(usual, clitics, null);
    }

    private static long endingWith(String clitic, Set<String> tokens) {
        return tokens.stream()
                .filter(token -> token.endsWith(clitic) && !token.equals(clitic) && hasHost(token))
                .count();
    }

    void write(BinaryWriter out) {
        out.writeMap(listed, words -> out.writeList(words, out::writeString));
        out.writeList(clitics, out::writeString);
        out.writeBoolean(affixes != null);
        if (affixes != null) {
            affixes.write(out);
        }
    }

    static MultiwordTokens read(BinaryReader in) {
        return new MultiwordTokens(
                in.readMap(() -> in.readList(in::readString)),
                in.readList(in::readString),
                in.readBoolean() ? AffixSplitter.read(in) : null);
    }
}
