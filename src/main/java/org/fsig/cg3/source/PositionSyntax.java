package org.fsig.cg3.source;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.fsig.cg3.contexts.Condition;
import org.fsig.cg3.contexts.Modifier;
import org.fsig.cg3.contexts.Relatives;
import org.fsig.cg3.sets.Landmark;
import org.fsig.cg3.window.LiveReading;
import org.fsig.cg3.window.Store;
import org.jspecify.annotations.Nullable;

/**
 * A position such as {@code *-1C/1}, taken apart. Its letters may come in any order. Nothing changes it once it is
 * read.
 */
final class PositionSyntax {
    static final PositionSyntax NEXT = new PositionSyntax(1);

    private static final String LETTERS = "CSN@<>XAwOo";
    private static final List<Modifier> MEANINGS = List.of(
            Modifier.CAREFUL,
            Modifier.SELF,
            Modifier.NO_BARRIER,
            Modifier.ABSOLUTE,
            Modifier.SPAN_LEFT,
            Modifier.SPAN_RIGHT,
            Modifier.SET_MARK,
            Modifier.ATTACH,
            Modifier.CHOOSE,
            Modifier.NO_PASS_ORIGIN,
            Modifier.PASS_ORIGIN);
    private static final int FARTHEST = 100_000;

    final EnumSet<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    int offset;
    int part;
    Condition.Pool pool = Condition.Pool.LIVE;
    final Set<Store> stores = EnumSet.noneOf(Store.class);

    /** Whether the position is {@code B}, the bag of tags. */
    boolean bag;

    /** Whether the position has {@code f}, by which the test also holds carefully without its numeric tags. */
    boolean branches;

    /** Whether the position is {@code ?}, which a template leaves to its users to fill in. */
    boolean open;

    Relatives.@Nullable Kin kin;

    @Nullable
    String relation;

    /** The bracket that the position names: {@link Landmark#LEFT}, {@link Landmark#RIGHT} or null. */
    @Nullable
    Landmark bracket;

    @Nullable
    Landmark jump;

    private PositionSyntax(int offset) {
        this.offset = offset;
    }

    /** Parses a position, or throws {@link IllegalArgumentException} with a message for the grammar's writer. */
    static PositionSyntax parse(String text) {
        var position = new PositionSyntax(0);
        int relation = text.indexOf("r:");
        int slash = relation >= 0 ? -1 : text.indexOf('/');
        String letters = text.substring(0, relation >= 0 ? relation : slash >= 0 ? slash : text.length());
        for (int at = 0; at < letters.length(); ) {
            at += position.read(letters, at, text);
        }
        position.offset *= letters.contains("-") ? -1 : 1;
        position.relation = relation < 0 ? null : text.substring(relation + 2);
        position.part = slash < 0 ? 0 : parsePart(text.substring(slash + 1));
        if (position.bag && !letters.matches("[BW<>]+")) {
            throw new IllegalArgumentException("'" + text + "' is no position; B goes only with W, < or >");
        }
        if (position.kin != null && position.offset != 0) {
            throw new IllegalArgumentException(
                    "'" + text + "' has both a number and a dependency letter; leave one out");
        }
        return position;
    }

    /** The number of a subreading, or {@code *}. */
    static int parsePart(String text) {
        try {
            return text.equals("*") ? LiveReading.ALL_PARTS : Short.parseShort(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "'" + text + "' is no subreading; write a number such as 1 or -1, or *", e);
        }
    }

    /** Reads the modifier at an index of the letters, and returns how many characters it has. */
    private int read(String letters, int at, String text) {
        char c = letters.charAt(at);
        boolean doubled = at + 1 < letters.length() && letters.charAt(at + 1) == c;
        switch (c) {
            case '*' -> modifiers.add(modifiers.remove(Modifier.SCAN) ? Modifier.SCAN_ALL : Modifier.SCAN);
            case 'W' -> modifiers.addAll(List.of(Modifier.SPAN_LEFT, Modifier.SPAN_RIGHT));
            case 'p' -> kin = kin == Relatives.Kin.PARENT ? Relatives.Kin.ANCESTORS : Relatives.Kin.PARENT;
            case 'c' -> kin = kin == Relatives.Kin.CHILDREN ? Relatives.Kin.DESCENDANTS : Relatives.Kin.CHILDREN;
            case 's' -> kin = Relatives.Kin.SIBLINGS;
            case 'l', 'r' -> {
                modifiers.add(
                        c == 'l'
                                ? doubled ? Modifier.LEFTMOST : Modifier.LEFT
                                : doubled ? Modifier.RIGHTMOST : Modifier.RIGHT);
                return doubled ? 2 : 1;
            }
            case 'L', 'R' -> bracket = c == 'L' ? Landmark.LEFT : Landmark.RIGHT;
            case 'D' -> stores.add(Store.DELETED);
            case 'd' -> stores.add(Store.DELAYED);
            case 'I' -> stores.add(Store.IGNORED);
            case 'B' -> bag = true;
            case 'f' -> branches = true;
            case 'T', 't' -> pool = c == 'T' ? Condition.Pool.TARGET : Condition.Pool.OTHERS;
            case 'x' -> jump = Landmark.MARK;
            case 'j' -> {
                return 1 + readJump(letters.substring(at + 1), text);
            }
            case '?' -> open = true;
            case '-' -> {}

            default -> readDigitOrModifier(c, text);
        }
        return 1;
    }

    private void readDigitOrModifier(char c, String text) {
        if (c >= '0' && c <= '9') {
            offset = Math.min(FARTHEST, 10 * offset + c - '0');
        } else if (LETTERS.indexOf(c) >= 0) {
            modifiers.add(MEANINGS.get(LETTERS.indexOf(c)));
        } else {
            throw new IllegalArgumentException(
                    "'" + text + "' is no position; a context starts with one such as 1, -1C or *1, and then a space");
        }
    }

    private int readJump(String rest, String text) {
        int length = rest.startsWith("C") ? 2 : 1;
        String name = rest.substring(0, Math.min(length, rest.length()));
        jump = switch (name) {
            case "M" -> Landmark.MARK;
            case "A" -> Landmark.ATTACHTO;
            case "T" -> Landmark.TARGET;
            default -> Landmark.of("_" + name + "_");
        };
        if (jump == null) {
            throw new IllegalArgumentException("'" + text + "' is no jump; write jM, jA, jT, or jC1 to jC9");
        }
        return length;
    }

    boolean scans() {
        return modifiers.contains(Modifier.SCAN) || modifiers.contains(Modifier.SCAN_ALL);
    }

    boolean followsLinks() {
        return kin != null || relation != null;
    }

    /** Copies this position with one more modifier. */
    PositionSyntax with(Modifier modifier) {
        PositionSyntax copy = at(offset);
        copy.modifiers.add(modifier);
        return copy;
    }

    /** Copies this position without a modifier. */
    PositionSyntax without(Modifier modifier) {
        PositionSyntax copy = at(offset);
        copy.modifiers.remove(modifier);
        return copy;
    }

    /** Copies this position with another offset. */
    PositionSyntax at(int newOffset) {
        var copy = new PositionSyntax(newOffset);
        copy.modifiers.addAll(modifiers);
        copy.part = part;
        copy.pool = pool;
        copy.stores.addAll(stores);
        copy.bag = bag;
        copy.branches = branches;
        copy.open = open;
        copy.kin = kin;
        copy.relation = relation;
        copy.bracket = bracket;
        copy.jump = jump;
        return copy;
    }
}
