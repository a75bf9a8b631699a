package org.fsig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** What one run of the command line gave. */
public record Run(int exitCode, String out, String err) {
    public static Run fsig(Object... args) {
        return piped("", args);
    }

    public static Run piped(String input, Object... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int exitCode = Main.run(words, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
        return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The output of a run that must have succeeded. */
    public String output() {
        assertEquals(0, exitCode, err);
        return out;
    }

    public void assertFails(int expectedCode, String... messageParts) {
        assertEquals(expectedCode, exitCode, err);
        assertFalse(err.contains("Exception") || err.contains("internal error"), err);
        for (String part : messageParts) {
            assertTrue(err.contains(part), () -> "'" + part + "' is not in: " + err);
        }
    }
}
