package org.fsig.cg3.sets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.fsig.base.Place;
import org.jspecify.annotations.Nullable;

/** Builds the sets of one grammar. Equal sets are one object, and so are worked out once for a reading. */
public final class SetTable {
    private final List<TagSet> all = new ArrayList<>();
    private final Map<String, TagSet> tags = new HashMap<>();
    private final Map<IntArrayList, TagSet> compounds = new HashMap<>();
    private final Map<Set<TagSet>, Object> variables = new HashMap<>();

    /** The set {@code $$X} for each set X. */
    private final Map<TagSet, TagSet> unified = new HashMap<>();

    /** The sets of {@code STATIC-SETS}, by name. */
    private final Map<String, TagSet> staticSets = new HashMap<>();

    private final TagSyntax syntax = new TagSyntax(staticSets);
    private int slots;

    /**
     * The set of the readings that have this tag.
     *
     * @param sets finds the sets that a variable string names in braces
     * @throws PatternSyntaxException if the tag is a malformed pattern
     */
    public TagSet tag(String text, Place place, Function<String, @Nullable TagSet> sets) {
        // CG-3 takes ".*" and ".*"r for one tag, which is of the kind that the grammar has first.
        String body = text.endsWith("r") ? text.substring(0, text.length() - 1) : text;
        String key = WildcardTag.isPattern(body) ? body : text;
        TagSet tag = tags.get(key);
        if (tag == null) {
            tag = add(syntax.parse(text, place, sets));
            tag.written = text;
            tags.put(key, tag);
        }
        return tag;
    }

    /** Lets {@code SET:} tags refer to a set. */
    public void makeStatic(String name, TagSet set) {
        staticSets.put(name, indexed(set));
    }

    public static boolean isStar(TagSet tag) {
        return tag instanceof WildcardTag any && any.text.equals("*");
    }

    public static boolean isNumeric(TagSet tag) {
        return tag instanceof NumericTag || tag instanceof ExtremeTag;
    }

    public TagSet union(List<TagSet> alternatives) {
        return alternatives.size() == 1 ? alternatives.get(0) : intern('|', new SetUnion(List.copyOf(alternatives)));
    }

    /** The union of a list's members. Their order counts only if one captures text, and is then CG-3's. */
    public TagSet list(List<TagSet> members) {
        for (int i = 0; i < members.size(); i++) {
            if (members.size() > 1 && members.get(i).captures()) {
                return intern(',', new SetUnion(TagOrder.tried(members), true));
            }
        }
        return union(members);
    }

    public TagSet product(List<TagSet> factors) {
        return factors.size() == 1 ? factors.get(0) : intern('+', new SetProduct(List.copyOf(factors)));
    }

    public TagSet exclusion(TagSet included, TagSet excluded) {
        return intern('-', new SetExclusion(included, excluded));
    }

    /** The set {@code $$list}, which unifies on a member of the list. */
    public TagSet unifiedMember(TagSet list) {
        return unified.computeIfAbsent(list, unused -> {
            List<TagSet> members = bindable(list);
            Object variable = variables.computeIfAbsent(new HashSet<>(members), key -> new Object());
            return add(new UnifiedMember(list, union(members), members, variable));
        });
    }

    /** The members that can recur: of {@code A - B} those of A, and of {@code A + B} none, as in CG-3. */
    private List<TagSet> bindable(TagSet list) {
        List<TagSet> members = new ArrayList<>();
        for (List<TagSet> tags : TagOrder.membersOf(list)) {
            if (tags.get(0) instanceof SetExclusion exclusion) {
                members.addAll(bindable(exclusion.included));
            } else if (tags.get(0).isListMember()) {
                members.add(product(tags));
            }
        }
        return members;
    }

    /** The set {@code &&set}, which unifies on the alternatives of the set. */
    public TagSet unifiedAlternative(TagSet set) {
        return intern('&', new UnifiedAlternative(set));
    }

    /** The distinct members of a list, or of all the lists in a union. */
    public static List<TagSet> members(TagSet set) {
        Set<TagSet> seen = new HashSet<>();
        List<TagSet> members = new ArrayList<>();
        Deque<TagSet> waiting = new ArrayDeque<>(List.of(set));
        while (!waiting.isEmpty()) {
            TagSet next = waiting.pop();
            if (seen.add(next) && !(next instanceof SetUnion)) {
                members.add(next);
            } else if (next instanceof SetUnion) {
                for (int i = next.operands.size() - 1; i >= 0; i--) {
                    if (!seen.contains(next.operands.get(i))) {
                        waiting.push(next.operands.get(i));
                    }
                }
            }
        }
        return members;
    }

    /** The tags of a member, in no order. */
    public static Set<TagSet> tagsOf(TagSet member) {
        return member instanceof SetProduct ? new HashSet<>(member.operands) : Set.of(member);
    }

    /** Gives the set a bit, as every set that a rule tests must have. */
    public TagSet indexed(TagSet set) {
        if (set.slot == TagSet.NO_SLOT) {
            set.slot = slots++;
            if (set.isDynamic() || set.captures()) {
                // The set may be evaluated by its definition, which is quicker if the larger parts have bits.
                for (TagSet operand : set.operands) {
                    if (!operand.operands.isEmpty() || !(operand instanceof PlainTag || operand.isDynamic())) {
                        indexed(operand);
                    }
                }
            }
        }
        return set;
    }

    /** Builds the index. It must be called once, after the last set has been given its bit. */
    public SetIndex index() {
        return new SetIndex(all, slots);
    }

    private TagSet intern(char operator, TagSet set) {
        var key = new IntArrayList(set.operands.size() + 1);
        key.add(operator);
        for (TagSet operand : set.operands) {
            key.add(operand.id);
        }
        TagSet known = compounds.putIfAbsent(key, set);
        return known != null ? known : add(set);
    }

    private TagSet add(TagSet set) {
        set.id = all.size();
        all.add(set);
        return set;
    }
}
