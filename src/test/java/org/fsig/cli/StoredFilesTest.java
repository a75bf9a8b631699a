package org.fsig.cli;

import static org.fsig.cli.Run.fsig;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/**
 * Files as a release wrote them, from {@code rules/paper.fsig} and {@code corpus/tiny.conllu}. Users have such files
 * too, so never write these again: add others for a new version.
 */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/stored");

    @Test
    void compiledRulesOfVersion1() {
        assertEquals(
                "320\t1\n21159424\t6\n",
                fsig("parse", "corpus/paper.regex", "--rules", STORED.resolve("version-1.fsg"), "--to=count")
                        .output());
    }

    @Test
    void aModelOfVersion1() throws IOException {
        assertEquals(
                Files.readString(STORED.resolve("version-1.cg")),
                fsig("tag", STORED.resolve("version-1.txt"), "--model", STORED.resolve("version-1.model"))
                        .output());
    }
}
