package org.fsig.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.fsig.automata.Budget;
import org.fsig.document.SentenceAutomaton;
import org.fsig.format.Format;
import org.fsig.parse.exact.ExactParser;
import org.fsig.parse.exact.Strategy;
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

/** All parses of the conformance sentences that are short enough for every strategy. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class StrategyBenchmark {
    private static final int MAX_WORDS = 5;

    @Param
    public Strategy strategy;

    private ExactParser parser;
    private List<SentenceAutomaton> sentences;

    @Setup
    public void load() {
        parser = new ExactParser(Inputs.COMPILER.load(Inputs.RULES), strategy);
        sentences = Inputs.read(Format.CG, Inputs.CASES.resolve("english.cg")).stream()
                .filter(sentence -> sentence.words().size() <= MAX_WORDS)
                .map(Inputs::automaton)
                .toList();
    }

    @Benchmark
    public List<ExactParser.Result> parse() {
        return sentences.stream()
                .map(sentence -> parser.parse(sentence, Budget.unlimited()))
                .toList();
    }
}
