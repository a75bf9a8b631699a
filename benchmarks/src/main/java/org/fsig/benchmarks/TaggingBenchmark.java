package org.fsig.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.fsig.benchmarks.Inputs.English;
import org.fsig.document.Lattice;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.run.BundledLanguage;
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
import org.openjdk.jmh.infra.Blackhole;

/** The stages of tagging, each over a whole text. Morphology is timed with no cache, and the rest with a full one. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class TaggingBenchmark {
    private static final float MARGIN = 6;

    @Param(Inputs.SAMPLE)
    public String text;

    private List<Sentence> sentences;
    private List<Lattice> lattices;

    @Setup
    public void load() {
        sentences = Inputs.read(Format.TEXT, Path.of(text));
        lattices = sentences.stream()
                .map(sentence -> English.TAGGER.candidates(sentence).within(MARGIN))
                .toList();
    }

    @Benchmark
    public void morphology(Blackhole sink) {
        sentences.forEach(sentence -> sentence.forms()
                .forEach(form -> sink.consume(BundledLanguage.pipeline()
                        .model()
                        .analyzer()
                        .analyse(form)
                        .readingOf(0))));
    }

    @Benchmark
    public void ranking(Blackhole sink) {
        sentences.forEach(
                sentence -> sink.consume(English.TAGGER.candidates(sentence).within(MARGIN)));
    }

    @Benchmark
    public void bestFirstSearch(Blackhole sink) {
        lattices.forEach(lattice -> sink.consume(English.TAGGER.parser().parse(lattice, 1)));
    }

    @Benchmark
    public void allStages(Blackhole sink) {
        sentences.forEach(sentence -> sink.consume(English.TAGGER.tag(sentence)));
    }
}
