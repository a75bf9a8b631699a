package org.fsig.cg3.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The order in which CG-3 keeps tags, which is that of their hashes. It shows wherever a rule picks one of several
 * tags, or adds the members of a list.
 */
public final class TagOrder {
    /** Compares the texts of tags. */
    public static final Comparator<String> OF_TEXTS = (first, second) -> {
        int order = Long.compare(hash(first), hash(second));
        return order != 0 ? order : first.compareTo(second);
    };

    private static final int SEED = 705_577_479;
    private static final Comparator<TagSet> OF_TAGS =
            (first, second) -> OF_TEXTS.compare(((PlainTag) first).text, ((PlainTag) second).text);

    private static final Comparator<List<TagSet>> SPECIAL_LAST =
            (first, second) -> Arrays.compare(specialHashes(first), specialHashes(second));

    private TagOrder() {}

    /** The number that {@code vislcg3 --show-tag-hashes} prints: Paul Hsieh's hash function, over UTF-16 units. */
    static long hash(String tag) {
        int hash = SEED;
        for (int at = 0; at + 1 < tag.length(); at += 2) {
            hash += tag.charAt(at);
            hash ^= (hash << 16) ^ (tag.charAt(at + 1) << 11);
            hash += hash >>> 11;
        }
        if (tag.length() % 2 == 1) {
            hash += tag.charAt(tag.length() - 1);
            hash ^= hash << 11;
            hash += hash >>> 17;
        }
        return avalanche(hash);
    }

    /** The hash of a tag as a grammar writes it, into which CG-3 mixes each flag as one byte. */
    private static long hashWithFlags(TagSet tag) {
        int end = TagSyntax.endOfBody(tag.written);
        boolean slashed = end < tag.written.length() && tag.written.startsWith("/");
        long hash = hash(tag.written.substring(slashed ? 1 : 0, slashed ? end - 1 : end));
        for (char flag : "vir".toCharArray()) {
            if (tag.written.indexOf(flag, end) >= 0) {
                int mixed = (int) hash + flag;
                mixed ^= mixed << 10;
                hash = avalanche(mixed + (mixed >>> 1));
            }
        }
        return hash;
    }

    private static long avalanche(int mixed) {
        int hash = mixed ^ (mixed << 3);
        hash += hash >>> 5;
        hash ^= hash << 4;
        hash += hash >>> 17;
        hash ^= hash << 25;
        return Integer.toUnsignedLong(hash + (hash >>> 6));
    }

    /** The tags of a list or of a union of lists. Tags with which several members start are given once. */
    public static List<TagSet> tagsOf(TagSet set) {
        List<TagSet> tags = new ArrayList<>();
        List<TagSet> previous = List.of();
        for (List<TagSet> member : membersOf(set)) {
            tags.addAll(member.subList(sharedLength(previous, member), member.size()));
            previous = member;
        }
        return tags;
    }

    /** The tags of each member of a list, or of each list in a union. */
    static List<List<TagSet>> membersOf(TagSet set) {
        if (!(set instanceof SetUnion) || set.operands.stream().noneMatch(SetUnion.class::isInstance)) {
            return sorted(SetTable.members(set));
        }
        List<List<TagSet>> members = new ArrayList<>();
        for (TagSet operand : set.operands) {
            members.addAll(operand instanceof SetUnion ? sorted(SetTable.members(operand)) : List.of(written(operand)));
        }
        return members;
    }

    /** The members of a list in the order in which CG-3 tries them: the plain ones, and then the others by hash. */
    static List<TagSet> tried(List<TagSet> members) {
        List<TagSet> sorted = new ArrayList<>(members);
        sorted.sort((first, second) -> SPECIAL_LAST.compare(written(first), written(second)));
        return sorted;
    }

    private static long[] specialHashes(List<TagSet> tags) {
        return tags.stream().allMatch(tag -> tag instanceof PlainTag || SetTable.isStar(tag))
                ? new long[0]
                : tags.stream().mapToLong(TagOrder::hashWithFlags).toArray();
    }

    /** Puts each member's most frequent tags first, and sorts the members. Those with special tags come last. */
    private static List<List<TagSet>> sorted(List<TagSet> members) {
        Map<TagSet, Integer> counts = new HashMap<>();
        members.forEach(member -> written(member).forEach(tag -> counts.merge(tag, 1, Integer::sum)));
        List<List<TagSet>> plain = new ArrayList<>();
        List<List<TagSet>> special = new ArrayList<>();
        for (TagSet member : members) {
            List<TagSet> tags = new ArrayList<>(written(member));
            boolean isPlain = tags.stream().allMatch(PlainTag.class::isInstance);
            if (isPlain) {
                tags.sort(Comparator.<TagSet>comparingInt(tag -> -counts.getOrDefault(tag, 0))
                        .thenComparing(OF_TAGS));
            }
            (isPlain ? plain : special).add(tags);
        }
        plain.sort((first, second) -> {
            int at = sharedLength(first, second);
            return at < Math.min(first.size(), second.size())
                    ? OF_TAGS.compare(first.get(at), second.get(at))
                    : first.size() - second.size();
        });
        special.sort(SPECIAL_LAST);
        plain.addAll(special);
        return plain;
    }

    static List<TagSet> written(TagSet member) {
        return member instanceof SetProduct && member.isListMember() ? member.operands : List.of(member);
    }

    static int sharedLength(List<TagSet> first, List<TagSet> second) {
        int length = 0;
        while (length < Math.min(first.size(), second.size()) && first.get(length) == second.get(length)) {
            length++;
        }
        return length;
    }
}
