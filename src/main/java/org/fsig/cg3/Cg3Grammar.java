package org.fsig.cg3;

import java.util.List;
import org.fsig.cg3.rules.Cg3Rule;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.sets.SetIndex;
import org.fsig.cg3.sets.TagLines;

/** A CG-3 grammar that is ready to run. Threads may share it. */
public final class Cg3Grammar {
    final Declarations declarations;
    final Sections sections;
    final RuleIndex index;
    final TagLines lines;
    private final SetIndex sets;
    private final int fingerprint;

    /** Assembles a grammar. The fingerprint is a hash of its source. */
    public Cg3Grammar(Declarations declarations, Sections sections, SetIndex sets, int fingerprint) {
        this(declarations, sections, sets, fingerprint, TagLines.USUAL_CAPACITY, true);
    }

    private Cg3Grammar(
            Declarations declarations,
            Sections sections,
            SetIndex sets,
            int fingerprint,
            int capacity,
            boolean indexed) {
        this.declarations = declarations;
        this.sections = sections;
        this.sets = sets;
        this.fingerprint = fingerprint;
        index = new RuleIndex(sections.all(), sets.slots(), indexed);
        lines = new TagLines(sets, declarations.mappingPrefix(), capacity);
    }

    /** Copies this grammar with a tiny cache and no rule index: the slow, obvious way to the same results. */
    Cg3Grammar unoptimised() {
        return new Cg3Grammar(declarations, sections, sets, fingerprint, 16, false);
    }

    /** Whether each window can be worked on by itself, and so on any thread. */
    public boolean hasIndependentWindows() {
        return !flags().has(Cg3Flag.SHOW_END_TAGS)
                && declarations.traits().stream().allMatch(trait -> trait == Declarations.Trait.BAG_OF_TAGS);
    }

    /** The flags that the grammar was read with, and those of its {@code CMDARGS}. */
    public Cg3Flags flags() {
        return declarations.flags();
    }

    /** The rules that run, in order. */
    public List<RuleHead> rules() {
        return sections.all().stream().map(Cg3Rule::head).toList();
    }

    /** A hash of the grammar's source. */
    public int fingerprint() {
        return fingerprint;
    }

    int slots() {
        return sets.slots();
    }
}
