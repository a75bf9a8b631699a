package org.fsig.base;

import java.util.List;

/**
 * What each word of a grammar file is, as an editor needs to know. It is made from the tokens alone, so a half-typed
 * file has one too.
 *
 * @param marks in the order of the text. None overlaps another, or runs over a line break
 */
public record Markup(List<Mark> marks) {
    /** What a word is. */
    public enum Role {
        COMMENT,
        KEYWORD,
        OPERATOR,
        NUMBER,
        /** A form or a lemma. */
        TEXT,
        REGEX,
        /** The name of a file that is included. */
        INCLUDE,
        /** The name of any other file. */
        FILE,
        /** A name that is a definition's if there is one, and otherwise a tag. */
        NAME,
        TAG,
        /** A parameter or a variable. Its name is unique within the file. */
        PARAMETER,
        /** The label of a rule. */
        LABEL,
        SECTION
    }

    /**
     * A word. Offsets count chars, and ends are exclusive.
     *
     * @param name what the word refers to, with quotes and escapes undone
     * @param statementStart if the word declares its name, the start of the statement that does; otherwise -1
     */
    public record Mark(Role role, String name, int start, int end, int statementStart, int statementEnd) {
        public Mark(Role role, String name, int start, int end) {
            this(role, name, start, end, -1, -1);
        }

        public Mark declaredBy(int from, int to) {
            return new Mark(role, name, start, end, from, Math.max(to, end));
        }

        public boolean declares() {
            return statementStart >= 0;
        }
    }
}
