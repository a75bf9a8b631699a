package org.fsig.cg3.rules;

import java.util.EnumSet;
import java.util.Set;
import org.fsig.base.Place;
import org.fsig.cg3.sets.TagSet;
import org.fsig.cg3.window.Store;
import org.jspecify.annotations.Nullable;

/**
 * The start of a rule, before its target.
 *
 * @param number the rule's index among all the grammar's rules, in the order of the source
 * @param keyword the keyword as a trace prints it, such as {@code SELECT} or {@code ADDCOHORT-AFTER}
 * @param name what follows the keyword's colon, or else empty
 * @param form the word form that the rule is limited to
 * @param part the subreading that the rule works on, as {@link LiveReading#part} takes it
 */
public record RuleHead(
        Place place,
        int number,
        String keyword,
        String name,
        @Nullable TagSet form,
        Set<RuleFlag> flags,
        int part) {
    public boolean has(RuleFlag flag) {
        return flags.contains(flag);
    }

    /** The rule's label in a trace, as in {@code SELECT:12:name}. */
    public String label() {
        return keyword + ":" + place.line() + (name.isEmpty() ? "" : ":" + name);
    }

    public RuleHead withKeyword(String newKeyword) {
        return new RuleHead(place, number, newKeyword, name, form, flags, part);
    }

    /** A new set of the stores of removed readings that all the rule's contexts look at. */
    public Set<Store> visibleStores() {
        Set<Store> stores = EnumSet.noneOf(Store.class);
        if (has(RuleFlag.LOOKDELETED)) {
            stores.add(Store.DELETED);
        }
        if (has(RuleFlag.LOOKDELAYED)) {
            stores.add(Store.DELAYED);
        }
        if (has(RuleFlag.LOOKIGNORED)) {
            stores.add(Store.IGNORED);
        }
        return stores;
    }

    /** Where the rule puts the readings that it removes, or looks for those that it restores. */
    public Store store() {
        return has(RuleFlag.DELAYED) ? Store.DELAYED : has(RuleFlag.IGNORED) ? Store.IGNORED : Store.DELETED;
    }
}
