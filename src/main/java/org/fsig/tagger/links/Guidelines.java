package org.fsig.tagger.links;

import static org.fsig.tagger.links.Relations.setOf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.document.Reading;
import org.fsig.document.Word;

/**
 * The constraints that level 3 of UD's validator puts on the tree of one tagged sentence. {@link PunctuationLinks} has
 * those on punctuation. Sets of relations are those of {@link Relations}.
 */
final class Guidelines {
    private static final String EXTERNAL = "ExtPos=";
    private static final long LEFT_HEADED = setOf("conj fixed flat appos");
    private static final long FIXED = setOf("fixed");
    private static final long ADVMOD = setOf("advmod");
    private static final long OBL = setOf("obl");

    /** A noun with one of these relations is no predicate, and so has no {@code obl}. */
    private static final long NOMINAL = setOf("nsubj obj iobj obl vocative dislocated expl nmod");

    /** A head has at most one dependent from each of these sets. */
    private static final long[] UNIQUE = {setOf("nsubj csubj"), setOf("obj")};

    private static final List<FunctionWord> FUNCTION_WORDS = List.of(
            new FunctionWord("mark case clf", "advmod obl fixed cc"),
            new FunctionWord("aux cop", "fixed cc"),
            new FunctionWord("det", "det case advmod obl clf fixed flat compound discourse parataxis cc"),
            new FunctionWord("cc", "fixed"),
            new FunctionWord("fixed", "punct"));

    private static final long OF_FUNCTION_WORDS =
            FUNCTION_WORDS.stream().mapToLong(FunctionWord::relations).reduce(0, (a, b) -> a | b);

    private static final Map<String, PartOfSpeech> PARTS_OF_SPEECH = partsOfSpeech();
    private static final PartOfSpeech UNKNOWN = new PartOfSpeech("", 0);

    /** Whether each word is left to {@link PunctuationLinks}. In a sentence of marks, the first is the root instead. */
    final boolean[] isMark;

    // By word.
    private final long[] unfit;
    private final PartOfSpeech[] partsOfSpeech;
    private final boolean[] isNegation;

    private final boolean apply;

    /** Each word has its chosen reading first. If the relations are not UD's, there are no constraints. */
    Guidelines(Word[] words, Relations relations) {
        apply = relations.areUniversal;
        isMark = new boolean[words.length];
        unfit = new long[words.length];
        partsOfSpeech = new PartOfSpeech[words.length];
        isNegation = new boolean[words.length];
        boolean hasWords = false;
        for (int word = 0; word < words.length; word++) {
            List<Reading> readings = words[word].readings();
            readTags(word, apply && !readings.isEmpty() ? readings.get(0).tags() : List.of());
            hasWords |= !isMark[word];
        }
        isMark[0] &= hasWords;
    }

    private void readTags(int word, List<String> tags) {
        int count = tags.size();
        PartOfSpeech part = count == 0 ? UNKNOWN : partOfSpeech(tags.get(0));
        partsOfSpeech[word] = part;
        isMark[word] = part.isPunctuation;
        isNegation[word] = part.canNegate && tags.contains("Polarity=Neg");
        unfit[word] = part.unfit;
        for (int i = 1; i < count; i++) {
            String tag = tags.get(i);
            if (tag.startsWith(EXTERNAL)) {
                unfit[word] = partOfSpeech(tag.substring(EXTERNAL.length())).unfit;
            }
        }
    }

    private static PartOfSpeech partOfSpeech(String tag) {
        return PARTS_OF_SPEECH.getOrDefault(tag, UNKNOWN);
    }

