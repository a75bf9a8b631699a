package org.fsig.lsp;

import static org.fsig.lsp.Editor.id;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.fsig.base.Markup.Mark;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorServerTest {
    private static final String RULES = """
            %include "parts/verbs.fsig"
            # A noun of any kind.
            !noun = NOUN | PROPN ;
            near(X, Y) = X => _ .. Y ;
            agree: near({!noun Number=$n}, {"<.*s>"r}) %for n in Sing Plur %cost 2 each ; # doubtful
              %accept dogs{"dog" NOUN} @/ bark
            %recost verb 2
            """;

    private static final String CG3 = """
            DELIMITERS = "<.>" ;
            INCLUDE sets.cg3 ;
            TEMPLATE Next = (1 Noun) ;
            SECTION main
            REMOVE:no-verb (v Noun) IF (NOT -1* $$Noun BARRIER ("a.*"r) LINK T:Next) ; # why
            """;

    private Path folder;

    @BeforeEach
    void makeFolder(@TempDir Path temporary) throws Exception {
        folder = Files.createDirectories(temporary.toRealPath().resolve("my gräm/parts"))
                .getParent();
    }

    private Path write(String name, String text) throws Exception {
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<String> spell(List<? extends Location> locations) {
        return locations.stream()
                .map(one -> Path.of(URI.create(one.getUri())).getFileName() + " " + Editor.spell(one.getRange()))
                .toList();
    }

    private static List<? extends Location> definition(Editor editor, Path file, int line, int column)
            throws Exception {
        return editor.documents
                .definition(new DefinitionParams(id(file), new Position(line, column)))
                .get()
                .getLeft();
    }

    private static String hover(Editor editor, Path file, int line, int column) throws Exception {
        var at = new HoverParams(id(file), new Position(line, column));
        return editor.documents.hover(at).get().getContents().getRight().getValue();
    }

    private static List<CompletionItem> complete(Editor editor, Path file, int line, int column) throws Exception {
        return editor.documents
                .completion(new CompletionParams(id(file), new Position(line, column)))
                .get()
                .getLeft();
    }

    private static List<String> outline(Editor editor, Path file) throws Exception {
        return editor.documents.documentSymbol(new DocumentSymbolParams(id(file))).get().stream()
                .map(symbol -> symbol.getRight().getName())
                .toList();
    }

    /** The words of one line but for its operators, each with its type. */
    private static String colours(Editor editor, Path file, String text, int wanted) throws Exception {
        List<Integer> data = editor.documents
                .semanticTokensFull(new SemanticTokensParams(id(file)))
                .get()
                .getData();
        List<String> words = new ArrayList<>();
        for (int i = 0, line = 0, column = 0; i < data.size(); i += 5) {
            line += data.get(i);
            column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
            String type = Colours.legend().getTokenTypes().get(data.get(i + 3));
            if (line == wanted && !type.equals("operator")) {
                words.add(text.lines().toList().get(line).substring(column, column + data.get(i + 2)) + "/" + type);
            }
        }
        return String.join(" ", words);
    }

    @Test
    void aPartIsCheckedWithinItsGrammarAsItIsTyped() throws Exception {
        Path main = write("g.fsig", RULES);
        Path part = write("parts/verbs.fsig", "");
        try (var editor = new Editor("--no-model")) {
            assertEquals(List.of(), editor.open(part, "verb: \\[!noun VERB] ;\n"));
            assertEquals(
                    List.of("2:16-21 Error '!nuon' is not defined; did you mean '!noun'?"),
                    editor.change(part, "\ufeff# 😀\f\r\n\r\nverb: \\[ \"😀😀\" !nuon] ;\r\n"));
            assertTrue(editor.change(part, "verb: \\V ;\n%accept a{V}")
                    .get(0)
                    .startsWith("1:0-7 Error rule 'verb' rejects"));
            assertEquals(List.of("0:0-10 Warning rule 'verb' can never fail"), editor.change(part, "verb: ?* ;"));
            assertEquals(List.of(), editor.change(part, "other: \\V ;"));
            assertTrue(editor.diagnosticsOf(main).get(0).startsWith("6:8-12 Error"));
            editor.change(part, "verb: \\V ;");
            assertEquals(List.of(), editor.diagnosticsOf(main));
        }
    }

    @Test
    void namesAreFollowedAcrossIncludes() throws Exception {
        Path main = write("g.fsig", RULES);
        Path part = write("parts/verbs.fsig", "verb: \\[!noun VERB] ;\n");
        try (var editor = new Editor("--no-model")) {
            editor.open(main, RULES);
            editor.open(part, Files.readString(part));
            assertEquals(List.of("g.fsig 2:0-5"), spell(definition(editor, part, 0, 9)));
            assertEquals(List.of("verbs.fsig 0:0-0"), spell(definition(editor, main, 0, 12)));
            assertEquals(List.of("verbs.fsig 0:0-4"), spell(definition(editor, main, 6, 9)));
            assertEquals(List.of("g.fsig 3:8-9"), spell(definition(editor, main, 3, 23)));
            assertEquals(List.of("g.fsig 4:48-49"), spell(definition(editor, main, 4, 27)));
            var uses = new ReferenceParams(id(main), new Position(2, 1), new ReferenceContext(false));
            assertEquals(
                    List.of("g.fsig 4:13-18", "verbs.fsig 0:8-13"),
                    spell(editor.documents.references(uses).get()));
            assertEquals("    # A noun of any kind.\n    !noun = NOUN | PROPN ;\n", hover(editor, part, 0, 9));
            assertEquals("proper noun", hover(editor, main, 2, 16));
            assertTrue(hover(editor, main, 3, 20).contains("[. | @ | @<>]*"));
            assertEquals(List.of("!noun", "near", "agree"), outline(editor, main));
            assertEquals(
                    "agree/function near/variable !noun/variable Number=$n/parameter \"<.*s>\"r/regexp %for/keyword"
                            + " n/parameter in/keyword Sing/type Plur/type %cost/keyword 2/number each/keyword"
                            + " # doubtful/comment",
                    colours(editor, main, RULES, 4));
            assertEquals(
                    "%accept/keyword dogs/string \"dog\"/string NOUN/type @//property bark/string",
                    colours(editor, main, RULES, 5));
        }
    }

    @Test
    void theBundledGrammarAndTheModelAreKnown() throws Exception {
        Path file = folder.resolve("new.fsig");
        try (var editor = new Editor()) {
            List<String> found = editor.open(file, "%include \"english\"\nmine: \\{!finite Number=Plu} %cost 1 ;\n");
            assertTrue(found.get(0).contains("did you mean 'Number=Plur'?"), found::toString);
            Location finite = definition(editor, file, 1, 10).get(0);
            List<String> lines = Files.readAllLines(Path.of(URI.create(finite.getUri())));
            assertTrue(lines.get(finite.getRange().getStart().getLine()).startsWith("!finite"));
            List<CompletionItem> items = complete(editor, file, 1, 26);
            CompletionItem plural = items.stream()
                    .filter(item -> item.getLabel().equals("Number=Plur"))
                    .findFirst()
                    .orElseThrow();
            assertEquals(
                    "plural 1:16-26",
                    plural.getDetail() + " "
                            + Editor.spell(plural.getTextEdit().getLeft().getRange()));
            assertTrue(items.stream().anyMatch(item -> item.getLabel().equals("!finite")));
            assertFalse(items.stream().anyMatch(item -> item.getLabel().equals("Number=Plu")));
            editor.change(file, "%include \"english\"\n%drop one");
            assertTrue(complete(editor, file, 1, 9).stream()
                    .anyMatch(item -> item.getLabel().equals("one-object")));
        }
    }

    @Test
    void aCg3GrammarIsServedToo() throws Exception {
        write("sets.cg3", "LIST Noun = n (np top) ;\n");
        Path main = folder.resolve("g.cg3");
        try (var editor = new Editor("--no-model")) {
            assertEquals(List.of(), editor.open(main, CG3));
            assertEquals(List.of("sets.cg3 0:5-9"), spell(definition(editor, main, 4, 39)));
            assertEquals(List.of(), spell(definition(editor, main, 4, 19)));
            assertEquals(List.of("g.cg3 2:9-13"), spell(definition(editor, main, 4, 67)));
            assertEquals("    LIST Noun = n (np top) ;\n", hover(editor, main, 2, 20));
            assertEquals(List.of("T:Next", "SECTION main", "no-verb"), outline(editor, main));
            assertEquals(
                    "REMOVE:/keyword no-verb/function v/type Noun/type IF/keyword NOT/keyword -1*/number Noun/variable"
                            + " BARRIER/keyword \"a.*\"r/regexp LINK/keyword T:Next/variable # why/comment",
                    colours(editor, main, CG3, 4));
            assertTrue(complete(editor, main, 2, 20).stream()
                    .map(CompletionItem::getLabel)
                    .toList()
                    .containsAll(List.of("Noun", "top", "BARRIER")));
            List<String> errors = editor.change(main, CG3 + "\f\"<😀>\" SELECT Nuon ;\r\n");
            assertTrue(errors.get(0).startsWith("5:15-19 Error"), errors::toString);
            assertTrue(editor.change(main, CG3 + "SELECT Noun").get(0).startsWith("5:11-11 Warning a ';' is missing"));
        }
    }

    @Test
    void nothingThatIsTypedEndsOrHangsTheServer() throws Exception {
        Path file = folder.resolve("g.fsig");
        try (var editor = new Editor("--no-model", "--time-limit=1", "--compile-budget=1e12")) {
            assertTrue(editor.open(file, "?* A " + "? ".repeat(40) + ";").get(0).contains("more than 1 s"));
            for (String text : List.of("%include \"g.fsig\"", "%include \".\"", "%include \"a\0\"", "[".repeat(5000))) {
                assertTrue(editor.change(file, text).get(0).contains("Error"), text);
                assertEquals(List.of(), outline(editor, file));
            }
            assertEquals(List.of(), definition(editor, file, 99, 99));
            assertEquals(List.of(), definition(editor, folder.resolve("closed.fsig"), 0, 0));
            assertEquals(List.of(), editor.change(file, "\\A ;"));
        }
    }

    @Test
    void anyHalfTypedTextHasOrderlyMarks() {
        for (int seed = 0; seed < 4000; seed++) {
            var random = new Random(seed);
            var text = new StringBuilder(seed % 2 == 0 ? RULES : CG3);
            for (int edits = random.nextInt(6); edits >= 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                String piece = List.of("", "", "\n", "\"", "#", "(", ":", "\\", "“", "😀", "\0", ";")
                        .get(random.nextInt(12));
                text.replace(at, Math.min(text.length(), at + random.nextInt(20)), piece);
            }
            var file = new SourceFile(folder, seed % 2 == 1, text.toString());
            int end = 0;
            for (Mark mark : file.marks()) {
                assertTrue(end <= mark.start() && mark.start() < mark.end(), mark + " in " + text);
                assertFalse(file.text.substring(mark.start(), mark.end()).contains("\n"), mark + " in " + text);
                assertTrue(!mark.declares() || file.statementOf(mark).length() >= mark.end() - mark.start());
                end = mark.end();
            }
        }
    }
}
