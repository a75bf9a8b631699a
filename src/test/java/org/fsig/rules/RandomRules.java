package org.fsig.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fsig.run.Quiet;

/** Random expressions of the rule language, each with a slow reading of its definition. */
public final class RandomRules {
    public static final List<String> SYMBOLS = List.of("N", "V", "@SUBJ", "\"N\"", "\"<N>\"", "@", "@/", "@<", "@>");

    private static final List<String> BOUNDARIES = List.of("@@", "@", "@/", "@<", "@>");

    private RandomRules() {}

    /** Whether a string of symbols is in a language. */
    public interface Meaning {
        boolean holds(List<String> string);
    }

    /** An expression, and what it should accept. */
    public record Sample(String source, Meaning meaning) {
        public boolean holds(List<String> string) {
            return meaning.holds(string);
        }
    }

    public static List<Rule> compile(String source) {
        return Quiet.COMPILER.compile(source, Path.of("test.fsig"));
    }

    public static List<String> string(Random random, int longest) {
        return random.ints(random.nextInt(longest + 1), 0, SYMBOLS.size() + 1)
                .mapToObj(i -> i < SYMBOLS.size() ? SYMBOLS.get(i) : "unmentioned")
                .toList();
    }

    /** Rules of the kinds that people write, so that most sentences keep some readings and lose others. */
    public static String grammar(Random random, int rules, boolean someSoft) {
        var source = new StringBuilder();
        for (int i = 0; i < rules; i++) {
            source.append(random.nextInt(4) == 0 ? "%phase coarse\n" : "%phase main\n");
            String symbol = SYMBOLS.get(random.nextInt(SYMBOLS.size()));
            String other = "[" + expression(random, 1).source + "]";
            source.append(
                    switch (random.nextInt(4)) {
                        case 0 -> "UNIQUE(" + symbol + ")";
                        case 1 -> "\\[" + symbol + " .. " + other + " @SUBJ]";
                        case 2 -> symbol + " => _ .. " + other + " , " + other + " .. _";
                        default -> restriction(random, 1).source;
                    });
            source.append(someSoft && random.nextBoolean() ? " %cost " + random.nextInt(4) + ".5 ;\n" : " ;\n");
        }
        return source.toString();
    }

    /** The same with word patterns, text tests, variables and costs for each occurrence. */
    public static String grammarWithPatterns(Random random) {
        List<String> words =
                List.of("{N}", "{V ~@SUBJ}", "{\"<n>\"i}", "{\"x|y\"r @SUBJ}", "{$t \"N\"}", "{[V | \"<X>\"ri]}");
        var source = new StringBuilder(grammar(random, 1, true));
        for (int i = 0; i < 3; i++) {
            String one = words.get(random.nextInt(words.size()));
            String other = words.get(random.nextInt(words.size()));
            source.append(
                    switch (random.nextInt(3)) {
                        case 0 -> "\\[" + one + " @ " + other + "]";
                        case 1 -> one + " => _ .. " + other;
                        default -> one + " => " + other + " [@ {}]^{0,2} @ _";
                    });
            source.append(List.of("", " %cost 2", " %cost 0.5 each", " %cost 1.5 each")
                    .get(random.nextInt(4)));
            source.append(" %for t in N V ;\n");
        }
        return source.toString();
    }

    public static Sample expression(Random random, int depth) {
        if (depth == 0) {
            return atom(random);
        }
        Sample a = expression(random, depth - 1);
        Sample b = expression(random, random.nextInt(depth));
        String left = "[" + a.source + "]";
        String right = "[" + b.source + "]";
        return switch (random.nextInt(13)) {
            case 0, 1 -> new Sample(left + " " + right, s -> splits(s, a.meaning, b.meaning));
            case 2 -> new Sample(left + " | " + right, s -> a.holds(s) || b.holds(s));
            case 3 -> new Sample(left + " & " + right, s -> a.holds(s) && b.holds(s));
            case 4 -> new Sample(left + " - " + right, s -> a.holds(s) && !b.holds(s));
            case 5 -> new Sample("(" + a.source + ")", s -> s.isEmpty() || a.holds(s));
            case 6 -> new Sample(left + "*", s -> repeats(s, a.meaning));
            case 7 -> new Sample(left + "+", s -> splits(s, a.meaning, rest -> repeats(rest, a.meaning)));
            case 8 -> new Sample("~" + left, s -> !a.holds(s));
            case 9 -> new Sample("$" + left, s -> contains(s, a.meaning));
            case 10 -> new Sample("\\" + left, s -> !contains(s, a.meaning));
            case 11 ->
                new Sample(
                        "UNIQUE(" + left + ")",
                        s -> !contains(
                                s,
                                part -> splits(
                                        part, a.meaning, rest -> splits(rest, RandomRules::inClause, a.meaning))));
            default -> restriction(random, depth - 1);
        };
    }

    public static Sample restriction(Random random, int depth) {
        Sample centre = expression(random, depth);
        List<Sample[]> contexts = new ArrayList<>();
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            contexts.add(new Sample[] {expression(random, depth), expression(random, depth)});
        }
        String source = contexts.stream()
                .map(sides -> "[" + sides[0].source + "] _ [" + sides[1].source + "]")
                .collect(Collectors.joining(" , ", "[" + centre.source + "] => ", ""));
        return new Sample(source, s -> {
            for (int from = 0; from <= s.size(); from++) {
                for (int to = from; to <= s.size(); to++) {
                    List<String> before = s.subList(0, from);
                    List<String> after = s.subList(to, s.size());
                    if (centre.holds(s.subList(from, to))
                            && contexts.stream()
                                    .noneMatch(sides -> splits(before, any -> true, sides[0].meaning)
                                            && splits(after, sides[1].meaning, any -> true))) {
                        return false;
                    }
                }
            }
            return true;
        });
    }

    private static Sample atom(Random random) {
        String symbol = SYMBOLS.get(random.nextInt(SYMBOLS.size()));
        return switch (random.nextInt(10)) {
            case 0 -> new Sample("?", s -> s.size() == 1);
            case 1 -> new Sample("[]", List::isEmpty);
            case 2 -> new Sample(".", s -> s.stream().noneMatch(BOUNDARIES::contains));
            case 3 -> new Sample("..", RandomRules::inClause);
            default -> new Sample(symbol, s -> s.equals(List.of(symbol)));
        };
    }

    private static boolean inClause(List<String> string) {
        boolean embedded = false;
        for (String symbol : string) {
            if (symbol.equals(embedded ? "@>" : "@<")) {
                embedded = !embedded;
            } else if (BOUNDARIES.contains(symbol) && !symbol.equals("@") && !(embedded && symbol.equals("@/"))) {
                return false;
            }
        }
        return !embedded;
    }

    private static boolean splits(List<String> s, Meaning first, Meaning second) {
        return IntStream.rangeClosed(0, s.size())
                .anyMatch(at -> first.holds(s.subList(0, at)) && second.holds(s.subList(at, s.size())));
    }

    private static boolean repeats(List<String> s, Meaning body) {
        return s.isEmpty() || splits(s, head -> !head.isEmpty() && body.holds(head), rest -> repeats(rest, body));
    }

    private static boolean contains(List<String> s, Meaning part) {
        return splits(s, any -> true, rest -> splits(rest, part, any -> true));
    }
}
