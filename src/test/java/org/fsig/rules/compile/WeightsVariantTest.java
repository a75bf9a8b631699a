package org.fsig.rules.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fsig.base.SourceException;
import org.fsig.rules.RuleSet;
import org.fsig.rules.RuleSetFile;
import org.fsig.run.RunContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeightsVariantTest {
    private static final String BASE = "a: \\A %cost 1 ;\nb: \\B %cost 2 ;\n%include \"more.fsig\" %weights lexical\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("more.fsig"), "c: \\C %cost 3 ;\n%recost a 5\n%drop b\n");
        Files.write(folder.resolve("base.fsg"), RuleSetFile.write(compile(BASE)));
    }

    private RuleSet compile(String text) {
        return new RuleCompiler(new RunContext(warning -> {}), RuleCompiler.DEFAULT_BUDGET)
                .compileSet(text, folder.resolve("main.fsig"));
    }

    private static List<String> costs(RuleSet grammar) {
        return grammar.rules().stream()
                .map(rule -> rule.name() + (int) rule.cost())
                .toList();
    }

    @Test
    void aFileForLexicalWeightsCountsOnlyWithoutTheNetwork() {
        for (String text : List.of(BASE, "%include \"base.fsg\"")) {
            RuleSet grammar = compile(text);
            assertEquals(List.of("a1", "b2"), costs(grammar));
            assertEquals(List.of("a5", "c3"), costs(grammar.withoutNetwork()));
            assertSame(grammar.withoutNetwork(), grammar.withoutNetwork().withoutNetwork());
        }
    }

    @Test
    void aDirectiveMayNameARuleOfEitherGrammar() {
        for (String text : List.of(BASE, "%include \"base.fsg\"\n")) {
            RuleSet grammar = compile(text + "%recost c 7\n%drop b\n");
            assertEquals(List.of("a1"), costs(grammar));
            assertEquals(List.of("a5", "c7"), costs(grammar.withoutNetwork()));
            String message = assertThrows(SourceException.class, () -> compile(text + "%drop z\n"))
                    .getMessage();
            assertTrue(message.contains("no rule has the label 'z'"), message);
        }
    }

    @Test
    void joinedGrammarsKeepTheirVariants() {
        RuleSet joined = RuleSet.join(List.of(compile(BASE), compile("d: \\D %cost 4 ;")));
        assertEquals(List.of("a5", "c3", "d4"), costs(joined.withoutNetwork()));
    }
}
