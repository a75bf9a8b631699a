package org.fsig.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.base.LineReader;
import org.fsig.document.Lattice;
import org.fsig.document.Sentence;
import org.fsig.document.SentenceAutomaton;
import org.fsig.format.Format;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceReader;
import org.fsig.rules.compile.RuleCompiler;
import org.fsig.run.BundledLanguage;
import org.fsig.run.Input;
import org.fsig.run.RuleCompilers;
import org.fsig.run.RunContext;
import org.fsig.tagger.Tagger;

/** What the benchmarks work on. Paths start from the project's root. */
final class Inputs {
    static final RunContext FILES = new RunContext(System.err::println);
    static final RuleCompiler COMPILER = RuleCompilers.of(FILES);

    static final Path CASES = Path.of("src/test/resources/conformance/rules");
    static final Path RULES = CASES.resolve("english.fsig");
    static final String SAMPLE = "corpus/sample.txt";

    private Inputs() {}

    /** Loaded when first needed. */
    static final class English {
        static final Tagger TAGGER = BundledLanguage.pipeline().tagger();

        private English() {}
    }

    static SentenceReader reader(Format format, LineReader lines) {
        return new Input(lines, format, ReadingOptions.DEFAULT, BundledLanguage.pipeline());
    }

    /** The sentences that have words. */
    static List<Sentence> read(Format format, LineReader lines) {
        try (lines) {
            return reader(format, lines).readAll();
        }
    }

    static List<Sentence> read(Format format, Path file) {
        return read(format, FILES.open(file));
    }

    static SentenceAutomaton automaton(Sentence sentence) {
        return SentenceAutomaton.of(Lattice.of(sentence), Budget.unlimited());
    }
}
