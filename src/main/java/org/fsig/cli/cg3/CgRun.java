package org.fsig.cli.cg3;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.fsig.base.LineReader;
import org.fsig.cg3.Cg3Chain;
import org.fsig.cg3.Cg3Flag;
import org.fsig.cg3.Cg3Flags;
import org.fsig.cg3.Cg3Grammar;
import org.fsig.cg3.Cg3Options;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.format.Format;
import org.fsig.format.OutputStyle;
import org.fsig.format.common.SentenceWriter;
import org.fsig.run.batch.BatchWork;
import org.fsig.run.batch.OrderedExecutor;

/** Runs a chain of CG-3 grammars on streams. The flags of the last grammar decide the layout of the output. */
record CgRun(Console console, List<Cg3Grammar> grammars, OutputStyle style, boolean generating, int threads) {
    void run(LineReader lines, Format format, OutputStream out) throws IOException {
        Cg3Flags flags = grammars.get(grammars.size() - 1).flags();
        var options = new Cg3Options(format.feedsTranslation(), console::warn);
        var chain = new Cg3Chain(grammars, options, format.literalReader(lines)::read, threads > 1);
        SentenceWriter writer = format.literalWriter(!flags.has(Cg3Flag.NO_BREAK), generating);
        try (var executor = new OrderedExecutor(threads)) {
            executor.pump(
                    chain::read,
                    lines::ready,
                    BatchWork.ofEach(
                            (piece, text) -> chain.finish(piece, window -> writer.write(style.apply(window), text))),
                    out);
        }
    }

    /** Runs a stand-in's grammar on one file into another. An empty name stands for the standard stream. */
    void run(String input, String output, Format format) {
        var inputs = new InputOptions().of(console, input.isEmpty() ? List.of() : List.of(Path.of(input)));
        inputs.forEach(lines -> OutputOptions.to(output.isEmpty() ? null : Path.of(output))
                .writeBytes(console, out -> run(lines, format, out)));
    }
}
