package org.fsig.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fsig.run.Pipeline;
import org.fsig.run.RunContext;
import picocli.CommandLine.Option;

/** The CG-3 grammars that run before a command's weights and rules. */
public final class CgOptions {
    @Option(
            names = "--cg",
            paramLabel = "FILE",
            description = "A CG-3 grammar that narrows the readings first. Several run in order.")
    private List<Path> files = new ArrayList<>();

    public boolean given() {
        return !files.isEmpty();
    }

    public Pipeline addTo(Pipeline pipeline, RunContext context) {
        Pipeline extended = pipeline;
        for (Path file : files) {
            extended = extended.withCg(file, context);
        }
        return extended;
    }
}
