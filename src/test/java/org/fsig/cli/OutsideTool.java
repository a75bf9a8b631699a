package org.fsig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.util.Arrays;

/** Runs a program that gives a second opinion. Where it is not installed, the test is skipped. */
final class OutsideTool {
    private OutsideTool() {}

    /** All that the command prints. It must succeed. */
    static String run(Object... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(
                            Arrays.stream(command).map(String::valueOf).toList())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            return abort(command[0] + " is not installed");
        }
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (output.contains("No module named")) {
            return abort("a Python module is not installed: " + output);
        }
        assertEquals(0, process.waitFor(), output);
        return output;
    }
}
