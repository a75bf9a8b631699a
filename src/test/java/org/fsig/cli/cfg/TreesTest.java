package org.fsig.cli.cfg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fsig.cli.OutsideTool;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreesTest {
    private static final Path EXAMPLE = Path.of("rules/trees.pcfg");
    private static final String CONSTRAINTS = "--constraints rules/tree-constraints.fsig";
    private static final String MOVEMENTS = "--movements rules/tree-movement.fsig";
    private static final String AMBIGUOUS = "S -> S S [0.25] | 'a' [0.75]";
    private static final String TAGS = """
            S -> NP VP
            NP -> NOUN | NOUN NOUN | DET NOUN
            VP -> VERB NP | VERB
            NOUN -> 'ducks' | 'fish' | 'watch'
            VERB -> 'fish' | 'watch'
            DET -> 'the'
            """;

    @TempDir
    private Path folder;

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private static Run run(String input, String options, Object... first) {
        List<Object> arguments = new ArrayList<>(List.of(first));
        arguments.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
        return Run.piped(input, arguments.toArray());
    }

    private Run trees(String grammar, String options, String input) throws IOException {
        return run(input, options, "trees", "--grammar", file("g.cfg", grammar));
    }

    private static Run example(String options, String input) {
        return run(input, options, "trees", "--grammar", EXAMPLE);
    }

    @Test
    void encodesThePapersTree() throws IOException {
        String grammar = "S -> A 'a'\nA -> S B | B 'b'\nB -> B 'c' | 'd'";
        assertEquals(
                "[d][B]{c}[B]{b}[A]{a}[S]<[d][B]{c}[B](B)[c]>[A](S)[a]\n\n",
                trees(grammar, "--level 1 --to encoding", "d c b a d c c a").output());
    }

    @Test
    void tellsAWordFromACategoryOfTheSameName() throws IOException {
        assertEquals(
                "['a'][a](S)[(]\n\n",
                trees("S -> a '('\na -> 'a'", "--to encoding", "a (").output());
        assertEquals(
                "(S (a a) -LRB-)\n\n", trees("S -> a '('\na -> 'a'", "", "a (").output());
    }

    @Test
    void goesOnAfterASentenceWithNoTree() throws IOException {
        Run run = trees("S -> 'a' S 'b' |", "--level 0 --to count", "a a b b\na x\n\na b");
        assertEquals("0\n0\n1\n1\n", run.output());
        run.assertFails(0, "<stdin>:1: no tree at level 0\n", "<stdin>:2: no tree at level 0; the grammar lacks 'x'");
    }

    @Test
    void countsAndRanksWithoutListingAll() throws IOException {
        String forty = "a ".repeat(40);
        assertEquals(
                "680425371729975800390\n",
                trees(AMBIGUOUS, "--level 40 --to count", forty).output());
        assertEquals(4, trees(AMBIGUOUS, "--nbest 3", forty).output().lines().count());
        assertEquals(
                "1.961659\t(S (S a) (S a))\n\n",
                trees(AMBIGUOUS, "--costs", "a a").output());
        assertEquals(
                "3.635635\ninf\n", trees(AMBIGUOUS, "--to cost", "a a a\nb").output());
        assertEquals(
                "2.942488\n",
                trees(AMBIGUOUS, "--to cost --semiring log", "a a a").output());
    }

    @Test
    void handlesAVeryDeepTree() throws IOException {
        assertTrue(
                trees("S -> 'a' S | 'b'", "", "a ".repeat(5000) + "b").output().startsWith("(S a (S a "));
    }

    @Test
    void reportsLimitsAndGoesOn() throws IOException {
        String cyclic = "S -> S [0.5] | 'a' [0.5]";
        assertEquals("inf\n", trees(cyclic, "--to count", "a").output());
        assertEquals("0\n", trees(cyclic, "--to cost --semiring log", "a").output());
        assertEquals("(S a)\n(S (S a))\n\n", trees(cyclic, "--nbest 2", "a").output());
        trees(cyclic, "", "a").assertFails(3, "infinitely many trees; --nbest");
        Run run = trees(AMBIGUOUS, "--to count --budget 1e5", "a ".repeat(60) + "\na");
        run.assertFails(3, "<stdin>:1: the sentence outgrew its budget");
        assertEquals("?\n1\n", run.out());
    }

    @Test
    void warnsOfProbabilitiesThatDoNotSumToOne() throws IOException {
        trees("S -> 'a' [0.5]", "", "a").assertFails(0, "warning", "sum to 0.5");
    }

    @Test
    void shortcutsLowerTheLevel() throws IOException {
        String grammar = "S -> NP V Stop\nNP -> Det N\nN -> 'cat'\nDet -> 'the'\nV -> 'purrs'\nStop -> '.' | '!' | '*'";
        String sentence = "the cat purrs .";
        String tree = "(S (NP (Det the) (N cat)) (V purrs) (Stop .))\n\n";
        assertEquals("\n", trees(grammar, "--level 0", sentence).output());
        assertEquals(tree, trees(grammar, "--level 0 --unary-chains", sentence).output());
        assertEquals(
                tree,
                trees(grammar, "--level 0 --preterminals lexicon", sentence).output());
        assertEquals(
                "[Det]{N}[NP](S)[V]\n\n",
                trees(grammar, "--preterminals lexicon --no-punctuation --to encoding", "the cat , purrs *")
                        .output());
        assertEquals(
                example("--costs", "we see the cat").output(),
                example("--costs --preterminals lexicon", "we see the cat").output());
    }

    @Test
    void aStarredRuleKeepsTheMassAndTheMeanLength() throws IOException {
        String grammar = "S -> 'y' 'z' [0.5] | 'y' 'y' 'y' 'z' [0.5]";
        assertEquals(
                "0.693147\n1.386294\n2.772589\ninf\n",
                trees(grammar, "--starred-rules --to cost", "y z\ny y z\ny y y y z\nz")
                        .output());
    }

    @Test
    void constraintsRemoveTreesOrRaiseTheirCosts() throws IOException {
        assertEquals(
                "2\n2\n",
                example("--to count", "we too alone see them\nwe too see them").output());
        assertEquals(
                "0\n1\n",
                example("--to count " + CONSTRAINTS, "we too alone see them\nwe too see them")
                        .output());
        Path soft = file("soft.fsig", "$'[Topic]' %cost 10 ;");
        assertTrue(
                example("--nbest 1 --constraints " + soft, "we see us").output().startsWith("(S (Topic ) "));
        example("--constraints " + file("typo.fsig", "\\NP ;"), "").assertFails(0, "NP is in no tree of this grammar");
    }

    @Test
    void aMovementRewritesTheEncoding() {
        assertEquals("\n", example("", "them we like").output());
        assertEquals(
                "(S (Topic them) (NP we) (VP (V like) (NP )))\n\n(S (NP we) (VP (V like) (NP them)))\n\n",
                example(MOVEMENTS + " " + CONSTRAINTS, "them we like\nwe like them")
                        .output());
    }

    @Test
    void refusesABadMovement() throws IOException {
        String sentence = "we like them";
        example("--movements " + file("m.fsig", "?* <cut> '[them]' ;"), sentence)
                .assertFails(1, "m.fsig:1", "each pair once");
        example("--movements " + file("m.fsig", "?* <paste> ? </paste> ;"), sentence)
                .assertFails(1, "no wildcard");
        example("--movements " + file("m.fsig", "?* <paste> '^'* </paste> ;"), sentence)
                .assertFails(1, "no repetition");
        example("--movements " + file("m.fsig", "?* <cut> '[them]' </cut> ;"), "we like")
                .assertFails(1, "encodes no tree");
    }

    @Test
    void rulesAndTheTaggerChooseThePreterminals() throws IOException {
        String nouns = "(S (NP (NOUN ducks) (NOUN watch)) (VP (VERB fish)))\n\n";
        String verb = "(S (NP (NOUN ducks)) (VP (VERB watch) (NP (NOUN fish))))\n\n";
        String sentence = "ducks watch fish";
        assertEquals("2\n", trees(TAGS, "--to count", sentence).output());
        assertEquals(
                nouns,
                trees(TAGS, "--margin 99 --rules " + file("r.fsig", "\\[VERB ?* NOUN] ;"), sentence)
                        .output());
        assertEquals(
                verb,
                trees(TAGS, "--margin 99 --rules " + file("r.fsig", "$[VERB ?* NOUN] ;"), sentence)
                        .output());
        assertEquals(
                "(S (NP (DET the) (NOUN farmer)) (VP (VERB sold) (NP (DET a) (NOUN horse))))\n\n",
                trees(TAGS, "--preterminals tagger --nbest 1", "the farmer sold a horse")
                        .output());
        assertEquals(
                "(S (PRON she) (VERB slept))\n\n",
                trees("S -> 'PRON' 'VERB'", "--rules english", "she slept").output());
    }

    @Test
    void theEnglishRulesRemoveTreesThatLackAgreement() throws IOException {
        String grammar = "S -> 'PRON' 'VERB' 'PRON'";
        assertEquals(
                "1\n0\n",
                trees(grammar, "--rules english --to count", "she likes them\nthem likes she")
                        .output());
    }

    @Test
    void aLevelCutsOnlyIfItIsGiven() throws IOException {
        String eleven = "a ".repeat(11);
        assertEquals("16796\n", trees(AMBIGUOUS, "--to count", eleven).output());
        assertTrue(Integer.parseInt(trees(AMBIGUOUS, "--to count --level 2", eleven)
                        .output()
                        .strip())
                < 16796);
        assertEquals(
                -Math.log(16796 * Math.pow(0.25, 10) * Math.pow(0.75, 11)),
                Double.parseDouble(
                        trees(AMBIGUOUS, "--to cost --semiring log", eleven).output()),
                1e-5);
    }

    @Test
    void bracketsInWordsSurvive() throws IOException {
        String treebank = "(S (N book-LRB-s-RRB-) (N f\\(x\\)) (SYM \\) (X ) (SYM :\\)) (SYM a\\ ))";
        String sentence = "book(s) f(x) \\ :) a\\";
        String grammar = Run.piped(treebank, "pcfg").output();
        String tree = trees(grammar, "", sentence).output();
        assertEquals("(TOP (S (N book-LRB-s-RRB-) (N f-LRB-x-RRB-) (SYM \\ ) (SYM :-RRB-) (SYM a\\ )))\n\n", tree);
        assertEquals(grammar, Run.piped(tree, "pcfg").output());
    }

    @Test
    void refusesBareBracketsInWords() {
        Run.piped("(S (N book(s)))", "pcfg").assertFails(1, "<stdin>:1:11: '(s)' holds no word");
        Run.piped("(S (-LRB- () (N a) (-RRB- )))", "pcfg").assertFails(1, "<stdin>:1:11: '()' holds no word");
        Run.piped("(S (SYM \\))", "pcfg").assertFails(1, "a backslash escapes the bracket after it at <stdin>:1:9");
        assertTrue(Run.piped("(())\n(S a)", "pcfg").output().contains("S -> 'a'"));
    }

    @Test
    void readsAGrammarOffTrees() throws IOException {
        String treebank = """
                ( (S (NP-SBJ-1 (PRP$ our) (NN cat))
                     (VP (VBZ tries) (S (NP-SBJ (-NONE- *-1)) (VP (VBG purring)))) (. .)) )
                ((S (NP=2 (NP (NN 1\\/2)) (SBAR (-NONE- 0))) (VP (VBZ tries)) (. !)))
                """;
        String grammar = Run.piped(treebank, "pcfg").output();
        assertTrue(grammar.contains("S -> NP VP PERIOD [0.666666667]\nS -> VP [0.333333333]\n"), grammar);
        assertEquals(
                "(TOP (S (NP (PRP_POS our) (NN 1/2)) (VP (VBZ tries)) (PERIOD .)))\n\n",
                trees(grammar, "", "our 1/2 tries .").output());
        Run.piped("(S (NP a)\n(S b)", "pcfg").assertFails(1, "<stdin>:1:1: this tree is never closed");
        Run.piped("(S a))", "pcfg").assertFails(1, "<stdin>:1:6: expected '('");
        Run.piped("", "pcfg").assertFails(1, "no trees");
    }

    @Test
    void rescoresListsAndLattices() throws IOException {
        Object[] filter = {"filter", "--grammar", file("g.pcfg", AMBIGUOUS), "--method", "tree-yields"};
        assertEquals("1\t1.9617\ta a\n", run("a a\nb", "--rescore 1", filter).output());
        assertEquals(
                "u\t3.5754\ta\nu\t4.9233\ta a\nv\t1.5754\ta\n",
                run("u ||| a a ||| x=2 ||| -1\nu\t3\ta\nv-1 -1 a", "--rescore 2 --from nbest", filter)
                        .output());
        String lattice = "u\n0 1 a 0,0,\n1 2 a 0,0,\n1 2 <eps> 9,0,\n2 3 a 0,0,\n3\n\n";
        assertEquals(
                "u\t2.9425\ta a a\n",
                run(lattice, "--rescore 1 --semiring log --from kaldi", filter).output());
        assertTrue(run(lattice, "--rescore 9 --from kaldi", filter).output().endsWith("\ta a\n"));
        run("", "--rescore 1", "filter", "--grammar", EXAMPLE).assertFails(2, "--method tree-yields");
    }

    @Test
    void rescoringGoesOnAfterAMalformedLine() throws IOException {
        Object[] filter = {"filter", "--grammar", file("g.pcfg", AMBIGUOUS), "--method", "tree-yields"};
        Run run = run("u ||| a ||| -1\n ||| a\nu ||| a a ||| -1\nv ||| a ||| -2", "--rescore 1 --from nbest", filter);
        run.assertFails(1, "<stdin>:2: expected the name");
        assertEquals("u\t1.2877\ta\nu\t2.9617\ta a\nv\t2.2877\ta\n", run.out());
    }

    @Test
    void composedAndDecomposedAccentsAreTheSame() throws IOException {
        List<String> spellings = List.of("caf\u00e9", "cafe\u0301");
        for (String written : spellings) {
            for (String word : spellings) {
                String grammar = "S -> N '" + written + "'\nN -> '" + written + "'";
                for (String options : List.of("", "--preterminals lexicon")) {
                    assertEquals(
                            "(S (N " + word + ") " + word + ")\n\n",
                            trees(grammar, options, word + " " + word).output());
                }
            }
        }
    }

    @Test
    void writesWeightedAutomata() throws IOException {
        Object[] approximate = {"approximate", file("g.pcfg", "S -> 'a' S [0.5] | 'b' [0.5]"), "--method"};
        assertEquals(
                "0\t0\ta\ta\t0.693147\n0\t1\tb\tb\t0.693147\n1\t0\n",
                run("", "tree-yields", approximate).output());
        run("", "rtn --unary-chains", approximate).assertFails(2, "--method trees or tree-yields");
        assertEquals(
                "[b] (S)\n",
                run("", "--method trees --max-length 2", "generate", folder.resolve("g.pcfg"))
                        .output());
    }

    @Test
    void openFstAndFomaLoadThem() throws IOException, InterruptedException {
        Path att = folder.resolve("a.att");
        run("", "--method trees --level 1 " + MOVEMENTS + " " + CONSTRAINTS, "approximate", EXAMPLE, "-o", att)
                .output();
        List<String[]> arcs = Files.readAllLines(att).stream()
                .map(line -> line.split("\t"))
                .filter(line -> line.length == 5)
                .toList();
        String size = OutsideTool.run("foma", "-e", "read att " + att, "-s");
        assertTrue(size.contains(" " + arcs.size() + " arcs"), size);

        var table = new StringBuilder("<eps> 0\n");
        List<String> labels = arcs.stream().map(arc -> arc[2]).distinct().toList();
        labels.forEach(label -> table.append(label + " " + (labels.indexOf(label) + 1) + "\n"));
        Path symbols = file("a.syms", table.toString());
        Path fst = folder.resolve("a.fst");
        OutsideTool.run("fstcompile", "--isymbols=" + symbols, "--osymbols=" + symbols, att, fst);
        String best = OutsideTool.run("fstshortestdistance", "--reverse", fst)
                .lines()
                .findFirst()
                .orElseThrow();
        assertEquals(
                Double.parseDouble(example("--to cost", "we see we").output()),
                Double.parseDouble(best.split("\t")[1]),
                1e-4);
    }
}
