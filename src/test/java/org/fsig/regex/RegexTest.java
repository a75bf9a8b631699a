package org.fsig.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegexTest {
    private static final Place PLACE = new Place("g.cg3", 3);
    private static final List<String> LETTERS = List.of("a", "a", "a", "b", "b", "A", "é", "É", "1", "-", "😀");
    private static final List<String> ATOMS = List.of(
            "a", "a", "b", "A", "é", "😀", ".", "[ab]", "[^a]", "[a-é]", "[^\\d-]", "\\w", "\\W", "\\-", "(?-i:a)");
    private static final List<String> COUNTS = List.of("*", "+", "?", "*?", "+?", "??", "{2}", "{1,3}", "{2,}");

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String text(Random random, int maxLength) {
        return IntStream.range(0, random.nextInt(maxLength))
                .mapToObj(i -> pick(random, LETTERS))
                .collect(Collectors.joining());
    }

    private static String expression(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(8)) {
            case 0 -> pick(random, ATOMS) + (random.nextInt(3) == 0 ? pick(random, COUNTS) : "");
            case 1, 2, 3 -> expression(random, depth - 1) + expression(random, depth - 1);
            case 4 -> "(?:" + expression(random, depth - 1) + "|" + expression(random, depth - 1) + ")";
            case 5 -> pick(random, List.of("^", "$", "\\b", "\\B", "")) + expression(random, depth - 1);
            default -> "(?:" + expression(random, depth - 1) + ")" + pick(random, COUNTS);
        };
    }

    private static Pattern inJava(String source, boolean anyCase) {
        return Pattern.compile(source, Pattern.UNICODE_CHARACTER_CLASS | (anyCase ? Pattern.CASE_INSENSITIVE : 0));
    }

    @Test
    void aRuleMatchesWhatRe2Does() {
        for (int seed = 0; seed < 3000; seed++) {
            var random = new Random(seed);
            // RE2's \w and \b know only ASCII.
            String source =
                    expression(random, 4).replaceAll("\\\\[wW]", "\\\\pL").replaceAll("\\\\[bB]", "");
            boolean anyCase = random.nextBoolean();
            Regex regex = Regex.ofRule(source, anyCase);
            var expected = com.google.re2j.Pattern.compile((anyCase ? "(?i)" : "") + source);
            for (int i = 0; i < 20; i++) {
                String text = text(random, i < 15 ? 6 : 40);
                boolean matches = expected.matches(text);
                assertEquals(matches, regex.matches(text), source + " on " + text + ", seed " + seed);
                assertTrue(
                        !matches
                                || LongStream.of(regex.outlines())
                                        .anyMatch(mask -> (Outline.maskOf(text) & ~mask) == 0),
                        source + " on " + text);
            }
        }
    }

    @Test
    void aSearchCapturesWhatJavaDoes() {
        List<String> frames = List.of(
                "(%s)(%s)",
                "(%s)%s\\1",
                "(?=(%s))(%s)",
                "(?!%s)(%s)",
                "(?>%s)(%s)",
                "(%s)|(%s)",
                "(?<![ab]a?)%s(%s)",
                "^a(%s)(%s)b$",
                "^(%s)(?:%s)$");
        for (int seed = 0; seed < 3000; seed++) {
            var random = new Random(seed);
            // Java starts an empty match inside a surrogate pair, and ends a counted loop at an empty iteration.
            String source = pick(random, frames)
                    .formatted(expression(random, 2), expression(random, 2))
                    .replaceAll("\\)\\{[0-9,]+}", ")+");
            boolean anyCase = random.nextBoolean();
            Regex regex = Regex.ofIcu(source, anyCase, PLACE);
            for (int i = 0; i < 10; i++) {
                String text = text(random, 9).replace("😀", "€");
                Matcher match = inJava(source, anyCase).matcher(text);
                List<String> expected = match.find()
                        ? IntStream.rangeClosed(1, match.groupCount())
                                .mapToObj(group -> Objects.requireNonNullElse(match.group(group), ""))
                                .toList()
                        : null;
                assertEquals(expected, regex.groupsIn(text), source + " on " + text + ", seed " + seed);
                assertTrue(expected == null || text.contains(regex.required()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            \\w+ :: café :: ca-fé
            [[:upper:]]+ :: ÉTÉ :: Été
            [[:punct:]]+ :: $+«! :: a
            [[:^alpha:]] :: 1 :: é
            (?i)[a-zÀ-ỹ]+ :: NỘI :: 2020
            (?i)straße :: STRAẞE :: strasse
            (?i)[^k] :: x :: K
            (?i)σ+ :: Σσς :: s
            \\p{So} :: 🫠 :: a
            \\p{^Greek}\\PL\\pN :: a-1 :: α-1
            \\Qa.\\E+ :: a.. :: ab
            [a&&b[]+ :: &[ :: c
            []a]+ :: ]a :: b
            [\\d-z]+ :: 1-z :: y
            a{,2} :: a{,2} :: aa
            \\x41\\x{1F600}\\101 :: A😀A :: A
            (?P<x>a)(?<y>b)\\z :: ab :: a
            a(?i)b|c :: C :: Ab
            (?U)a+?b :: aab :: a
            .*n't :: don’t :: dont
            [^']+ :: n’t :: n't
            ’ :: ’ :: '
            """)
    void theSyntaxOfRules(String source, String matching, String other) {
        assertTrue(Regex.ofRule(source, false).matches(matching));
        assertFalse(Regex.ofRule(source, false).matches(other));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            ^[[a-z]--[aeiou]]+$ :: bcd :: bad
            ^[[a-z]-[aeiou]]+$ :: bcd :: bad
            ^[\\p{L}&&\\p{Script=Cyrillic}]$ :: я :: a
            ^[:Lu:]\\p{IsLowercase}\\p{Uppercase Letter}$ :: ÁbC :: abc
            (?x) a \\  b # c :: a b :: ab
            (?<v>[aeiou])\\k<v> :: book :: boat
            (?i)^STRASSE$ :: straße :: strase
            (?i)^maß$ :: MASS :: MAS
            ^\\p{Dash}$ :: – :: _
            a++a|b :: ab :: aa
            ^\\X$ :: 👩🏽‍🚀 :: ab
            \\u00e9\\N{DIGIT ONE}\\0101\\uD83D\\uDE00 :: é1A😀 :: e
            (?<=^a.*)c :: abbc :: bbc
            \\<\\y(?#note)\\> :: <y> :: y
            """)
    void theSyntaxOfIcu(String source, String matching, String other) {
        assertTrue(Regex.ofIcu(source, false, PLACE).matches(matching));
        assertFalse(Regex.ofIcu(source, false, PLACE).matches(other));
    }

    @Test
    void aLongTextTakesLinearTime() {
        String text = "a".repeat(100_000);
        for (String source : List.of("(a+)+[bc]", "(a|aa)*[bc]", ".*.*.*a.*[bc]", "(a*)*[bc]", "(a?){30}a{30}[bc]")) {
            assertFalse(Regex.ofRule(source, false).matches(text));
            assertTrue(Regex.ofIcu(source + "|a$", false, PLACE).matches(text.substring(80_000)));
        }
    }

    @Test
    void aSearchThatRefersBackIsGivenUp() {
        Regex regex = Regex.ofIcu("(a+)+\\1[bc]", false, PLACE);
        assertEquals(
                PLACE,
                assertThrows(LimitException.class, () -> regex.matches("a".repeat(60)))
                        .place());
    }

    @Test
    void anySourceIsCompiledOrRefused() {
        List<String> pieces = List.of("( ) [ ] { } \\ ? * + - ^ : < > = ! , | & 1 9 a p P Q E x u k N i 😀".split(" "));
        for (int seed = 0; seed < 20_000; seed++) {
            var random = new Random(seed);
            String source = IntStream.range(0, 1 + random.nextInt(7))
                    .mapToObj(i -> pick(random, pieces))
                    .collect(Collectors.joining());
            try {
                Regex regex = seed % 2 == 0 ? Regex.ofRule(source, true) : Regex.ofIcu(source, false, PLACE);
                assertEquals(regex.matches("a1😀"), regex.groupsIn("a1😀") != null);
            } catch (PatternSyntaxException e) {
                assertTrue(seed % 2 == 1 || isRefusedByRe2(source), source + ": " + e.getDescription());
            }
        }
        for (String huge : List.of("((){999}){999}", "a{99999999999}", "(".repeat(9999), "[a".repeat(9999))) {
            assertThrows(PatternSyntaxException.class, () -> Regex.ofIcu(huge, false, PLACE));
        }
    }

    private static boolean isRefusedByRe2(String source) {
        try {
            return com.google.re2j.Pattern.compile(source) == null;
        } catch (com.google.re2j.PatternSyntaxException e) {
            return true;
        }
    }
}
