package org.fsig.cg3;

import java.util.Arrays;
import java.util.List;
import org.fsig.base.Bits;
import org.fsig.cg3.limits.RunawayException;
import org.fsig.cg3.rules.Cg3Rule;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleFlag;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.SetMasks;
import org.fsig.cg3.window.Window;
import org.jspecify.annotations.Nullable;

/** Tries a range of rules on a window, rule by rule and from left to right, leaving out what would do nothing. */
final class Sweeper {
    private final RuleIndex index;
    private final Editor editor;
    private final SetMasks masks;

    /** A bit for each rule, which is clear while the masks leave it no position. */
    private final long[] awake;

    /** The value of {@link #changes} when each rule last ended. */
    private final int[] endedAt;

    /**
     * For each rule, the position from which on it has been tried since its last change. Until the text changes again,
     * CG-3 does not try it there, even if a variable has changed.
     */
    private final int[] settledFrom;

    /**
     * Whether some rule {@linkplain Cg3Rule#changesQuietly changes the text quietly}. Only then can a rule wake while
     * it is settled, so only then must the rules that are passed over be noted as tried.
     */
    private final boolean settlesSleepers;

    private int changes;

    /** The cohorts in the order that {@link #settledFrom} refers to, if quiet changes may have come since. */
    private List<Cohort> settledOrder = List.of();

    /** The value of {@link #changes} for which {@link #settledOrder} holds. */
    private int orderedAt = -1;

    /** The rule that is running, or that last asked for another sweep. */
    @Nullable
    Cg3Rule culprit;

    Sweeper(Cg3Grammar grammar, Editor editor) {
        index = grammar.index;
        this.editor = editor;
        masks = new SetMasks(grammar.slots());
        awake = new long[(index.rules.length >>> 6) + 1];
        endedAt = new int[index.rules.length];
        settledFrom = new int[index.rules.length];
        settlesSleepers = Arrays.stream(index.rules).anyMatch(Cg3Rule::changesQuietly);
    }

    /** Prepares to sweep a window. It must be called again whenever the window's enclosures have changed. */
    void start(Window window) {
        window.watchWith(masks);
        if (++changes > Integer.MAX_VALUE / 2) {
            Arrays.fill(endedAt, 0);
            changes = 1;
            orderedAt = -1;
        }
    }

    /**
     * Runs the rules from one number up to another, but stops if one of them cuts the window short.
     *
     * @return whether the rules ask for another sweep
     */
    boolean sweep(Window window, int from, int to, Pass pass) {
        editor.sweepRequested = false;
        wake();
        int jumps = 0;
        for (int r = passSleepers(from, to); r < to; r = passSleepers(r + 1, to)) {
            long candidates = candidates(r);
            if (candidates == 0) {
                awake[r >>> 6] &= ~(1L << r);
                settle(r, r + 1);
            } else if (limit(r) > 0) {
                run(r, window, candidates, pass);
                if (!editor.cutOff.isEmpty()) {
                    break;
                }
                if (editor.jump != Editor.NO_JUMP) {
                    culprit = index.rules[r];
                    int next = firstFrom(editor.jump, from, to);
                    // CG-3 ignores a jump into a section that is not running.
                    r = next == to && firstFrom(editor.jump, to, index.rules.length) < index.rules.length
                            ? r
                            : next - 1;
                    editor.jump = Editor.NO_JUMP;
                    RunawayException.check(++jumps, Cg3Rule.MAX_ROUNDS, "jumps");
                }
            }
        }
        return editor.sweepRequested;
    }

    /** The first rule of a range that stands at or after a place in the source, or the end of the range. */
    private int firstFrom(int number, int from, int to) {
        int r = from;
        while (r < to && index.rules[r].head().number() < number) {
            r++;
        }
        return r;
    }

    /** The position before which a rule must be tried. */
    private int limit(int rule) {
        return endedAt[rule] == changes ? settledFrom[rule] : Integer.MAX_VALUE;
    }

    private long candidates(int rule) {
        return index.enabled ? index.candidates(rule, masks) : -1;
    }

    private int passSleepers(int from, int to) {
        int next = nextAwake(from);
        settle(from, Math.min(next, to));
        return next;
    }

    private void settle(int from, int to) {
        if (settlesSleepers && from < to) {
            Arrays.fill(endedAt, from, to, changes);
            Arrays.fill(settledFrom, from, to, 0);
        }
    }

