package org.fsig.cg3;

import java.util.ArrayList;
import java.util.List;
import org.fsig.cg3.rules.Cg3Rule;

/**
 * A grammar's rules, in the groups that its headers make.
 *
 * @param before the rules that run once, first
 * @param main the sections, each of which is repeated together with those before it
 * @param after the rules that run once, last
 */
public record Sections(List<Cg3Rule> before, List<List<Cg3Rule>> main, List<Cg3Rule> after) {
    /** All rules, in the order in which they first run. */
    List<Cg3Rule> all() {
        List<Cg3Rule> all = new ArrayList<>(before);
        main.forEach(all::addAll);
        all.addAll(after);
        return all;
    }
}