    private static Map<String, PartOfSpeech> partsOfSpeech() {
        Map<String, String> fit = Map.of(
                "det", "DET PRON",
                "nummod", "NUM NOUN SYM",
                "advmod", "ADV ADJ CCONJ DET PART SYM",
                "expl", "PRON DET PART",
                "aux", "AUX",
                "cop", "AUX PRON DET SYM",
                "case", "ADP ADV CCONJ INTJ NOUN PART SCONJ SYM VERB X",
                "mark", "ADP ADV CCONJ PART SCONJ SYM VERB X",
                "cc", "ADP ADV CCONJ PART SCONJ SYM X");
        Map<String, PartOfSpeech> parts = new HashMap<>();
        parts.put("PUNCT", new PartOfSpeech("PUNCT", 0));
        for (String part : "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN SCONJ SYM VERB X".split(" ", -1)) {
            // A part of a split word may have no lemma, and every tagged word has one.
            long unfit = setOf(part.equals("PROPN") ? "punct goeswith fixed" : "punct goeswith");
            for (Map.Entry<String, String> relation : fit.entrySet()) {
                unfit |= List.of(relation.getValue().split(" ", -1)).contains(part) ? 0 : setOf(relation.getKey());
            }
            parts.put(part, new PartOfSpeech(part, unfit));
        }
        return parts;
    }

    /** The relations that the word cannot have to the head, whatever the rest of the tree is. */
    long excluded(int word, int head) {
        return unfit[word] | (apply && head > word ? LEFT_HEADED : 0) | (partsOfSpeech[head].isName ? FIXED : 0);
    }

    /**
     * Finds the pairs of links that cannot stand together.
     *
     * @param heads the root is its own head
     * @param relations the bit of each word's relation
     */
    List<Conflict> conflicts(int[] heads, long[] relations) {
        List<Conflict> conflicts = new ArrayList<>(0);
        if (apply) {
            for (long set : UNIQUE) {
                addRepeated(set, heads, relations, conflicts);
            }
            for (int word = 0; word < heads.length; word++) {
                addUnfitDependent(word, heads[word], relations, conflicts);
            }
        }
        return conflicts;
    }

    private static void addRepeated(long set, int[] heads, long[] relations, List<Conflict> conflicts) {
        // By head: one more than its latest dependent from the set.
        int[] latest = new int[heads.length];
        for (int word = 0; word < heads.length; word++) {
            if ((relations[word] & set) != 0) {
                int head = heads[word];
                if (latest[head] > 0) {
                    conflicts.add(new Conflict(new Ban(latest[head] - 1, head, set), new Ban(word, head, set)));
                }
                latest[head] = word + 1;
            }
        }
    }

    private void addUnfitDependent(int word, int head, long[] relations, List<Conflict> conflicts) {
        if ((relations[head] & OF_FUNCTION_WORDS) != 0) {
            for (FunctionWord kind : FUNCTION_WORDS) {
                long forbidden = ~(kind.dependents() | (isNegation[word] ? ADVMOD : 0));
                if ((relations[head] & kind.relations()) != 0 && (relations[word] & forbidden) != 0) {
                    conflicts.add(new Conflict(
                            new Ban(head, Ban.ANY_HEAD, kind.relations()), new Ban(word, head, forbidden)));
                }
            }
        } else if (relations[word] == OBL && (relations[head] & NOMINAL) != 0 && partsOfSpeech[head].isNominal) {
            conflicts.add(new Conflict(new Ban(word, head, OBL), new Ban(head, Ban.ANY_HEAD, NOMINAL)));
        }
    }

    /** What the guidelines say of a universal part of speech. */
    private static final class PartOfSpeech {
        /** The relations that it cannot have. */
        final long unfit;

        final boolean isPunctuation;
        final boolean isName;
        final boolean isNominal;
        final boolean canNegate;

        PartOfSpeech(String tag, long unfit) {
            this.unfit = unfit;
            isPunctuation = tag.equals("PUNCT");
            isName = tag.equals("PROPN");
            isNominal = isName || tag.equals("NOUN") || tag.equals("PRON");
            canNegate = tag.equals("PART") || tag.equals("ADV");
        }
    }

    /** Forbids a word a set of relations to a head. */
    record Ban(int word, int head, long relations) {
        static final int ANY_HEAD = -1;
    }

    /** Every valid tree obeys one of the two bans. The first can always be obeyed by another relation alone. */
    record Conflict(Ban first, Ban second) {}

    /** The relations of a kind of function word, and those that its dependents may have. */
    private record FunctionWord(long relations, long dependents) {
        FunctionWord(String relations, String dependents) {
            this(setOf(relations), setOf(dependents) | setOf("conj punct reparandum"));
        }
    }
}
