package org.fsig.tagger.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.tagger.segment.Affix.Split;

/**
 * Splits tokens into words in context, for languages that write many words together. A token that the treebank always
 * splits in one way is split so. For any other, a classifier chooses among the splits that the token was seen with, or
 * for an unseen token among those that the treebank's affixes allow. All tokens here are {@linkplain Forms#key keys}.
 *
 * @param seen the splits of each token of the treebank, commonest first
 * @param wordClasses for each word of the treebank, a hash of its usual part of speech
 */
record AffixSplitter(
        Map<String, List<List<String>>> seen,
        Map<String, Integer> wordClasses,
        List<Affix> prefixes,
        List<Affix> suffixes,
        LinearClassifier classifier) {
    private static final int MIN_STEM_LENGTH = 2;

    /** Returns the words of the token. At the start or end of a sentence, the missing neighbour is the empty string. */
    List<String> split(String previous, String token, String next) {
        List<List<String>> known = seen.get(token);
        if (known != null && known.size() == 1) {
            return known.get(0);
        }
        List<Split> splits = known != null ? splitsOfSeen(token, known) : splitsOfUnseen(token);
        Split best = splits.get(0);
        float bestScore = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < splits.size() && splits.size() > 1; i++) {
            Split split = splits.get(i);
            int hostClass = wordClasses.getOrDefault(split.host(), 0);
            float score = classifier.score(features(previous, token, next, split, hostClass, known != null));
            if (score > bestScore) {
                best = split;
                bestScore = score;
            }
        }
        return best.words();
    }

    static List<Split> splitsOfSeen(String token, List<List<String>> known) {
        return known.stream().map(words -> Split.aligning(token, words)).toList();
    }

    /**
     * All splits that the affixes allow. The first leaves the token whole, since both lists start with {@link
     * Affix#NONE}.
     */
    List<Split> splitsOfUnseen(String token) {
        List<Split> splits = new ArrayList<>();
        for (Affix prefix : prefixes) {
            for (int i = 0; i < suffixes.size() && token.startsWith(prefix.surface()); i++) {
                Affix suffix = suffixes.get(i);
                int stem = token.length()
                        - prefix.surface().length()
                        - suffix.surface().length();
                if (token.endsWith(suffix.surface()) && (stem >= MIN_STEM_LENGTH || splits.isEmpty())) {
                    splits.add(Split.of(token, prefix, suffix));
                }
            }
        }
        return splits;
    }

    /** The features of one split. The host's class is 0 if the host is not a known word. */
    int[] features(String previous, String token, String next, Split split, int hostClass, boolean isSeen) {
        int prefix = split.prefix().hash();
        int suffix = split.suffix().hash();
        int both = 31 * prefix + suffix;
        var features = new FeatureList();
        if (isSeen) {
            int choice = 31 * token.hashCode() + both;
            features.add(30, choice);
            features.add(31, choice, previous.hashCode());
            features.add(32, choice, next.hashCode());
            features.add(33, choice, classOf(previous));
            features.add(34, choice, classOf(next));
            features.add(35, choice, tail(previous, 2));
            features.add(36, choice, classOf(previous), classOf(next));
            return features.toArray();
        }
        String host = split.host();
        List<String> before = split.prefix().words();
        int inner = before.isEmpty() ? 0 : before.get(before.size() - 1).hashCode();
        int outer = before.isEmpty() ? 0 : before.get(0).hashCode();
        int length = Math.min(host.length(), 8);
        features.add(0, prefix);
        features.add(1, suffix);
        features.add(2, hostClass == 0 ? 0 : 1, Math.min(length, 4));
        features.add(3, inner, hostClass);
        features.add(4, suffix, hostClass);
        features.add(5, length);
        features.add(6, inner, length);
        features.add(7, head(host, 1), suffix == Affix.NONE.hash() ? 0 : 1);
        features.add(8, head(host, 2));
        features.add(9, head(host, 3));
        features.add(10, inner, head(host, 1));
        features.add(11, inner, head(host, 2));
        features.add(12, suffix, tail(host, 1));
        features.add(13, suffix, tail(host, 2));
        features.add(14, suffix, tail(host, 3));
        features.add(15, head(host, 1), length, tail(host, 1));
        features.add(16, inner, tail(host, 2));
        features.add(17, outer, previous.hashCode());
        features.add(18, outer, classOf(previous));
        features.add(19, inner, head(previous, 1), tail(previous, 1));
        features.add(20, inner, head(next, 1));
        features.add(21, both, classOf(next));
        features.add(22, suffix, previous.hashCode());
        features.add(23, inner, Forms.shape(host).hashCode());
        features.add(24, hasRelative(host) ? 1 : 0, Math.min(length, 5));
        return features.toArray();
    }

    /** Whether a known word is the host without its last letters, which suggests an inflected form of it. */
    private boolean hasRelative(String host) {
        for (int end = host.length() - 1; end >= Math.max(3, host.length() - 2); end--) {
            if (wordClasses.containsKey(host.substring(0, end))) {
                return true;
            }
        }
        return false;
    }

    /** The word class of the token's last word, or 0 for an unseen token. */
    private int classOf(String token) {
        List<List<String>> known = seen.get(token);
        return known == null
                ? 0
                : wordClasses.getOrDefault(known.get(0).get(known.get(0).size() - 1), 0);
    }

    private static int head(String text, int length) {
        return text.substring(0, Math.min(length, text.length())).hashCode();
    }

    private static int tail(String text, int length) {
        return text.substring(Math.max(0, text.length() - length)).hashCode();
    }

    void write(BinaryWriter out) {
        out.writeMap(seen, splits -> out.writeList(splits, words -> out.writeList(words, out::writeString)));
        out.writeMap(wordClasses, out::writeInt);
        out.writeList(prefixes, affix -> affix.write(out));
        out.writeList(suffixes, affix -> affix.write(out));
        classifier.write(out);
    }

    static AffixSplitter read(BinaryReader in) {
        return new AffixSplitter(
                in.readMap(() -> in.readList(() -> in.readList(in::readString))),
                in.readMap(in::readInt),
                in.readList(() -> Affix.read(in)),
                in.readList(() -> Affix.read(in)),
                LinearClassifier.read(in));
    }
}
