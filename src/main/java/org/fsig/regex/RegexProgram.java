package org.fsig.regex;

import static org.fsig.regex.RegexNode.UNBOUNDED;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.fsig.regex.Instruction.Code;

/** An expression compiled for the {@link Backtracker}, with its counted repetitions written out. Immutable. */
final class RegexProgram {
    /** The limit on the nodes of an expression, once its counted repetitions are written out. */
    private static final int MAX_SIZE = 50_000;

    /** A group has registers for its start, for its end, and for its start while it is still open. */
    static final int REGISTERS_PER_GROUP = 3;

    final List<Instruction> instructions = new ArrayList<>();
    final Instruction start;

    private final String source;
    private int registers;
    private int size;

    /** The number of atomic groups and look-arounds around the node that is being compiled. */
    private int enclosures;

    private boolean linear = true;
    private boolean refersBack;

    /** Compiles a tree. With no groups, nothing is captured. */
    RegexProgram(RegexNode tree, int groups, String source) {
        this.source = source;
        registers = REGISTERS_PER_GROUP * groups;
        start = compile(tree, add(Code.ACCEPT), groups);
        for (Instruction instruction : instructions) {
            instruction.failsAlike &= !refersBack;
        }
    }

    int registers() {
        return registers;
    }

    /** Whether a search takes time in proportion to the length of the text. */
    boolean isLinear() {
        return linear;
    }

    private Instruction add(Code code) {
        var instruction = new Instruction(code, instructions.size());
        instructions.add(instruction);
        return instruction;
    }

    private Instruction add(Code code, int value, Instruction next, int firsts) {
        Instruction instruction = add(code);
        instruction.value = value;
        instruction.next = next;
        instruction.firsts = firsts;
        return instruction;
    }

    /** Returns the first instruction of a node, whose last ones lead to {@code next}. */
    private Instruction compile(RegexNode node, Instruction next, int groups) {
        if (++size > MAX_SIZE) {
            throw new PatternSyntaxException("it is too large; repeat less, or put its words in a list", source, -1);
        }
        Instruction first = next;
        if (node instanceof RegexNode.Verbatim one) {
            first = add(Code.CHARACTER, one.codePoint(), next, Outline.bitOf(one.codePoint()));
        } else if (node instanceof RegexNode.OneOf one) {
            first = add(Code.CLASS, 0, next, one.characters().bits);
            first.characters = one.characters();
        } else if (node instanceof RegexNode.Folded folded) {
            first = add(Code.FOLDED, 0, next, Outline.of(folded).firsts());
            first.text = folded.text();
        } else if (node instanceof RegexNode.Concatenation all) {
            for (int i = all.parts().size() - 1; i >= 0; i--) {
                first = compile(all.parts().get(i), first, groups);
            }
        } else if (node instanceof RegexNode.Alternation any) {
            first = compile(any.options().get(any.options().size() - 1), next, groups);
            for (int i = any.options().size() - 2; i >= 0; i--) {
                first = branch(add(Code.SPLIT), compile(any.options().get(i), next, groups), first, true);
            }
        } else if (node instanceof RegexNode.Repeat repeat) {
            first = repeat(repeat, next, groups);
        } else if (node instanceof RegexNode.Capture capture && groups == 0) {
            first = compile(capture.body(), next, groups);
        } else if (node instanceof RegexNode.Capture capture) {
            int register = REGISTERS_PER_GROUP * (capture.group() - 1);
            Instruction body = compile(capture.body(), add(Code.CLOSE, register, next, next.firsts), groups);
            first = add(Code.SAVE, register + 2, body, body.firsts);
        } else if (node instanceof RegexNode.Anchor anchor) {
            first = add(Code.ANCHOR, 0, next, next.firsts & (anchor == RegexNode.Anchor.TEXT_END ? Outline.END : -1));
            first.anchor = anchor;
        } else {
            linear = false;
            first = compileIrregular(node, next, groups);
        }
        return first;
    }

    private Instruction compileIrregular(RegexNode node, Instruction next, int groups) {
        Instruction first;
        enclosures++;
        if (node instanceof RegexNode.BackReference reference) {
            refersBack = true;
            first = add(Code.BACK_REFERENCE, REGISTERS_PER_GROUP * (reference.group() - 1), next, -1);
            first.flag = reference.anyCase();
        } else if (node instanceof RegexNode.LookAround look) {
            first = look.behind()
                    ? add(Code.LOOK_BEHIND, Outline.of(look.body()).maxUnits(), next, next.firsts)
                    : add(Code.LOOK_AHEAD, 0, next, next.firsts);
            first.flag = look.negated();
            first.other = compile(look.body(), add(Code.ACCEPT), groups);
        } else {
            Instruction body = compile(((RegexNode.Atomic) node).body(), add(Code.ACCEPT), groups);
            first = add(Code.ATOMIC, 0, next, body.firsts);
            first.other = body;
        }
        enclosures--;
        return first;
    }

    private Instruction repeat(RegexNode.Repeat repeat, Instruction next, int groups) {
        Instruction first = next;
        if (repeat.max() == UNBOUNDED) {
            first = loop(repeat, next, groups);
        }
        for (int copy = repeat.min(); copy < repeat.max(); copy++) {
            first = branch(add(Code.SPLIT), compile(repeat.body(), first, groups), next, repeat.greedy());
        }
        // The loop of a body that must occur is entered at the body, so that nested loops do not double in size.
        boolean entersBody = repeat.max() == UNBOUNDED && repeat.min() > 0;
        if (entersBody) {
            first = repeat.greedy() ? first.next : first.other;
        }
        for (int copy = entersBody ? 1 : 0; copy < repeat.min(); copy++) {
            first = compile(repeat.body(), first, groups);
        }
        return first;
    }

    private Instruction loop(RegexNode.Repeat repeat, Instruction next, int groups) {
        Instruction head = add(Code.SPLIT);
        if (repeat.body() instanceof RegexNode.OneOf || repeat.body() instanceof RegexNode.Verbatim) {
            return branch(head, compile(repeat.body(), head, groups), next, repeat.greedy());
        }
        Instruction end = add(Code.LEAVE_IF_EMPTY, registers++, head, -1);
        end.other = next;
        Instruction body = compile(repeat.body(), end, groups);
        return branch(head, add(Code.SAVE, end.value, body, body.firsts), next, repeat.greedy());
    }

    private Instruction branch(Instruction split, Instruction one, Instruction other, boolean inOrder) {
        split.next = inOrder ? one : other;
        split.other = inOrder ? other : one;
        split.firsts = one.firsts | other.firsts;
        split.failsAlike = enclosures == 0;
        return split;
    }
}
