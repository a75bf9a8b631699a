package org.fsig.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Writes and reads a tagged text. Reading raw text includes finding its words and sentences. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class FormatBenchmark {
    @Param(Inputs.SAMPLE)
    public String text;

    @Param
    public Format format;

    private List<Sentence> tagged;
    private String written;

    @Setup
    public void load() {
        tagged = Inputs.read(Format.TEXT, Path.of(text)).stream()
                .map(sentence -> Inputs.English.TAGGER.tag(sentence).sentence())
                .toList();
        written = write();
    }

    @Benchmark
    public String write() {
        var out = new Utf8Builder();
        tagged.forEach(sentence -> format.write(sentence, out));
        return out.toString();
    }

    @Benchmark
    public List<Sentence> read() {
        return Inputs.read(format, Inputs.FILES.open(written, text));
    }
}
