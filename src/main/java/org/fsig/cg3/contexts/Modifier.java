package org.fsig.cg3.contexts;

/** The letters and words that change how one step of a context works. */
public enum Modifier {
    /** {@code C}: all readings must match. */
    CAREFUL,
    NOT,
    /** {@code S}: the cohort that the step starts from is tested too. */
    SELF,
    /** {@code N}: together with {@code S}, the step has no barrier. */
    NO_BARRIER,
    /** {@code *}: the step scans up to the first match. */
    SCAN,
    /** {@code **}: a scan that goes on if what is linked to it fails. */
    SCAN_ALL,
    /** {@code @}: the position is counted from an edge of the window. */
    ABSOLUTE,
    /** {@code <} or {@code W}: the step may enter earlier windows. */
    SPAN_LEFT,
    /** {@code >} or {@code W}: the step may enter later windows. */
    SPAN_RIGHT,
    /** The scan may enter other windows only once it has started in its own, as under {@code --always-span}. */
    START_IN_WINDOW,
    /** {@code X}: the matched cohort becomes the mark. */
    SET_MARK,
    /** {@code A}: the rule acts on the matched cohort. */
    ATTACH,
    /** {@code w}: the matched cohort is the one that the context finds. */
    CHOOSE,
    /** {@code O}: the chain may not pass its origin. */
    NO_PASS_ORIGIN,
    /** {@code o}: the chain may pass its origin again. */
    PASS_ORIGIN,
    /** {@code l}: only relatives on the left count. */
    LEFT,
    /** {@code r}: only relatives on the right count. */
    RIGHT,
    /** {@code ll}: the relatives are tried from the left. Despite its manual, CG-3 tries them all. */
    LEFTMOST,
    /** {@code rr}: the relatives are tried from the right. */
    RIGHTMOST,
    ALL,
    NONE
}
