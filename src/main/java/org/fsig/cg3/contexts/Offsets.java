package org.fsig.cg3.contexts;

/** A range of positions relative to a rule's target. Both ends are included. */
public record Offsets(int low, int high) {
    /** The offset that stands for any distance. */
    public static final int FAR = 1 << 20;

    public static final Offsets TARGET = new Offsets(0, 0);
    static final Offsets ANYWHERE = new Offsets(-FAR, FAR);

    /** The offsets at which a step can end if it moves by a distance from {@code min} to {@code max}. */
    Offsets plus(int min, int max) {
        return new Offsets(
                low == -FAR || min == -FAR ? -FAR : Math.max(-FAR, Math.min(FAR, low + min)),
                high == FAR || max == FAR ? FAR : Math.max(-FAR, Math.min(FAR, high + max)));
    }
}
