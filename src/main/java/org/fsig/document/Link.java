package org.fsig.document;

/**
 * A word's place in a dependency tree. The head that an input gives may lie outside its sentence.
 *
 * @param head the number of the head word, from 1; or {@link #ROOT}, or {@link #NO_HEAD}
 * @param relation the relation to the head with its subtype, such as {@code nsubj:pass}; empty if none is known
 */
public record Link(int head, String relation) {
    public static final int ROOT = 0;
    public static final int NO_HEAD = -1;
    public static final Link NONE = new Link(NO_HEAD, "");

    /** The link that two columns spell. A head that is no plain number counts as none. */
    public static Link parse(String head, String relation) {
        boolean isNumber = !head.isEmpty() && head.length() <= 9 && (head.charAt(0) != '0' || head.length() == 1);
        for (int i = 0; i < head.length() && isNumber; i++) {
            isNumber = head.charAt(i) >= '0' && head.charAt(i) <= '9';
        }
        return new Link(isNumber ? Integer.parseInt(head) : NO_HEAD, relation);
    }

    public boolean hasHead() {
        return head != NO_HEAD;
    }

    /** Whether it has neither a head nor a relation. */
    public boolean isEmpty() {
        return !hasHead() && relation.isEmpty();
    }

    /** Whether the head is the root or one of so many words. */
    public boolean isWithin(int wordCount) {
        return hasHead() && head <= wordCount;
    }

    public Link withHead(int newHead) {
        return new Link(newHead, relation);
    }

    /** The relation without its subtype. */
    public String universalRelation() {
        int colon = relation.indexOf(':');
        return colon < 0 ? relation : relation.substring(0, colon);
    }
}
