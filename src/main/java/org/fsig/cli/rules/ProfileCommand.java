package org.fsig.cli.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.TaggerOptions;
import org.fsig.tools.explain.Profile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fsig profile}. */
@Command(
        description = "Counts how often each rule is active and decisive on a corpus, and what it costs.",
        footer = "%nExample:%n  fsig profile corpus/sample.txt")
public final class ProfileCommand implements Runnable {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "Sentences to tag. Default: standard input.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final TaggerOptions options = new TaggerOptions();

    @Mixin
    private final SampleOptions samples = new SampleOptions();

    public ProfileCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        var profile = new Profile(options.tagger(console.run()));
        output.writeText(console, out -> {
            samples.forEach(console, files, options.model(), sample -> profile.add(sample.input()));
            out.write(profile.table());
        });
    }
}
