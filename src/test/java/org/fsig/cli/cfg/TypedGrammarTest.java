package org.fsig.cli.cfg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypedGrammarTest {
    private static final String ENGLISH = "rules/hpsg/grammar.tdl";
    private static final String BASICS = """
            list := *top*. null := list. cons := list & [ FIRST *top*, REST list ].
            diff-list := *top* & [ LIST list, LAST list ].
            category := *top*. a := category. b := category. c := category. s := category.
            sign := *top* & [ CAT category, ORTH *top*, ARGS list ].
            """;

    @TempDir
    private Path folder;

    /** The given types start on line 6. */
    private Path grammar(String types, String rules, String entries, String root) throws IOException {
        return Files.writeString(folder.resolve("g.tdl"), """
                :begin :type.
                %s%s
                :end :type.
                :begin :instance :status rule. %s :end :instance.
                :begin :instance :status lex-entry. %s :end :instance.
                :begin :instance. root := %s. :end :instance.
                """.formatted(BASICS, types, rules, entries, root));
    }

    private Run unifyWithTypes(String types) throws IOException {
        return Run.fsig("unify", grammar(types, "", "w := sign & [ ORTH \"w\" ].", "sign"));
    }

    private static List<String> passed(Object grammar, List<String> sentences, String... options) {
        Object[] arguments = Stream.concat(Stream.of("filter", "--grammar", grammar), Stream.of(options))
                .toArray();
        return Run.piped(String.join("\n", sentences), arguments)
                .output()
                .lines()
                .toList();
    }

    private static void assertDecides(Object grammar, List<String> right, List<String> wrong) {
        assertEquals(
                right,
                passed(grammar, Stream.concat(right.stream(), wrong.stream()).toList()));
    }

    @Test
    void thePapersFirstExample() {
        Run.fsig("unify", "rules/anbn.tdl").assertFails(0, "a fixpoint in iteration 4", "6 productions, and 2 for");
        assertDecides(
                "rules/anbn.tdl", List.of("a b", "a a a b b b"), List.of("a", "a a b", "a b b", "b a", "a b a b"));
    }

    @Test
    void thePapersSecondExample() throws IOException {
        Path grammar = grammar(
                "",
                "rule := sign & [ CAT #1, ARGS < [ CAT #1 ], [ CAT #1 ] > ].",
                Stream.of("a", "b", "c")
                        .map(word -> "w$ := sign & [ ORTH \"$\", CAT $ ].".replace("$", word))
                        .collect(Collectors.joining(" ")),
                "sign");
        Run.fsig("unify", grammar).assertFails(0, "iteration 2: 6 nodes", "18 productions, and 3 for the lexicon");
        assertDecides(grammar, List.of("a", "b b", "c c c"), List.of("a b", "c c a"));
    }

    @Test
    void english() {
        assertDecides(
                ENGLISH,
                List.of(
                        "The mice were given a book",
                        "Kim says that they have seen the big old sheep in a garden",
                        "these cities sleep",
                        "I am chasing her",
                        "she watches the boxes",
                        "you were carried",
                        "the sheep sleeps",
                        "the sheep sleep near me"),
                List.of(
                        "a dogs bark",
                        "her sleeps",
                        "the mouses sleep",
                        "she sleeped",
                        "Kim was slept",
                        "you was seen",
                        "they can barks",
                        "I gave she a book",
                        "the dog barking",
                        "the dog"));
    }

    @Test
    void aRootCanBeGiven() {
        String nouns = Run.fsig("unify", ENGLISH, "--root", "word & [ HEAD [ AGR third-plural, CASE accusative ] ]")
                .output();
        assertEquals(
                List.of("books", "boxes", "cats", "cities", "dogs", "gardens", "mice", "sheep", "them"),
                Run.piped(nouns, "generate", "-").output().lines().sorted().toList());
    }

    @Test
    void treesIgnoreCaseToo() {
        String tree = Run.piped("KIM sleeps", "trees", "--grammar", ENGLISH).output();
        assertTrue(tree.contains("^lex KIM)"), tree);
    }

    /** The language is a^n b^n c^n, which no context-free grammar has. */
    @Test
    void theGrammarDecidesWhatItsApproximationPasses() throws IOException {
        Path grammar = grammar(
                "run := sign & [ COUNT list ].",
                """
                more := run & [ CAT #c, COUNT < a . #n >, ARGS < [ CAT #c, COUNT < a > ], [ CAT #c, COUNT #n ] > ].
                all := sign & [ CAT s, ARGS < [ CAT a, COUNT #n ], [ CAT b, COUNT #n ], [ CAT c, COUNT #n ] > ].""",
                Stream.of("a", "b", "c")
                        .map(word -> "w$ := run & [ ORTH \"$\", CAT $, COUNT < a > ].".replace("$", word))
                        .collect(Collectors.joining(" ")),
                "sign & [ CAT s ]");
        String wrong = "a a a a b b b b b c c c c";
        assertDecides(grammar, List.of("a b c", "a a a a b b b b c c c c"), List.of("a a b c", wrong));
        assertEquals(List.of(wrong), passed(grammar, List.of(wrong), "--method", "rtn"));
    }

    @Test
    void cutsAMeaningThatGrowsUnderAnyName() throws IOException {
        Path grammar = grammar(
                "told := sign & [ STORY diff-list ].",
                """
                join := told & [ CAT #c, STORY [ LIST #1, LAST #3 ],
                  ARGS < [ CAT #c, STORY [ LIST #1, LAST #2 ] ], [ CAT #c, STORY [ LIST #2, LAST #3 ] ] > ].""",
                Stream.of("a", "b", "c", "d", "e")
                        .map(word -> "w$ := told & [ ORTH \"$\", CAT a, STORY <! \"$\" !> ].".replace("$", word))
                        .collect(Collectors.joining(" ")),
                "sign");
        Run.fsig("unify", grammar).assertFails(0, "cut STORY", "which grows without bound");
        assertDecides(grammar, List.of("a b c d e a b c d e"), List.of("a f"));
    }

    @Test
    void reportsEveryMistakeWithItsPlace() throws IOException {
        unifyWithTypes("""
                orphan := sing.
                egg := hen.
                hen := egg.
                left := *top* & [ SIDE a ].
                right := *top* & [ SIDE b ].
                first := sign & [ ARGS < [ CAT a ] > ].
                second := first & [ ARGS.FIRST.CAT b ].
                third := sign & [ ARGS.FIRST.CAT nothing ].""")
                .assertFails(
                        1,
                        "g.tdl:6:11: the type 'sing' is not defined; did you mean sign?",
                        "the types form a cycle: egg := hen := egg",
                        "g.tdl:10:20: the feature SIDE is introduced by both 'right' and 'left'",
                        "g.tdl:12:",
                        "in 'second' at ARGS.FIRST.CAT",
                        "g.tdl:13:",
                        "the type 'nothing' is not defined");
    }

    @Test
    void goesOnAfterAMistakeInTheNotation() throws IOException {
        unifyWithTypes("one := sign & [ CAT a.\ntwo := sign.\nthree := sign & & a.")
                .assertFails(1, "g.tdl:6:", "g.tdl:8:");
    }

    @Test
    void aRecursiveConstraintIsALimit() throws IOException {
        unifyWithTypes("endless := cons & [ REST endless ].").assertFails(3, "g.tdl:6:", "'endless' contains itself");
    }
}
