package org.fsig.regex;

import org.fsig.regex.RegexNode.Anchor;

/** A step of a {@link RegexProgram}. Only the program's constructor changes it. */
final class Instruction {
    /** What an instruction does before the match goes on to {@link #next}. */
    enum Code {
        /** Reads the character {@link #value}. */
        CHARACTER,
        /** Reads one of the {@link #characters}. */
        CLASS,
        /** Reads characters whose full case folding is the {@link #text}. */
        FOLDED,
        /** Goes on to {@link #next}, and if that fails to {@link #other}. */
        SPLIT,
        /** Stores the position in the register {@link #value}. */
        SAVE,
        /** Ends the group whose registers start at {@link #value}. */
        CLOSE,
        /** Leaves a loop for {@link #other} if nothing was read since the register {@link #value} was saved. */
        LEAVE_IF_EMPTY,
        ANCHOR,
        /** Reads again the group whose registers start at {@link #value}; in any case if {@link #flag} is set. */
        BACK_REFERENCE,
        /** Reads the first match of {@link #other}. */
        ATOMIC,
        /** Needs a match of {@link #other} from here; or none, if {@link #flag} is set. */
        LOOK_AHEAD,
        /** The same for a match of at most {@link #value} UTF-16 units that ends here. */
        LOOK_BEHIND,
        /** Ends the program, or the part that {@link #other} of another instruction starts. */
        ACCEPT
    }

    final Code code;

    /** The index in the program. */
    final int number;

    Instruction next = this;
    Instruction other = this;
    int value;
    boolean flag;
    String text = "";
    CharClass characters = CharClass.ANY;
    Anchor anchor = Anchor.TEXT_START;

    /** The {@linkplain Outline#bitOf bits} of what can be next in the text if a match goes on from here. */
    int firsts = -1;

    /** For a split: whether a second visit at one position must fail as the first did. */
    boolean failsAlike;

    Instruction(Code code, int number) {
        this.code = code;
        this.number = number;
    }
}
