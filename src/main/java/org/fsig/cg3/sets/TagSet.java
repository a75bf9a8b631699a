package org.fsig.cg3.sets;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A condition on one reading. Instances come from a {@link SetTable}, which makes equal sets identical. */
public abstract class TagSet {
    /** The slot of a set that has no bit of its own, and is evaluated each time. */
    public static final int NO_SLOT = -1;

    final List<TagSet> operands;

    /** The set's number in the table. Operands have lower numbers. */
    int id;

    int slot = NO_SLOT;

    /** The text of a single tag with its flags, or else the empty string. */
    String written = "";

    private final boolean dynamic;
    private final boolean binds;
    private final boolean captures;
    private final boolean unifies;

    /**
     * Creates a set from its operands.
     *
     * @param dynamic whether more than the reading's own tags decides a match
     * @param binds whether the set reads or sets unification variables, or reads captured text
     * @param captures whether a match captures text
     */
    TagSet(List<TagSet> operands, boolean dynamic, boolean binds, boolean captures) {
        this.operands = operands;
        boolean unified = this instanceof UnifiedMember || this instanceof UnifiedAlternative;
        for (TagSet operand : operands) {
            unified |= operand.unifies;
            dynamic |= operand.dynamic;
            binds |= operand.binds;
            captures |= operand.captures;
        }
        this.dynamic = dynamic;
        this.binds = binds;
        this.captures = captures;
        unifies = unified;
    }

    TagSet(List<TagSet> operands) {
        this(operands, false, false, false);
    }

    /** Whether the reading is in the set. A match may add to the state's bindings; a failure leaves them alone. */
    public final boolean matches(TagLine line, MatchState state) {
        if (slot != NO_SLOT) {
            if (!line.mayMatch(slot)) {
                return false;
            }
            if (isDecidedByBit(state)) {
                return true;
            }
        }
        Bindings before = state.bindings;
        boolean matches = evaluate(line, state);
        if (!matches) {
            state.bindings = before;
        }
        return matches;
    }

    /** Matches the set as a part of another. What it captures before it fails then stays captured, as in CG-3. */
    final boolean matchesAsPart(TagLine line, MatchState state) {
        return (captures && state.capturing && !unifies && !operands.isEmpty())
                ? evaluate(line, state)
                : matches(line, state);
    }

    /** Whether a reading with the set's bit is sure to match, and matching it has no effect that the rule needs. */
    public final boolean isDecidedByBit(MatchState state) {
        return !dynamic && !(captures && state.capturing);
    }

    /** The set's bit in {@link TagLine#bits}. A reading without that bit never matches. */
    public final int slot() {
        return slot;
    }

    public final boolean isDynamic() {
        return dynamic;
    }

    public final boolean binds() {
        return binds;
    }

    /** Whether the set has {@code $$} or {@code &&} in it. */
    public final boolean unifies() {
        return unifies;
    }

    public final boolean captures() {
        return captures;
    }

    /** Whether the set is a single tag that matches the name of a variable or a relation. It may capture text. */
    public boolean matchesName(String name, MatchState state) {
        return false;
    }
    /** Matches by the definition of the set. */
    abstract boolean evaluate(TagLine line, MatchState state);

    /** Appends the tags that the set stands for where a rule adds it to a reading. */
    public void spell(MatchState state, List<String> tags) {
        for (TagSet operand : operands) {
            operand.spell(state, tags);
        }
    }

    /** Appends the tags that the set stands for where a rule takes it out of this reading. */
    public void spellIn(TagLine line, MatchState state, List<String> tags) {
        spell(state, tags);
    }

    /** The landmark that the set requires a reading to be at, or null. */
    public @Nullable Landmark landmark() {
        return null;
    }

    /** Whether the set is a tag, or tags in brackets, and so can be added to a reading. */
    public boolean isListMember() {
        return true;
    }

    /** The set's tag if that is the same wherever it is used, or else null. */
    public @Nullable String fixedText() {
        return null;
    }
}
