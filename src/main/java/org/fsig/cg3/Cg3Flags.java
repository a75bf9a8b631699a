package org.fsig.cg3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Some flags of {@code vislcg3}, with their values. Immutable. */
public final class Cg3Flags {
    public static final Cg3Flags NONE = new Cg3Flags(new EnumMap<>(Cg3Flag.class));

    /** The highest number that a flag takes. */
    public static final int MAX_NUMBER = 999_999;

    private static final String NUMBER = "[0-9]{1,6}";
    private static final String RANGE = NUMBER + "(-" + NUMBER + ")?";

    /** The value of each flag that is given, which is empty if the flag has none. */
    private final Map<Cg3Flag, String> values;

    private Cg3Flags(Map<Cg3Flag, String> values) {
        this.values = values;
    }

    /** Parses arguments as {@code vislcg3} does, or throws {@link BadFlagException}. */
    public static Cg3Flags parse(List<String> args) {
        Cg3Flags flags = NONE;
        for (int at = 0; at < args.size(); at++) {
            String arg = args.get(at);
            boolean isLong = arg.startsWith("--");
            if (!arg.startsWith("-") || arg.length() == 1) {
                throw new BadFlagException("'" + arg + "' is no flag; give the grammar with -g, and input with -I", at);
            }
            for (int letter = 1; letter < (isLong ? 2 : arg.length()); letter++) {
                Cg3Flag flag = find(isLong ? arg : "-" + arg.charAt(letter), at);
                String value = "";
                if (!flag.value.isEmpty() && !isLong && letter + 1 < arg.length()) {
                    value = arg.substring(letter + 1);
                    letter = arg.length();
                } else if (!flag.value.isEmpty()
                        && at + 1 < args.size()
                        && !args.get(at + 1).matches("-.+")) {
                    value = args.get(++at);
                }
                check(flag, value, at);
                flags = flags.with(flag, value);
            }
        }
        return flags;
    }

    private static Cg3Flag find(String name, int index) {
        for (Cg3Flag flag : Cg3Flag.values()) {
            if (name.length() == 2
                    ? flag.letters.contains(name.substring(1))
                    : flag.toString().equals(name)) {
                return flag;
            }
        }
        throw new BadFlagException("there is no flag " + name, index);
    }

    private static void check(Cg3Flag flag, String value, int index) {
        if (flag.kind == Cg3Flag.Kind.REFUSED || (flag == Cg3Flag.TRACE && !value.isEmpty())) {
            throw new BadFlagException((flag + " " + value).strip() + " is not supported", index);
        }
        boolean fits =
                switch (flag.value) {
                    case "N" -> value.matches(NUMBER);
                    case "[N]" -> value.isEmpty() || value.matches(NUMBER);
                    case "RANGES" -> Arrays.stream(value.split(",", -1)).allMatch(range -> range.matches(RANGE));
                    case "FILE", "NAME", "CHARACTER" -> !value.isEmpty();
                    default -> true;
                };
        if (!fits) {
            throw new BadFlagException(
                    flag + " needs " + flag.value + (value.isEmpty() ? "" : ", not '" + value + "'"), index);
        }
    }

    public Cg3Flags with(Cg3Flag flag, String value) {
        return overriddenBy(new Cg3Flags(Map.of(flag, value)));
    }

    /** These flags and the others, whose values count where both have one. */
    public Cg3Flags overriddenBy(Cg3Flags others) {
        Map<Cg3Flag, String> all = new EnumMap<>(Cg3Flag.class);
        all.putAll(values);
        all.putAll(others.values);
        return new Cg3Flags(all);
    }

    /** The flags of one kind, as arguments. */
    public List<String> arguments(Cg3Flag.Kind kind) {
        List<String> args = new ArrayList<>();
        values.forEach((flag, value) -> {
            if (flag.kind == kind) {
                args.addAll(value.isEmpty() ? List.of(flag.toString()) : List.of(flag.toString(), value));
            }
        });
        return args;
    }

    public boolean has(Cg3Flag flag) {
        return values.containsKey(flag);
    }

    /** The flag's value, or the empty string. */
    public String text(Cg3Flag flag) {
        return values.getOrDefault(flag, "");
    }

    public int number(Cg3Flag flag, int otherwise) {
        return text(flag).isEmpty() ? otherwise : Integer.parseInt(text(flag));
    }

    /** The numbers in a flag's ranges, in their written order. A single number N stands for 1 to N. */
    public int[] numbers(Cg3Flag flag) {
        String ranges = text(flag).matches(NUMBER) ? "1-" + text(flag) : text(flag);
        return Arrays.stream(ranges.split(",", -1))
                .map(range -> range.split("-", -1))
                .flatMapToInt(ends ->
                        IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1])))
                .toArray();
    }

    public boolean traces() {
        return has(Cg3Flag.TRACE) || has(Cg3Flag.TRACE_NAME_ONLY) || has(Cg3Flag.TRACE_NO_REMOVED);
    }

    /** An argument that is unknown, malformed or not supported. */
    public static final class BadFlagException extends RuntimeException {
        /** The argument's index, from 0. */
        public final int index;

        BadFlagException(String message, int index) {
            super(message);
            this.index = index;
        }
    }
}
