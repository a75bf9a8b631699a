package org.fsig.cli.tagging;

import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fsig.Tagger;
import org.fsig.Word;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dependency links, as users of the bundled English get them. */
class LinksTest {
    private static final String GIVEN_TREE =
            "1;Dogs;_;_;_;_;0;root;_;_\n2;bark;_;_;_;_;1;flat;_;_\n\n".replace(';', '\t');

    /** Each word's head and relation. */
    private static List<String> links(Run run) {
        return run.output()
                .lines()
                .filter(line -> line.matches("\\d+\t.*"))
                .map(line -> line.split("\t", -1))
                .map(columns -> columns[6] + " " + columns[7])
                .toList();
    }

    @Test
    void eachFormatHasThemWhenItShould() {
        assertEquals(List.of("2 nsubj", "0 root", "2 punct"), links(piped("Dogs bark.", "tag", "--to=conllu")));
        assertEquals(List.of("_ _", "_ _", "_ _"), links(piped("Dogs bark.", "tag", "--to=conllu", "--no-links")));
        assertTrue(piped("Dogs bark.", "tag", "--to=jsonl").output().contains("\"deprel\":\"nsubj\""));
        assertTrue(piped("Dogs bark.", "tag", "--links").output().contains(" #1->2"));
        assertFalse(piped("Dogs bark.", "tag").output().contains("->"));
        assertTrue(piped(GIVEN_TREE, "tag", "--from=conllu", "--to=cg").output().contains("->"));
        assertTrue(piped(GIVEN_TREE, "tag", "--from=conllu", "--to=cg", "--links")
                .output()
                .contains(" #1->2"));
    }

    @Test
    void aGivenTreeIsKeptUnlessLinksAreAskedFor() {
        assertEquals(List.of("0 root", "1 flat"), links(piped(GIVEN_TREE, "tag", "--from=conllu", "--to=conllu")));
        assertEquals(
                List.of("2 nsubj", "0 root"),
                links(piped(GIVEN_TREE, "tag", "--from=conllu", "--to=conllu", "--links")));
    }

    @Test
    void theApiHasThem() {
        Word dogs = Tagger.english().tag("Dogs bark.").get(0).words().get(0);
        assertEquals(OptionalInt.of(2), dogs.head());
        assertEquals(Optional.of("nsubj"), dogs.relation());
        Word unlinked = Tagger.english()
                .withLinks(false)
                .tag("Dogs bark.")
                .get(0)
                .words()
                .get(0);
        assertEquals(OptionalInt.empty(), unlinked.head());
    }

    @ParameterizedTest
    @CsvSource({"@<NOM, 4 nmod", "@ADVL, 2 obl"})
    void aRuleThatChangesAFunctionMovesTheLink(String function, String link, @TempDir Path folder) throws IOException {
        Path rules = Files.writeString(folder.resolve("with.fsig"), "\\{\"<with>\" ~" + function + "} ;");
        for (String text : List.of(
                "I saw the man with the telescope.",
                "She ate the soup with a spoon.",
                "He married a girl with a dog.")) {
            assertEquals(
                    link,
                    links(piped(text, "tag", "--to=conllu", "--rules", rules)).get(6),
                    text);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1000, 1100})
    void aSentenceOfAnyLengthGetsOneTree(int length) {
        List<String> some = List.of("the old dog which we saw there barks at them and , of".split(" "));
        var input = new StringBuilder();
        for (int i = 0; i < length; i++) {
            input.append(i + 1)
                    .append('\t')
                    .append(some.get(i * i % 101 % some.size()))
                    .append("\t_".repeat(8))
                    .append('\n');
        }
        List<String> links = links(piped(input + "\n", "tag", "--from=conllu", "--to=conllu", "--no-rules"));
        assertEquals(length, links.size());
        assertEquals(
                List.of("0 root"),
                links.stream().filter(link -> link.matches("0 .*|.* root")).toList());
        int[] heads = links.stream()
                .mapToInt(link -> Integer.parseInt(link.split(" ", -1)[0]))
                .toArray();
        for (int head : heads) {
            int ancestor = head;
            for (int steps = 0; ancestor != 0; steps++) {
                assertTrue(steps < length, "the heads form a cycle");
                ancestor = heads[ancestor - 1];
            }
        }
    }

    @Test
    void noWordIsOfferedAFunctionThatItsTagsRuleOut() {
        String all = piped("The old man the boats.", "tag", "--no-rules", "--ambiguity=100")
                .output();
        assertTrue(all.matches("(?s).*\"man\" VERB VerbForm=Inf[^\n]* @-FMAINV.*"), all);
        assertFalse(all.matches("(?s).*(VerbForm=Inf[^\n]* @AN>|PronType=Art[^\n]* @NPHR).*"), all);
    }

    @Test
    void linksThatCannotBeGivenAreRefused() {
        piped("Dogs bark.", "tag", "--links", "--no-links").assertFails(2, "not both");
        piped("Dogs bark.", "tag", "--links", "--model=src/test/resources/stored/version-1.model")
                .assertFails(2, "needs a model with links");
    }
}
