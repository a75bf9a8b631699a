package org.fsig.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.fsig.rules.RuleSet;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** From source to merged automata. */
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class CompileBenchmark {
    @Benchmark
    public RuleSet conformanceGrammar() {
        return Inputs.COMPILER.load(Inputs.RULES);
    }

    @Benchmark
    public RuleSet englishGrammar() {
        return Inputs.COMPILER.load(Path.of("rules/english.fsig"));
    }
}
