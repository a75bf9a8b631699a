package org.fsig.cli.cfg;

import java.nio.file.Path;
import java.util.List;
import org.fsig.base.InputException;
import org.fsig.cfg.trees.PennTreebank;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.OutputOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fsig pcfg}. */
@Command(
        description = "Reads a probabilistic grammar off Penn bracket trees.",
        footer = "%nExample:%n  fsig pcfg trees.mrg -o trees.pcfg")
public final class PcfgCommand implements Runnable {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The trees. Default: standard input.")
    private List<Path> files = List.of();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    public PcfgCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        output.writeText(console, out -> {
            var treebank = new PennTreebank();
            input.of(console, files).forEach(treebank::read);
            if (treebank.treeCount() == 0) {

                throw new InputException(
                        input.of(console, files).place(), "there are no trees; a tree is written (S (NP we) (VP go))");
            }
            treebank.writePcfg(out);
            console.tell("trees read: " + treebank.treeCount());
        });
    }
}
