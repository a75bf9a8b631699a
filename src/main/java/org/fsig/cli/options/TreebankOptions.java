package org.fsig.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fsig.base.Place;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.format.common.ReadingOptions;
import org.fsig.run.BundledLanguage;
import org.fsig.run.Input;
import org.fsig.run.Inputs;
import org.fsig.training.treebank.Treebank;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The treebank files of a command. */
public final class TreebankOptions {
    @Parameters(
            arity = "1..*",
            paramLabel = "TREEBANK",
            description = "Universal Dependencies in CoNLL-U, or a tagged CG or Apertium stream.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private final InputOptions input = new InputOptions();

    public InputOptions input() {
        return input;
    }

    public Place place(Console console) {
        return input.of(console, files).place();
    }

    public Treebank read(Console console) {
        return read(console, files);
    }

    /** Reads other files, with the same options. */
    public Treebank read(Console console, List<Path> paths) {
        List<Sentence> sentences = new ArrayList<>();
        Inputs inputs = input.of(console, paths);
        inputs.forEach(lines -> sentences.addAll(new Input(
                        lines,
                        Input.hasStructure(lines) ? null : Format.CONLLU,
                        ReadingOptions.DEFAULT,
                        BundledLanguage.pipeline())
                .readAll()));
        Treebank treebank = Treebank.of(sentences, inputs.place());
        treebank.warnings().forEach(console::warn);
        return treebank;
    }
}
