package org.fsig;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the API tells its caller about doubtful input, and what it refuses. */
class WarningsTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final List<String> warnings = new ArrayList<>();
    private final Tagger tagger = Tagger.english().withWarnings(warnings::add);

    @TempDir
    Path folder;

    private void assertWarned(String part) {
        assertTrue(warnings.size() == 1 && warnings.get(0).contains(part), warnings::toString);
        warnings.clear();
    }

    @Test
    void byDefaultTheyAreLogged() throws IOException {
        Logger logger = Logger.getLogger("org.fsig");
        logger.setFilter(
                record -> !(record.getMessage().contains(folder.toString()) && warnings.add(record.getMessage())));
        try {
            Tagger.english().tag(Files.writeString(folder.resolve("a.txt"), "The café is open.", WESTERN), each -> {});
        } finally {
            logger.setFilter(null);
        }
        assertWarned("read as windows-1252");
    }

    @Test
    void theCallerCanTakeThem() throws IOException {
        Path empty = Files.writeString(folder.resolve("empty.cg3"), "LIST V = VERB ;");
        tagger.withCg(empty);
        assertWarned("no rule that runs");
        Parser.of(Rules.none()).withWarnings(warnings::add).withCg(empty);
        assertWarned("no rule that runs");
        tagger.tag("a.apertium", "^run/run<n>/run<vblex>$".getBytes(WESTERN), each -> {});
        assertWarned("all readings were kept");
        Rules.load(Files.writeString(folder.resolve("g.fsig"), "\\\"le café noir\" ;", WESTERN), warnings::add);
        assertWarned("read as windows-1252");
    }

    @Test
    void anEncodingIsForTheInputAlone() throws IOException {
        Path lexicon = Files.writeString(folder.resolve("words.tsv"), "cafés\tbistro\tNOUN Number=Plur\n");
        List<String> lemmas = new ArrayList<>();
        tagger.withEncoding(WESTERN)
                .withLexicon(lexicon)
                .tag(
                        new ByteArrayInputStream("cafés".getBytes(WESTERN)),
                        Format.TEXT,
                        sentence -> lemmas.add(sentence.words().get(0).lemma()));
        assertEquals(List.of("bistro"), lemmas);
    }

    @Test
    void rulesAreNotSavedOverTheirSource() throws IOException {
        Path source = Files.writeString(folder.resolve("g.fsig"), "$VERB ;");
        assertThrows(BadInputException.class, () -> Rules.load(source).save(source));
        assertEquals("$VERB ;", Files.readString(source));
    }
}
