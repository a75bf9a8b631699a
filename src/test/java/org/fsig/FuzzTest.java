package org.fsig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fsig.automata.BudgetException;
import org.fsig.base.InputException;
import org.fsig.base.LimitException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.base.ProblemException;
import org.fsig.base.Utf8Builder;
import org.fsig.cg3.Cg3Grammar;
import org.fsig.cg3.Cg3Runs;
import org.fsig.cg3.source.Cg3Reader;
import org.fsig.cli.Run;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceReader;
import org.fsig.rules.compile.RuleCompiler;
import org.fsig.run.BundledLanguage;
import org.fsig.run.Quiet;
import org.fsig.tagger.Bundle;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.morphology.UserLexicon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Feeds damaged samples to every parser. It may accept one or refuse it with a message, and do nothing else. The
 * property {@code fuzz.rounds} makes the run longer.
 */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 400);
    private static final String NAME = "damaged";
    private static final List<String> FRAGMENTS = List.of(
            "\"",
            "\\",
            "\t",
            "\n",
            "\r",
            " ",
            "\0",
            "<",
            ">",
            "[",
            "]",
            "(",
            ")",
            "{",
            "}",
            "^",
            "$",
            "/",
            "+",
            "#",
            "@",
            "|",
            ",",
            ";",
            ":",
            "=",
            "_",
            "-",
            "*",
            "%",
            ".",
            "0",
            "99999999999",
            "é",
            "\u0301",
            "😀",
            "\n\n",
            "\"<",
            "@/",
            "#fsig range=3:x");

    private static byte[] damage(String sample, Random random) {
        var text = new StringBuilder(sample);
        for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 2 : 30));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, end);
                case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                default -> text.insert(at, FRAGMENTS.get(random.nextInt(FRAGMENTS.size())));
            }
        }
        byte[] bytes = text.toString().getBytes(UTF_8);
        if (bytes.length > 0 && random.nextInt(10) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }

    private static void fuzz(String sample, Consumer<LineReader> parser) {
        int accepted = 0;
        for (long seed = 0; seed < ROUNDS; seed++) {
            byte[] input = damage(sample, new Random(seed * 7919));
            try {
                parser.accept(Quiet.FILES.open(new ByteArrayInputStream(input), NAME));
                accepted++;
            } catch (InputException | LimitException | BudgetException refusal) {
                assertPlaced(refusal, input, seed);
            } catch (RuntimeException | StackOverflowError e) {
                fail("seed " + seed + ":\n" + new String(input, UTF_8), e);
            }
        }
        assertTrue(accepted > 0, "no input got through, so little was tested");
    }

    /** A refusal names the file and one of its lines, and says what is wrong there. */
    private static void assertPlaced(ProblemException refusal, byte[] input, long seed) {
        String context = "seed " + seed + ": " + refusal.getMessage();
        Place place = refusal.place();
        assertNotNull(place, context);
        assertEquals(NAME, place.file(), context);
        long lines = new String(input, UTF_8).lines().count();
        assertTrue(place.line() >= 1 && place.line() <= lines + 1, context);
        assertTrue(refusal.getMessage().startsWith(place + ": " + refusal.problem()), context);
        assertFalse(refusal.problem().isBlank() || refusal.problem().contains("Exception"), context);
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void sentences(Format format) {
        String text = "Ann's boat that we saw sank. See a@b.org!\n";
        String sample = format.cells() != null
                ? "id,genre,text\n1,\"a \"\"b\"\"\",\"" + text + "\"\n2,,Go.\n"
                : format == Format.MARKDOWN
                        ? "---\na: b\n---\n# A *b*\n\n- `c` [d](e)\n\n|f|g|\n|-|-|\n|h|i|\n\n> " + text
                        : Run.piped(text, "tag", "--ambiguity=3", "--to", format)
                                .output();
        Tagger tagger = BundledLanguage.pipeline().withSearchBudget(100).tagger();
        fuzz(sample, lines -> {
            Format.guess(lines);
            SentenceReader reader = format.reader(lines, ReadingOptions.DEFAULT, Bundle.MODEL::segmenter);
            for (Sentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
                Sentence tagged = sentence.words().isEmpty()
                        ? sentence
                        : tagger.tag(sentence).sentence();
                for (Format target : Format.values()) {
                    target.write(sentence, new Utf8Builder());
                    target.write(tagged, new Utf8Builder());
                }
            }
        });
    }

    @Test
    void rules() throws IOException {
        var compiler = new RuleCompiler(Quiet.FILES, 1_000_000);
        String sample = "%phase coarse\nf(X, Y) = (X)+ & ~$Y - \"a\" 'b' ;\n"
                + Files.readString(Path.of("rules/apertium-example.fsig")).replaceAll("#.*", "");
        fuzz(sample, lines -> compiler.compile(lines.readAll(), Path.of(NAME)));
    }

    /** A command that reads the file FILE, and a sample of it. */
    static Stream<Arguments> commands() throws IOException {
        return Stream.of(
                arguments(
                        "unify FILE.tdl --budget=1e6",
                        Files.readString(Path.of("rules/anbn.tdl")).replaceAll(";.*", "") + """
                        :begin :type.
                        dl := *top* & [ LIST list, LAST list ]. #| x |#
                        word :+ \"""d\""" [ R dl ].
                        both := word & phrase & [ R <! #1, ^a$ !>, ARGS < [ CAT #1 & *top* ] . #2 >,
                          Q < a, ... >, P #2 ].
                        :end :type.
                        :begin :instance :status lex-rule.
                        %(letter-set (!c ab))
                        r := %suffix (* s) (!c !c!c) word & phrase & [ CAT s, ARGS < [ CAT a ] > ].
                        :end :instance.
                        """),
                arguments("compile FILE.att", "0\t1\t\"a\"\t\"a\"\t0.5\n1\t0\t@0@\t@0@\n1\t2\n"),
                arguments(
                        "approximate FILE.pcfg --budget=1e6",
                        "% start S\nS -> 'a' S \"b\" [0.5] \\\n | T [0.5]\nT -> [1]\n"),
                arguments(
                        "unify FILE.fcfg --budget=1e6",
                        "S -> N[A=?a] V[A=?a,+F]/N\nN[A=[P=3], SEM=<f>] -> 'n'\nV[A=(1)[P=3], B->(1)]/N -> 'v'\n"),
                arguments(
                        "approximate FILE.gram --budget=1e6",
                        "#JSGF V1.0;\ngrammar g;\n"
                                + "public <a> = /2/ [b] (c {t})+ | /1/ <d>* \"e f\";\n<d> = <NULL> d;\n"),
                arguments(
                        "approximate FILE.abnf --budget=1e6",
                        "#ABNF 1.0;\nroot $a;\n$a = /2/ [b] (c {t})<1-3 /0.5/> | $d!en $GARBAGE;\npublic $d = d;\n"),
                arguments(
                        "approximate FILE.grxml --budget=1e6",
                        "<grammar root='a'><rule id='a'><one-of><item weight='2' repeat='0-2'>b</item>\n"
                                + "<item><ruleref special='NULL'/><token>c</token></item></one-of></rule></grammar>"),
                arguments("pcfg FILE.mrg", "( (S (NP-SBJ-1 (N a)) (VP (V b) (NP (-NONE- *-1))) (. .)) )\n"),
                arguments("filter --nbest=2 --from=nbest FILE", "u-1 -2.5 a b\nu-2 -3 a c\n"),
                arguments(
                        "filter --nbest=2 --from=slf FILE",
                        "VERSION=1.0\nlmscale=2\nN=3 L=2\nI=0\nI=1\nI=2\nJ=0 S=0 E=1 W=a a=-1\nJ=1 S=1 E=2 W=b l=-2\n"),
                arguments("filter --nbest=2 --from=kaldi FILE", "u\n0 1 a 1,2,3_4\n1 2 b 1,2,\n2 0,0,\n\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void otherFiles(String command, String sample, @TempDir Path folder) throws IOException {
        Path file = folder.resolve(command.replaceAll(".*(FILE\\S*).*", "$1"));
        Object[] args = Stream.of(command.split(" "))
                .map(arg -> arg.startsWith("FILE") ? file : arg)
                .toArray();
        Files.writeString(file, sample);
        Run.fsig(args).output();
        for (long seed = 0; seed < ROUNDS / 4; seed++) {
            Files.write(file, damage(sample, new Random(seed * 7919)));
            Run run = Run.fsig(args);
            String context = "seed " + seed + ": " + run.err();
            assertFalse(run.err().contains("internal error"), context);
            assertTrue(run.exitCode() == 0 || run.err().contains(file.toString()), context);
        }
    }

    @Test
    void cg3Grammars() throws IOException {
        String input = Files.readString(Path.of("docs/examples/cg3/input.cg"));
        String sample =
                Files.readString(Path.of("docs/examples/cg3/english.cg3")).replaceAll("#.*", "") + """
                TEMPLATE NP = [Det, Noun] OR (1 ("<.*s>"ri) LINK NOT *1C/1 (<W>2>) CBARRIER Verb) ;
                SUBSTITUTE ("(.*)t"r) ("%U$1"v) $$Number IF (NEGATE T:NP) (-1 $$Number - (^x)) ;
                SETPARENT Det TO (*1 Noun) (NONE c Det) ;
                WITH Det IF (1 Noun) { ADDCOHORT ("<a>" "a" x) AFTER _C1_ ; } ;
                """;
        fuzz(sample, lines -> {
            String text = lines.readAll();
            Cg3Runs.run(Cg3Reader.read(Path.of(NAME), file -> text, warning -> {}), input, false);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void cg3Streams(boolean apertium) throws IOException {
        Cg3Grammar grammar = Cg3Runs.grammar(
                Files.readString(Path.of("docs/examples/cg3/english.cg3")) + "SETPARENT Det TO (1 Noun) ;");
        String sample = apertium
                ? "[<b>]^The/the<det>$ [[t:b]]^cats/cat<n><pl>+be<v># of/*x$\\^^./.<sent>$\0"
                : Files.readString(Path.of("docs/examples/cg3/input.cg"))
                        + "\"<a>\" b\n\t\"a\" #1->2 ID:1\n\t\t\"b\"\n";
        fuzz(sample, lines -> Cg3Runs.run(grammar, lines, apertium));
    }

    @Test
    void lexicons() {
        fuzz("# words\ngeese goose NOUN Number=Plur @SUBJ\nad hoc\tad hoc\tADJ\n", UserLexicon.EMPTY::plus);
    }
}
