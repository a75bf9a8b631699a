package org.fsig.document;

/** The names of the {@linkplain Word#fields fields} that the formats use. JSON Lines shows them to users. */
public final class Fields {
    // The columns of CoNLL-U that are no part of a reading.
    public static final String XPOS = "xpos";

    public static final String DEPS = "deps";
    public static final String MISC = "misc";

    /** The {@linkplain Word#confidence confidence}, as a decimal number. */
    public static final String CONFIDENCE = "confidence";

    /** A HEAD column that is no number, and so no {@link Link}. */
    public static final String HEAD = "head";

    /** Columns 3 to 10 of the range line that the word starts, tab-separated, without the spacing. */
    public static final String RANGE_COLUMNS = "rangeColumns";

    /** The lines of the empty nodes before the first word, or after any word. */
    public static final String EMPTY_BEFORE = "emptyBefore";

    public static final String EMPTY_AFTER = "emptyAfter";

    /** What follows the form on the line of a CG cohort. */
    public static final String COHORT_TAGS = "cohortTags";

    /** The {@code [[...]]} before an Apertium unit, with its brackets. */
    public static final String WORD_BLANK = "wordBlank";

    /** The word lay between Apertium's units, and was spelt so. */
    public static final String IN_BLANK = "inBlank";

    /** Present if an Apertium unit had no surface form. */
    public static final String NO_SURFACE = "noSurface";

    /** Present if fixed tails of Apertium lemmas came after the tags. It lists those that hold a second {@code #}. */
    public static final String TAIL_LAST = "tailLast";

    /** Present if an Apertium unit had an {@code @} with no backslash in its form or a lemma. */
    public static final String BARE_AT = "bareAt";

    /** Present on a full stop that Apertium's deformatter added, and that was never in the text. */
    public static final String ADDED = "added";

    /** The blank after an Apertium unit, as it was spelt, if other formats could not give it back. */
    public static final String APERTIUM_BLANK = "apertiumBlank";

    private Fields() {}
}
