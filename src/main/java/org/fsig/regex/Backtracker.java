package org.fsig.regex;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One search of a text. It backtracks, but once that has taken some steps it notes each choice and position that it
 * visits, and never tries one twice. So a search takes time in proportion to the length of
 * the text times that of the program, unless the program refers back or looks around.
 */
final class Backtracker {
    /** The steps after which a search that may not be linear is given up. */
    static final int MAX_STEPS = 10_000_000;

    /** The steps before visits are noted. Most searches end sooner, and save the memory. */
    private static final int UNNOTED_STEPS = 256;

    private static final int FAILED = -1;
    private static final int ANYWHERE = -1;
    private static final int[] NONE = {};

    private final RegexProgram program;
    private final String text;
    private final int[] registers;

    /** Pairs: an instruction's number and a position to go back to; or a register's complement and its old value. */
    private int[] stack = NONE;

    private int height;
    private long steps;

    /** The positions at which each split has been visited. */
    private @Nullable BitSet @Nullable [] visited;

    Backtracker(RegexProgram program, String text) {
        this.program = program;
        this.text = text;
        registers = program.registers() == 0 ? NONE : new int[program.registers()];
        Arrays.fill(registers, FAILED);
    }

    /** Whether there is a match at the start of the text, or unless {@code anchored} anywhere in it. */
    boolean search(boolean anchored) {
        for (int at = 0; !isExhausted(); at += Character.charCount(text.codePointAt(at))) {
            if ((program.start.firsts & bitAt(at)) != 0 && run(program.start, at, ANYWHERE) != FAILED) {
                return true;
            } else if (anchored || at == text.length()) {
                break;
            }
        }
        return false;
    }

    /** Whether the search was given up, so that its result means nothing. */
    boolean isExhausted() {
        return steps > MAX_STEPS && !program.isLinear();
    }

    /** The text that a group captured; empty if it took no part in the match. */
    String group(int number) {
        int register = RegexProgram.REGISTERS_PER_GROUP * (number - 1);
        return registers[register] == FAILED ? "" : text.substring(registers[register], registers[register + 1]);
    }

    private int bitAt(int at) {
        return at < text.length() ? Outline.bitOf(text.charAt(at)) : Outline.END;
    }

    /** Returns the end of the first match from a position that ends at {@code end}, or {@link #FAILED}. */
    private int run(Instruction first, int from, int end) {
        int floor = height;
        Instruction instruction = first;
        int at = from;
        while (true) {
            Instruction next = instruction.next;
            switch (instruction.code) {
                case CHARACTER, CLASS -> at = read(instruction, at);
                case SPLIT -> {
                    int bit = bitAt(at);
                    if (++steps > UNNOTED_STEPS && isRepeated(instruction, at)) {
                        at = FAILED;
                    } else if ((next.firsts & bit) == 0) {
                        next = instruction.other;
                    } else if ((instruction.other.firsts & bit) != 0) {
                        push(instruction.other.number, at);
                    }
                }
                case LEAVE_IF_EMPTY -> next = registers[instruction.value] == at ? instruction.other : next;
                case ACCEPT -> {
                    if (end == ANYWHERE || at == end) {
                        dropChoices(floor);
                        return at;
                    }
                    at = FAILED;
                }
                default -> at = execute(instruction, at);
            }
            instruction = next;
            while (at == FAILED) {
                if (height == floor) {
                    return FAILED;
                }
                height -= 2;
                if (stack[height] < 0) {
                    registers[~stack[height]] = stack[height + 1];
                } else {
                    instruction = program.instructions.get(stack[height]);
                    at = stack[height + 1];
                }
            }
        }
    }

    private int read(Instruction instruction, int at) {
        if (at == text.length()) {
            return FAILED;
        }
        int character = text.codePointAt(at);
        boolean fits = instruction.code == Instruction.Code.CLASS
                ? instruction.characters.contains(character)
                : instruction.value == character;
        return fits ? at + Character.charCount(character) : FAILED;
    }

    /** Notes a visit, and says whether it is needless. Every visit is, once the search has been given up. */
    private boolean isRepeated(Instruction split, int at) {
        if (isExhausted() || !split.failsAlike) {
            return isExhausted();
        }
        if (visited == null) {
            visited = new BitSet[program.instructions.size()];
        }
        BitSet positions = visited[split.number];
        if (positions == null) {
            positions = new BitSet();
            visited[split.number] = positions;
        }
        boolean repeated = positions.get(at);
        positions.set(at);
        return repeated;
    }

    /** Executes one of the rarer instructions, and returns the position after it or {@link #FAILED}. */
    private int execute(Instruction instruction, int at) {
        int value = instruction.value;
        return switch (instruction.code) {
            case FOLDED -> readFolded(instruction.text, at);
            case SAVE -> store(value, at);
            case CLOSE -> {
                store(value, registers[value + 2]);
                yield store(value + 1, at);
            }
            case ANCHOR -> instruction.anchor.holds(text, at) ? at : FAILED;
            case BACK_REFERENCE -> readAgain(registers[value], registers[value + 1], at, instruction.flag);
            case ATOMIC -> run(instruction.other, at, ANYWHERE);
            case LOOK_AHEAD -> (run(instruction.other, at, ANYWHERE) == FAILED) == instruction.flag ? at : FAILED;
            case LOOK_BEHIND -> endsHere(instruction.other, at, value) != instruction.flag ? at : FAILED;
            default -> throw new IllegalArgumentException(instruction.code.name());
        };
    }

    private int readFolded(String folded, int from) {
        int at = from;
        for (int done = 0; done < folded.length(); ) {
            if (at == text.length()) {
                return FAILED;
            }
            int character = text.codePointAt(at);
            at += Character.charCount(character);
            if (character >= CharClass.ASCII) {
                String next = UnicodeTables.fold(character);
                if (!folded.startsWith(next, done)) {
                    return FAILED;
                }
                done += next.length();
            } else if (UnicodeTables.foldAscii(character) != folded.charAt(done++)) {
                return FAILED;
            }
        }
        return at;
    }

    private int readAgain(int start, int end, int at, boolean anyCase) {
        steps += 1L + end - start;
        return start != FAILED && !isExhausted() && text.regionMatches(anyCase, at, text, start, end - start)
                ? at + end - start
                : FAILED;
    }

    private boolean endsHere(Instruction body, int at, int maxLength) {
        for (int from = at; at - from <= maxLength && !isExhausted(); from = text.offsetByCodePoints(from, -1)) {
            steps++;
            if (run(body, from, at) != FAILED) {
                return true;
            } else if (from == 0) {
                break;
            }
        }
        return false;
    }

    private int store(int register, int position) {
        push(~register, registers[register]);
        registers[register] = position;
        return position;
    }

    private void push(int key, int value) {
        if (height == stack.length) {
            stack = Arrays.copyOf(stack, Math.max(16, 2 * height));
        }
        stack[height++] = key;
        stack[height++] = value;
    }

    /** Forgets the choices above a height. The old values of registers stay, for a later failure to restore. */
    private void dropChoices(int floor) {
        int kept = floor;
        for (int i = floor; i < height; i += 2) {
            if (stack[i] < 0) {
                stack[kept++] = stack[i];
                stack[kept++] = stack[i + 1];
            }
        }
        height = kept;
    }
}
