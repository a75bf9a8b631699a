package org.fsig.cli.tagging;

import org.fsig.base.InputException;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.TreebankOptions;
import org.fsig.training.induction.Inducer;
import org.fsig.training.treebank.Treebank;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code fsig induce}. */
@Command(
        description = "Writes a starter grammar from a treebank, with the evidence for each rule.",
        footer = "%nExample:%n  fsig induce train.conllu -o starter.fsig")
public final class InduceCommand implements Runnable {
    private final Console console;

    @Mixin
    private final TreebankOptions treebanks = new TreebankOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    public InduceCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Treebank treebank = treebanks.read(console);
        if (treebank.withTrees().isEmpty()) {
            throw new InputException(
                    treebanks.place(console), "the treebank has no trees, so it shows no syntax to learn");
        }
        output.writeText(console, out -> out.write(Inducer.grammarOf(treebank.withTrees())));
    }
}
