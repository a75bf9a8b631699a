package org.fsig.cg3;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import org.fsig.base.LineReader;
import org.fsig.base.Utf8Builder;
import org.fsig.cg3.source.Cg3Reader;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.format.common.SentenceReader;
import org.fsig.format.common.SentenceWriter;
import org.fsig.run.Quiet;

/** Runs grammars on text, without files. */
public final class Cg3Runs {
    static final Cg3Options PLAIN = new Cg3Options(false, warning -> {});

    private Cg3Runs() {}

    public static Cg3Grammar grammar(String source) {
        return grammar(source, List.of());
    }

    static Cg3Grammar grammar(String source, List<String> flags) {
        return Cg3Reader.read(Path.of("test.cg3"), file -> source, Cg3Flags.parse(flags), warning -> {});
    }

    public static String run(Cg3Grammar grammar, String input, boolean apertium) {
        return run(grammar, open(input), apertium);
    }

    public static String run(Cg3Grammar grammar, LineReader input, boolean apertium) {
        return run(grammar, input, new Cg3Options(apertium, warning -> {}), false);
    }

    static String run(Cg3Grammar grammar, String input, Cg3Options options, boolean parallel) {
        return run(grammar, open(input), options, parallel);
    }

    private static LineReader open(String input) {
        return Quiet.FILES.open(new ByteArrayInputStream(input.getBytes(UTF_8)), "input");
    }

    private static String run(Cg3Grammar grammar, LineReader input, Cg3Options options, boolean parallel) {
        Format format = options.apertium() ? Format.APERTIUM : Format.CG;
        SentenceReader reader = format.literalReader(input);
        var chain = new Cg3Chain(List.of(grammar), options, reader::read, parallel);
        var output = new Utf8Builder();
        SentenceWriter writer = format.literalWriter(!grammar.flags().has(Cg3Flag.NO_BREAK), false);
        for (Sentence piece = chain.read(); piece != null; piece = chain.read()) {
            chain.finish(piece, window -> writer.write(window, output));
        }
        return output.toString();
    }
}
