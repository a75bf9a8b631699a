package org.fsig.cg3;

import java.util.Locale;

/** The flags of {@code vislcg3}, which a command line or a grammar's {@code CMDARGS} may give. */
public enum Cg3Flag {
    HELP("h?", Kind.PROGRAM, "", "Show this help."),
    VERSION("V", Kind.PROGRAM, "", "Show the version."),
    MIN_BINARY_REVISION("", Kind.PROGRAM, "", "Show the number that CG-3 1.3.9 does, for configure scripts."),
    GRAMMAR("g", Kind.PROGRAM, "FILE", "The grammar: its source, or what this cg-comp made of it."),
    GRAMMAR_BIN("", Kind.PROGRAM, "FILE", "Also write the grammar as cg-comp does."),
    GRAMMAR_ONLY("", Kind.PROGRAM, "", "Check the grammar, and read no input."),
    STDIN("I", Kind.PROGRAM, "FILE", "Read this file."),
    STDOUT("O", Kind.PROGRAM, "FILE", "Write to this file."),
    STDERR("E", Kind.PROGRAM, "FILE", "Write messages to this file."),
    CODEPAGE_ALL("C", Kind.RUN, "NAME", "No effect, as in CG-3."),
    CODEPAGE_GRAMMAR("", Kind.RUN, "NAME", "No effect, as in CG-3."),
    CODEPAGE_INPUT("", Kind.RUN, "NAME", "No effect, as in CG-3."),
    CODEPAGE_OUTPUT("", Kind.RUN, "NAME", "No effect, as in CG-3."),
    DEBUG("d", Kind.RUN, "[N]", "No effect."),
    VERBOSE("v", Kind.RUN, "[N]", "No effect."),
    QUIET("", Kind.RUN, "", "Leave out warnings."),
    PREFIX("p", Kind.COMPILE, "CHARACTER", "The mapping prefix."),
    VISLCG_COMPAT("2", Kind.COMPILE, "", "Read a context's first NOT as NEGATE."),
    ORDERED("", Kind.RUN, "", "Keep readings apart whose tags differ in order."),
    UNSAFE("u", Kind.RUN, "", "Let rules remove a cohort's last reading."),
    SECTIONS("s", Kind.RUN, "RANGES", "Run these sections, as in 2-4,7. One number N means 1-N."),
    RULES("", Kind.RUN, "RANGES", "Run the rules on these lines."),
    RULE("", Kind.RUN, "NAME", "Run the rules with this name, or on this line."),
    NO_MAPPINGS("", Kind.RUN, "", "Skip MAP, ADD and REPLACE."),
    NO_CORRECTIONS("", Kind.RUN, "", "Skip SUBSTITUTE and APPEND."),
    NO_BEFORE_SECTIONS("", Kind.RUN, "", "Skip the rules before the sections."),
    NO_SECTIONS("", Kind.RUN, "", "Skip the sections."),
    NO_AFTER_SECTIONS("", Kind.RUN, "", "Skip the rules after the sections."),
    SINGLE_RUN("", Kind.RUN, "", "Sweep each section once."),
    MAX_RUNS("", Kind.RUN, "N", "Sweep each section at most N times."),
    NO_MAGIC_READINGS("", Kind.RUN, "", "Keep rules off cohorts that have no reading."),
    NO_PASS_ORIGIN("o", Kind.RUN, "", "Keep contexts from passing their rule's target."),
    ALWAYS_SPAN("", Kind.RUN, "", "Let every scan enter other windows."),
    NUM_WINDOWS("", Kind.RUN, "N", "The windows that contexts reach on either side. Default: 2."),
    SOFT_LIMIT("", Kind.RUN, "N", "The length from which soft delimiters end a window. Default: 300."),
    HARD_LIMIT("", Kind.RUN, "N", "The greatest length of a window. Default: 500."),
    TEXT_DELIMIT("T", Kind.RUN, "[PATTERN]", "End a window at a line of text that matches. Default: /^<\\/s/r."),
    DEP_DELIMIT("D", Kind.RUN, "[N]", "End windows where the input's word numbers fall, or leap by over N (10)."),
    DEP_ALLOW_LOOPS("", Kind.RUN, "", "Let dependency links run in circles."),
    DEP_ABSOLUTE("", Kind.RUN, "", "Number words through the whole input."),
    DEP_ORIGINAL("", Kind.RUN, "", "Keep the input's dependency tags too."),
    TRACE("t", Kind.RUN, "[RULE]", "Show the rules that touched each reading. Stopping at a RULE is refused."),
    TRACE_NAME_ONLY("", Kind.RUN, "", "Trace, with no line for a rule that has a name."),
    TRACE_NO_REMOVED("", Kind.RUN, "", "Trace, without what was removed."),
    UNICODE_TAGS("", Kind.RUN, "", "Write dependency links with an arrow."),
    UNIQUE_TAGS("", Kind.RUN, "", "Write each tag of a reading once."),
    SPLIT_MAPPINGS("", Kind.RUN, "", "Write a reading for each mapping tag."),
    SHOW_END_TAGS("e", Kind.RUN, "", "Write the tag <<<."),
    NO_BREAK("B", Kind.RUN, "", "Write no blank line after a window."),
    GRAMMAR_OUT(""),
    TRACE_ENCL(""),
    DELETED(""),
    DRY_RUN(""),
    STATISTICS("S"),
    OPTIMIZE_UNSAFE("Z"),
    OPTIMIZE_SAFE("z"),
    DEP_NO_CROSSING(""),
    SHOW_UNUSED_SETS(""),
    SHOW_TAGS(""),
    SHOW_TAG_HASHES(""),
    SHOW_SET_HASHES(""),
    DUMP_AST("");

    /** The flag's short forms. */
    public final String letters;

    public final Kind kind;

    /** The name of the flag's value: empty if it has none, and in square brackets if it may be left out. */
    public final String value;

    public final String description;

    Cg3Flag(String letters, Kind kind, String value, String description) {
        this.letters = letters;
        this.kind = kind;
        this.value = value;
        this.description = description;
    }

    Cg3Flag(String letters) {
        this(letters, Kind.REFUSED, "", "Not supported.");
    }

    /** The long form, such as {@code --num-windows}. */
    @Override
    public String toString() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What a flag acts on. */
    public enum Kind {
        /** The program's files and messages. A grammar cannot give such a flag. */
        PROGRAM,
        /** The reading of the grammar, so a compiled grammar keeps the flag. */
        COMPILE,
        RUN,
        REFUSED
    }
}