    private int nextAwake(int from) {
        int word = from >>> 6;
        long rest = awake[word] & (-1L << from);
        while (rest == 0) {
            if (++word == awake.length) {
                return Integer.MAX_VALUE;
            }
            rest = awake[word];
        }
        return (word << 6) + Bits.lowest(rest);
    }

    private void run(int r, Window window, long candidates, Pass pass) {
        Cg3Rule rule = index.rules[r];
        if (pass != Pass.ONLY && rule.isFinal() != (pass == Pass.FINAL)) {
            return;
        }
        try {
            boolean changed = runOnce(r, window, candidates);
            for (int round = 1; changed && rule.head().has(RuleFlag.REPEAT) && !editor.isInterrupted(); round++) {
                RunawayException.check(round, Cg3Rule.MAX_ROUNDS, "rounds of changes");
                changed = runOnce(r, window, candidates(r));
            }
        } catch (RunawayException e) {
            culprit = rule;
            throw e;
        }
    }

    private boolean runOnce(int r, Window window, long firstCandidates) {
        Cg3Rule rule = index.rules[r];
        int limit = limit(r);
        boolean changed = false;
        settledFrom[r] = 0;
        if (rule.changesQuietly() && orderedAt != changes) {
            settledOrder = window.cohorts();
            orderedAt = changes;
        }
        if (rule.rearranges()) {
            changed = runOnEach(rule, window);
            settledFrom[r] = changed && rule.reopensRules() ? Integer.MAX_VALUE : 0;
        }
        long candidates = rule.rearranges() ? 0 : firstCandidates;
        for (int position = 1; candidates != 0; position++) {
            position += Long.numberOfTrailingZeros(Long.rotateRight(candidates, position));
            if (position >= window.size() || (position >= limit && orderedAt != changes)) {
                break;
            }
            Cohort cohort = window.get(position);
            if (limit != Integer.MAX_VALUE && orderedAt == changes && settledOrder.indexOf(cohort) >= limit) {
                continue;
            }
            int size = window.size();
            if (rule.apply(cohort, editor)) {
                changed = true;
                limit = Integer.MAX_VALUE;
                noteChange(rule);
                if (editor.isInterrupted()) {
                    settledFrom[r] = Integer.MAX_VALUE;
                    break;
                }
                // What took the place of a removed cohort is not tried, or a split could go on for ever.
                position = cohort.isInWindow() ? cohort.position() : position + Math.max(-1, window.size() - size);
                settledFrom[r] = rule.reopensRules() || editor.touched ? position + 1 : 0;
                editor.touched = false;
                candidates = candidates(r);
            } else if (editor.touched) {
                editor.touched = false;
                changes++;
                limit = Integer.MAX_VALUE;
                settledFrom[r] = position + 1;
            }
        }
        endedAt[r] = editor.postponed ? 0 : changes;
        editor.postponed = false;
        return changed;
    }

    /** Tries a rule that moves cohorts once on each, in the order that they had before. */
    private boolean runOnEach(Cg3Rule rule, Window window) {
        boolean changed = false;
        for (Cohort cohort : window.cohorts().subList(1, window.size())) {
            if (!editor.isInterrupted() && cohort.isInWindow() && rule.apply(cohort, editor)) {
                changed = true;
                noteChange(rule);
            }
        }
        return changed;
    }

    private void noteChange(Cg3Rule rule) {
        if (rule.reopensRules() || editor.touched) {
            changes++;
        }
        if (rule.iterates()) {
            editor.sweepRequested = true;
            culprit = rule;
        } else if (editor.sweepRequested && culprit == null) {
            culprit = rule;
        }
        wake();
    }

    private void wake() {
        if (masks.reshaped) {
            index.findPossible(masks, awake);
        }
        for (int word = 0; masks.anyGrown && word < masks.grown.length; word++) {
            for (long rest = masks.reshaped ? 0 : masks.grown[word]; rest != 0; rest &= rest - 1) {
                for (int rule : index.watchers((word << 6) + Bits.lowest(rest))) {
                    awake[rule >>> 6] |= 1L << rule;
                }
            }
            masks.grown[word] = 0;
        }
        masks.reshaped = false;
        masks.anyGrown = false;
    }

    /** The passes over a window, which differ in whether rules with {@code ENCL_FINAL} run. */
    enum Pass {
        /** The one pass over a window without enclosures. */
        ONLY,
        /** A pass while enclosures are being brought back. */
        PARTIAL,
        /** The pass after all enclosures are back. */
        FINAL
    }
}
