package org.fsig.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class AsciiMatcherTest {
    private static final List<String> PIECES = List.of(
            "a", "a", "b", "b", "B", "k", ".", "-", "|", "(", ")", "(a|b)", "(|ab)", "*", "+", "?", "{2}", "{1,}",
            "{0,2}", "{", "}", "[ab]", "[^a]", "[A-b]", "[a-]", "[-b]", "[a-b-k]", "[", "]", "^", "$", "\\.", "\\w",
            "[\\]a]", "’", "\u212a", "(?:", ",");

    @Test
    void agreesWithRe2WhereverItApplies() {
        var random = new Random(0);
        int matches = 0;
        for (int round = 0; round < 8000; round++) {
            String regex = random.ints(1 + random.nextInt(6), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            boolean anyCase = random.nextBoolean();
            Pattern pattern;
            try {
                pattern = Pattern.compile(regex, Pattern.DOTALL | (anyCase ? Pattern.CASE_INSENSITIVE : 0));
            } catch (PatternSyntaxException invalid) {
                continue;
            }
            AsciiMatcher fast = AsciiMatcher.of(regex, anyCase);
            for (int i = 0; fast != null && i < 30; i++) {
                var text = new StringBuilder();
                random.ints(random.nextInt(i < 25 ? 5 : 16), 0, i < 25 ? 12 : 5)
                        .forEach(index -> text.append("aaabbbABk-.]".charAt(index)));
                boolean expected = pattern.matcher(text).matches();
                assertEquals(expected, fast.matches(text.toString()), regex + " on " + text + ", any case " + anyCase);
                assertTrue(!expected || (AsciiMatcher.outlineOf(text.toString()) & ~fast.outline()) == 0, regex);
                matches += expected ? 1 : 0;
            }
        }
        assertTrue(matches > 2000, "only " + matches + " matches");
    }

    @Test
    void leavesALongExpressionToRe2() {
        assertNull(AsciiMatcher.of("a{65}", false));
        assertNull(AsciiMatcher.of("(".repeat(2000) + ")".repeat(2000), false));
        assertTrue(Objects.requireNonNull(AsciiMatcher.of("b|a{64}", false)).matches("a".repeat(64)));
    }
}
