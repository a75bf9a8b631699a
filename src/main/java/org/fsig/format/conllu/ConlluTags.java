package org.fsig.format.conllu;

import java.util.ArrayList;
import java.util.List;
import org.fsig.base.Utf8Builder.Encoded;
import org.fsig.format.common.Escapes;
import org.jspecify.annotations.Nullable;

/**
 * The tags of a reading as CoNLL-U spells them. A text uses a few hundred tag lists over and over, so the spellings
 * are cached.
 *
 * @param features the FEATS column
 * @param columns the UPOS, XPOS and FEATS columns, each with its tab
 * @param otherTags the MISC item for the remaining tags, or empty if there are none
 * @param readBack whether a reader gets the same tags, in the same order, from these three
 */
public record ConlluTags(
        List<String> tags,
        String xpos,
        String partOfSpeech,
        String features,
        Encoded columns,
        Encoded otherTags,
        boolean readBack) {
    /** Indexed by hash. The entries are immutable, so threads may overwrite each other's without a lock. */
    private static final @Nullable ConlluTags[] CACHE = new ConlluTags[1 << 13];

    /** Indexed by the identity of the list, which the tagger shares among all readings with the same tags. */
    private static final @Nullable ConlluTags[] BY_IDENTITY = new ConlluTags[1 << 12];

    public static ConlluTags of(List<String> tags) {
        return of(tags, ConlluLine.EMPTY);
    }

    @SuppressWarnings("ReferenceEquality")
    static ConlluTags of(List<String> tags, String xpos) {
        int slot = (System.identityHashCode(tags) + xpos.hashCode()) & (BY_IDENTITY.length - 1);
        ConlluTags cached = BY_IDENTITY[slot];
        if (cached == null || cached.tags != tags || !cached.xpos.equals(xpos)) {
            cached = lookUp(tags, xpos);
            BY_IDENTITY[slot] = cached;
        }
        return cached;
    }

    private static ConlluTags lookUp(List<String> tags, String xpos) {
        int hash = xpos.hashCode();
        for (int i = 0, count = tags.size(); i < count; i++) {
            hash = 31 * hash + tags.get(i).hashCode();
        }
        int slot = (hash ^ (hash >>> 16)) & (CACHE.length - 1);
        ConlluTags cached = CACHE[slot];
        if (cached == null || !cached.tags.equals(tags) || !cached.xpos.equals(xpos)) {
            cached = spell(tags, xpos);
            CACHE[slot] = cached;
        }
        return cached;
    }

    private static ConlluTags spell(List<String> given, String xpos) {
        List<String> tags = withSecondaryTagsLast(given);
        boolean hasPartOfSpeech = !tags.isEmpty() && tags.get(0).indexOf('=') < 0 && !isSecondary(tags.get(0));
        int firstFeature = hasPartOfSpeech ? 1 : 0;
        int end = firstFeature;
        while (end < tags.size() && isFeature(tags.get(end))) {
            end++;
        }
        List<String> others = tags.subList(end, tags.size());
        String partOfSpeech =
                hasPartOfSpeech && !tags.get(0).isEmpty() ? Escapes.flatten(tags.get(0)) : ConlluLine.EMPTY;
        String features = end > firstFeature ? String.join("|", tags.subList(firstFeature, end)) : ConlluLine.EMPTY;
        return new ConlluTags(
                given,
                xpos,
                partOfSpeech,
                features,
                new Encoded(String.join(
                        "\t", partOfSpeech, xpos.isEmpty() ? ConlluLine.EMPTY : Escapes.flatten(xpos), features, "")),
                new Encoded(others.isEmpty() ? "" : ConlluLine.TAGS + Escapes.item(String.join(",", others))),
                !given.isEmpty()
                        && !given.get(0).equals(ConlluLine.EMPTY)
                        && !isSecondary(given.get(0))
                        && !String.join("", others).contains(","));
    }

    /** The VISL tradition puts secondary tags, such as {@code <mv>}, before the part of speech. */
    private static List<String> withSecondaryTagsLast(List<String> tags) {
        int first = 0;
        while (first < tags.size() && isSecondary(tags.get(first))) {
            first++;
        }
        List<String> reordered = new ArrayList<>(tags.subList(first, tags.size()));
        reordered.addAll(tags.subList(0, first));
        return reordered;
    }

    private static boolean isSecondary(String tag) {
        return tag.startsWith("<") && tag.endsWith(">");
    }

    private static boolean isFeature(String tag) {
        return tag.indexOf('=') > 0 && tag.indexOf('|') < 0;
    }
}
