package org.fsig.tagger.segment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import org.fsig.base.Bundled;
import org.fsig.base.LineReader;
import org.fsig.document.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * What a treebank is too small to teach about a language's sentences and words: its abbreviations, units and the like.
 * A file has entries separated by white space, under headers such as {@code [units]}. Entries before the first header
 * are abbreviations. Immutable.
 */
public final class LanguageLists {
    /** A treebank is taken to be in a language if that language's openers start this share of its sentences. */
    private static final double MIN_OPENED = 0.35;

    private final String language;

    /** For each entry, a bit for each list that has it. */
    private final Map<String, Integer> entries;

    private final Map<String, List<String>> contractions;

    /** Whether any contraction has each {@linkplain #outline outline}. */
    private final boolean[] outlines = new boolean[1 << 11];

    private final List<CliticLemma> cliticLemmas;

    /** A bit for each list that is not empty. */
    private int filled;

    private LanguageLists(String language) {
        this.language = language;
        entries = new HashMap<>(1 << 12);
        contractions = new HashMap<>();
        cliticLemmas = new ArrayList<>();
    }

    /** The bundled lists of a language. For an empty or unknown name, only those that hold for any language. */
    public static LanguageLists of(String language) {
        var lists = new LanguageLists(language);
        lists.addBundled("any-language.txt");
        for (String[] folder : folders()) {
            for (int i = 1; i < folder.length && folder[0].equals(language); i++) {
                lists.addBundled(language + "/" + folder[i]);
            }
        }
        return lists;
    }

    static LanguageLists suiting(List<Sentence> treebank) {
        for (String[] folder : folders()) {
            LanguageLists lists = of(folder[0]);
            long opened = treebank.stream()
                    .map(sentence -> Forms.lower(sentence.words().get(0).form()))
                    .filter(word -> lists.has(WordList.OPENERS, word))
                    .count();
            if (opened >= MIN_OPENED * treebank.size()) {
                return lists;
            }
        }
        return of("");
    }

    /** The lines of languages.txt: each has a language's name, followed by the names of its files. */
    private static List<String[]> folders() {
        List<String[]> folders = new ArrayList<>();
        for (String line : new String(Bundled.read("languages.txt"), UTF_8).split("\n", -1)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                folders.add(line.strip().split(" ", -1));
            }
        }
        return folders;
    }

    /** A copy of the lists with the entries of a user's file added. */
    public LanguageLists plus(LineReader lines) {
        var more = new LanguageLists(language);
        more.entries.putAll(entries);
        more.contractions.putAll(contractions);
        System.arraycopy(outlines, 0, more.outlines, 0, outlines.length);
        more.cliticLemmas.addAll(cliticLemmas);
        more.filled = filled;
        more.add(lines);
        return more;
    }

    private void addBundled(String name) {
        try (LineReader lines = LineReader.of(new String(Bundled.read(name), UTF_8), name)) {
            add(lines);
        }
    }

    private void add(LineReader lines) {
        WordList list = WordList.ABBREVIATIONS;
        int ownLemmas = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            var words = new StringTokenizer(Forms.normalise(line), " \t,;\"");
            while (words.hasMoreTokens()) {
                String word = words.nextToken();
                if (word.startsWith("#")) {
                    break;
                } else if (word.startsWith("[")) {
                    list = listNamed(word, lines);
                } else if (list == WordList.CLITIC_LEMMAS) {
                    cliticLemmas.add(ownLemmas++, CliticLemma.parse(line, lines));
                    break;
                } else {
                    add(list, word, lines);
                }
            }
        }
    }

    private void add(WordList list, String entry, LineReader lines) {
        filled |= list.bit();
        if (list == WordList.CONTRACTIONS) {
            List<String> words = List.of(Forms.lower(entry).split("\\+", -1));
            if (words.contains("")) {
                throw lines.error("'" + entry + "' has an empty word; write a contraction as in gon+na");
            }
            String token = String.join("", words);
            contractions.put(token, words);
            outlines[outline(token.charAt(0), token.charAt(token.length() - 1), token.length())] = true;
        } else {
            String key = list.holdsAbbreviations() && !entry.endsWith(".") ? entry + "." : entry;
            entries.put(key, entries.getOrDefault(key, 0) | list.bit());
        }
    }

    private static WordList listNamed(String header, LineReader lines) {
        for (WordList list : WordList.values()) {
            if (list.header().equalsIgnoreCase(header)) {
                return list;
            }
        }
        throw lines.error("there is no list " + header + "; the lists are "
                + Arrays.stream(WordList.values()).map(WordList::header).collect(Collectors.joining(" ")));
    }

    /** The name of the bundled lists among these, or the empty string. */
    String language() {
        return language;
    }

    /** The rules for the lemmas of clitics. Those of a later file come first. */
    public CliticLemmas cliticLemmas() {
        return new CliticLemmas(cliticLemmas);
    }

    /** Whether the list has exactly this entry. */
    boolean has(WordList list, String entry) {
        return list.isAmong(having(entry));
    }

    /** Whether the list has the word as it is, in lower case or, for a word in capitals, with one capital. */
    boolean hasInAnyCase(WordList list, String word) {
        return list.isAmong(havingInAnyCase(word));
    }

    /** A {@linkplain WordList#bit bit} for each list that has exactly this entry. */
    int having(String entry) {
        Integer bits = entries.get(entry);
        return bits == null ? 0 : bits;
    }

    /** A {@linkplain WordList#bit bit} for each list that {@linkplain #hasInAnyCase has the word in any case}. */
    int havingInAnyCase(String word) {
        String lower = Forms.lower(word);
        return lower.equals(word)
                ? having(word)
                : having(word)
                        | having(lower)
                        | (Forms.isInCapitals(word) ? having(word.charAt(0) + lower.substring(1)) : 0);
    }

    boolean isEmpty(WordList list) {
        return (filled & list.bit()) == 0;
    }

    /** The words of a token in lower case, or null if it is not listed. */
    @Nullable
    List<String> contraction(String token) {
        return contractions.get(token);
    }

    /** False if no contraction, in any case, has this length and these ASCII characters at its ends. */
    boolean mayBeContraction(char first, char last, int length) {
        return outlines[outline(first, last, length)];
    }

    /** A hash of a token's ends and its length. The five low bits of an ASCII letter are the same in either case. */
    private int outline(char first, char last, int length) {
        return ((((first & 31) << 5) | (last & 31)) + 331 * length) & (outlines.length - 1);
    }
}
