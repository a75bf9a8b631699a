package org.fsig;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Collectors;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;

class ParserTest {
    private static final String TEXT = "Time flies. The old man sleeps.";
    private static final Parser PARSER = Parser.of(Rules.english());

    @Test
    void countsAndListsAsTheCommandDoes() {
        List<Parses> all = PARSER.parse(TEXT, Format.TEXT);
        assertEquals(
                Run.piped(TEXT, "parse", "--rules", "english", "--to", "count").output(),
                all.stream()
                        .map(parses -> parses.readingCount() + "\t" + parses.count() + "\n")
                        .collect(Collectors.joining()));
        assertEquals(
                Run.piped(TEXT, "parse", "--rules", "english", "--to", "readings", "--limit", 3)
                        .output()
                        .lines()
                        .limit(3)
                        .toList(),
                all.get(0).list(3).stream()
                        .map(parse -> String.join(" ", parse))
                        .toList());
    }

    @Test
    void failuresAreTyped() {
        assertThrows(LimitReachedException.class, () -> PARSER.withBudget(10).parse(TEXT, Format.TEXT));
        assertEquals(
                2,
                assertThrows(BadInputException.class, () -> PARSER.parse("# text = a\n1\ta\n", Format.CONLLU))
                        .line());
    }
}
