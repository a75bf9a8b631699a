package org.fsig.tagger.segment;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;

/**
 * One end of a token that holds words besides its host. In Spanish "dámelo", the suffix "melo" holds the words "me"
 * and "lo", and the host "da" loses its accent.
 *
 * @param surface the characters that it takes from the token
 * @param toHost the characters that it gives back to the host in their place
 * @param dropsAccents whether the host is written without the accents that it has in the token
 */
record Affix(String surface, String toHost, List<String> words, boolean dropsAccents) {
    static final Affix NONE = new Affix("", "", List.of(), false);

    /** A hash that is the same in every run, which stored weights depend on. */
    int hash() {
        return List.of(surface, toHost, words, dropsAccents).hashCode();
    }

    void write(BinaryWriter out) {
        out.writeString(surface);
        out.writeString(toHost);
        out.writeList(words, out::writeString);
        out.writeBoolean(dropsAccents);
    }

    static Affix read(BinaryReader in) {
        return new Affix(in.readString(), in.readString(), in.readList(in::readString), in.readBoolean());
    }

    /** Removes Latin accents. The result has the same length, so indexes stay valid. */
    private static String withoutAccents(String text) {
        var plain = new StringBuilder(text);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0xc0 && text.charAt(i) < 0x250) {
                plain.setCharAt(
                        i,
                        Normalizer.normalize(text.substring(i, i + 1), Normalizer.Form.NFD)
                                .charAt(0));
            }
        }
        return plain.toString();
    }

    /** A token as a host between two affixes, either of which may be {@link #NONE}. */
    record Split(Affix prefix, String host, Affix suffix) {
        /** Splits a token that is known to start with the prefix and to end with the suffix. */
        static Split of(String token, Affix prefix, Affix suffix) {
            String stem = token.substring(prefix.surface.length(), token.length() - suffix.surface.length());
            return new Split(
                    prefix,
                    prefix.toHost + (suffix.dropsAccents ? withoutAccents(stem) : stem) + suffix.toHost,
                    suffix);
        }

        /** The host is the word that shares the longest run of characters with the token; the last, if several do. */
        static Split aligning(String token, List<String> words) {
            String plain = withoutAccents(token);
            int host = 0;
            int inHost = 0;
            int inToken = 0;
            int length = 0;
            for (int i = 0; i < words.size(); i++) {
                String word = withoutAccents(words.get(i));
                for (int from = 0; from < word.length(); from++) {
                    for (int to = word.length(); to - from >= Math.max(1, i > host ? length : length + 1); to--) {
                        String run = word.substring(from, to);
                        int found = i == 0 ? plain.indexOf(run) : plain.lastIndexOf(run);
                        if (found >= 0) {
                            host = i;
                            inHost = from;
                            inToken = found;
                            length = to - from;
                        }
                    }
                }
            }
            String word = words.get(host);
            return new Split(
                    new Affix(
                            token.substring(0, inToken),
                            word.substring(0, inHost),
                            List.copyOf(words.subList(0, host)),
                            false),
                    word,
                    new Affix(
                            token.substring(inToken + length),
                            word.substring(inHost + length),
                            List.copyOf(words.subList(host + 1, words.size())),
                            !word.regionMatches(inHost, token, inToken, length)));
        }

        List<String> words() {
            List<String> all = new ArrayList<>(prefix.words);
            all.add(host);
            all.addAll(suffix.words);
            return all;
        }
    }
}
