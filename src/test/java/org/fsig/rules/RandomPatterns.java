package org.fsig.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fsig.document.Boundary;

/**
 * Random rules with word patterns, counted repetition, variables and costs for each occurrence, each with a slow
 * reading of its definition. A pattern depends on what lies around it, so a meaning is about a span of a reading.
 */
public final class RandomPatterns {
    private static final List<String> BOUNDARIES = List.of("@@", "@", "@", "@", "@/");
    private static final List<String> TAGS = List.of("N", "V", "Num=Sg", "Num=Pl", "@SUBJ");
    private static final List<String> FORMS = List.of("\"<ab>\"", "\"<Ab>\"", "\"<b>\"", "\"<N>\"");
    private static final List<String> LEMMAS = List.of("\"ab\"", "\"N\"");

    private final Random random;
    private final boolean withVariable;

    public RandomPatterns(Random random, boolean withVariable) {
        this.random = random;
        this.withVariable = withVariable;
    }

    /** A reading, and the value of the variable n. */
    public record Text(List<String> symbols, String value) {
        boolean isBoundary(int at) {
            return at < 0 || at >= symbols.size() || Boundary.of(symbols.get(at)) != null;
        }

        int size() {
            return symbols.size();
        }
    }

    /** Whether the symbols from one index up to another match. */
    public interface Span {
        boolean matches(Text text, int from, int to);
    }

    /** An expression and its meaning. */
    public record Sample(String source, Span span) {}

    /** Mostly well-formed readings, but some have empty words or lack their ends. */
    public List<String> reading(int mostWords) {
        List<String> symbols = new ArrayList<>(random.nextInt(8) == 0 ? List.of() : List.of("@@"));
        for (int words = random.nextInt(mostWords + 1); words > 0; words--) {
            for (List<String> choices : List.of(FORMS, LEMMAS, TAGS, TAGS)) {
                if (random.nextInt(3) > 0) {
                    symbols.add(any(choices));
                }
            }
            if (words > 1 || random.nextInt(8) > 0) {
                symbols.add(words == 1 ? "@@" : any(BOUNDARIES));
            }
        }
        return symbols;
    }

    public Sample expression(int depth) {
        if (depth == 0) {
            return atom();
        }
        Sample a = expression(depth - 1);
        Sample b = expression(random.nextInt(depth));
        String left = "[" + a.source + "]";
        String right = "[" + b.source + "]";
        int least = random.nextInt(3);
        int most = least + random.nextInt(2);
        return switch (random.nextInt(12)) {
            case 0 -> sample(left + " " + right, sequence(a.span, b.span));
            case 1 -> sample(left + " @ " + right, sequence(a.span, sequence(symbol("@"), b.span)));
            case 2 -> sample(left + " | " + right, (t, i, j) -> a.span.matches(t, i, j) || b.span.matches(t, i, j));
            case 3 -> sample(left + " & " + right, (t, i, j) -> a.span.matches(t, i, j) && b.span.matches(t, i, j));
            case 4 -> sample(left + " - " + right, (t, i, j) -> a.span.matches(t, i, j) && !b.span.matches(t, i, j));
            case 5 -> sample("~" + left, (t, i, j) -> !a.span.matches(t, i, j));
            case 6 -> sample("$" + left, (t, i, j) -> count(t, i, j, a.span) > 0);
            case 7 -> sample("\\" + left, (t, i, j) -> count(t, i, j, a.span) == 0);
            case 8 -> sample(left + "^{" + least + "," + most + "}", repeated(a.span, least, most));
            case 9 -> sample(left + "^{" + least + ",}", sequence(repeated(a.span, least, least), star(a.span)));
            case 10 -> sample(left + "*", star(a.span));
            default -> {
                Offence inner = restriction(depth - 1);
                yield sample(inner.source, (t, i, j) -> count(t, i, j, inner.within(i, j)) == 0);
            }
        };
    }

    /** A restriction or a prohibition. */
    public record Offence(String source, Sample centre, List<Sample[]> contexts) {
        /** The occurrences that break it, if its contexts can see only from start to end. */
        public Span within(int start, int end) {
            return (t, from, to) -> centre.span.matches(t, from, to)
                    && contexts.stream()
                            .noneMatch(sides -> IntStream.rangeClosed(start, from)
                                            .anyMatch(i -> sides[0].span.matches(t, i, from))
                                    && IntStream.rangeClosed(to, end).anyMatch(j -> sides[1].span.matches(t, to, j)));
        }
    }

    public Offence restriction(int depth) {
        Sample centre = expression(depth);
        List<Sample[]> contexts = new ArrayList<>();
        for (int count = random.nextInt(3); count > 0; count--) {
            contexts.add(new Sample[] {side(depth, true), side(depth, false)});
        }
        String source = contexts.isEmpty()
                ? "\\[" + centre.source + "]"
                : contexts.stream()
                        .map(sides -> "[" + sides[0].source + "] _ [" + sides[1].source + "]")
                        .collect(Collectors.joining(" , ", "[" + centre.source + "] => ", ""));
        return new Offence(source, centre, contexts);
    }

    /** The spans between two indexes that match. */
    public static long count(Text text, int start, int end, Span span) {
        return IntStream.rangeClosed(start, end)
                .mapToLong(from -> IntStream.rangeClosed(from, end)
                        .filter(to -> span.matches(text, from, to))
                        .count())
                .sum();
    }

    private Sample side(int depth, boolean left) {
        Sample near = expression(depth);
        Span anything = (t, i, j) -> true;
        return switch (random.nextInt(3)) {
            case 0 -> sample("[]", (t, i, j) -> i == j);
            case 1 -> near;
            default ->
                left
                        ? sample("[" + near.source + "] ?*", sequence(near.span, anything))
                        : sample("?* [" + near.source + "]", sequence(anything, near.span));
        };
    }

    private Sample atom() {
        String plain = any(random.nextBoolean() ? TAGS : BOUNDARIES);
        return switch (random.nextInt(10)) {
            case 0 -> sample("?", (t, i, j) -> j == i + 1);
            case 1 -> sample(".", (t, i, j) -> IntStream.range(i, j).noneMatch(t::isBoundary));
            case 2, 3 -> sample(plain, symbol(plain));
            case 4 -> withVariable ? variable() : sample("[]", (t, i, j) -> i == j);
            default -> {
                Sample condition =
                        random.nextInt(8) == 0 ? sample("", (t, i, j) -> true) : condition(random.nextInt(5));
                yield sample(
                        "{" + condition.source + "}", (t, i, j) -> isWord(t, i, j) && condition.span.matches(t, i, j));
            }
        };
    }

    private static boolean isWord(Text text, int from, int to) {
        return from < to
                && text.isBoundary(from - 1)
                && text.isBoundary(to)
                && IntStream.range(from, to).noneMatch(text::isBoundary);
    }

    private Sample condition(int depth) {
        if (depth == 0) {
            Sample item = item();
            return sample(item.source, (t, i, j) -> count(t, i, j, item.span) > 0);
        }
        Sample a = condition(depth - 1);
        Sample b = condition(0);
        return switch (random.nextInt(4)) {
            case 0 -> sample("~[" + a.source + "]", (t, i, j) -> !a.span.matches(t, i, j));
            case 1 ->
                sample(
                        "[" + a.source + " | " + b.source + "]",
                        (t, i, j) -> a.span.matches(t, i, j) || b.span.matches(t, i, j));
            default ->
                sample(a.source + " " + b.source, (t, i, j) -> a.span.matches(t, i, j) && b.span.matches(t, i, j));
        };
    }

    private Sample item() {
        String plain = any(random.nextInt(4) == 0 ? FORMS : TAGS);
        return switch (random.nextInt(10)) {
            case 0 -> sample("\"<AB>\"i", oneOf("\"<ab>\"", "\"<Ab>\""));
            case 1 -> sample("\"<a?b>\"r", oneOf("\"<ab>\"", "\"<b>\""));
            case 6 -> sample("\"<B>\"i", oneOf("\"<b>\""));
            case 2 -> sample("\"n|x\"ri", oneOf("\"N\""));
            case 3 -> sample("'Num=.*'r", oneOf("Num=Sg", "Num=Pl"));
            case 4, 5 -> withVariable ? variable() : sample(plain, symbol(plain));
            default -> sample(plain, symbol(plain));
        };
    }

    private static Sample variable() {
        return sample("Num=$n", (t, i, j) -> symbol("Num=" + t.value).matches(t, i, j));
    }

    private static Span symbol(String symbol) {
        return oneOf(symbol);
    }

    private static Span oneOf(String... symbols) {
        return (t, i, j) -> j == i + 1 && List.of(symbols).contains(t.symbols.get(i));
    }

    private static Span sequence(Span first, Span second) {
        return (t, i, j) ->
                IntStream.rangeClosed(i, j).anyMatch(k -> first.matches(t, i, k) && second.matches(t, k, j));
    }

    private static Span repeated(Span body, int least, int most) {
        return (t, i, j) -> (least <= 0 && i == j)
                || (most > 0
                        && sequence(body, repeated(body, least - 1, most - 1)).matches(t, i, j));
    }

    private static Span star(Span body) {
        return (t, i, j) -> i == j
                || IntStream.rangeClosed(i + 1, j)
                        .anyMatch(k -> body.matches(t, i, k) && star(body).matches(t, k, j));
    }

    /** Remembers its answers, or nested expressions would take too long. */
    private static Sample sample(String source, Span span) {
        Map<Text, Map<Integer, Boolean>> known = new IdentityHashMap<>();
        return new Sample(source, (t, i, j) -> {
            Map<Integer, Boolean> spans = known.computeIfAbsent(t, unused -> new HashMap<>());
            return spans.computeIfAbsent(i * (t.size() + 1) + j, unused -> span.matches(t, i, j));
        });
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
