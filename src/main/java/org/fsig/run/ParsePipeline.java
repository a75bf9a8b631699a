package org.fsig.run;

import org.fsig.automata.Budget;
import org.fsig.document.Lattice;
import org.fsig.document.Notes;
import org.fsig.document.Sentence;
import org.fsig.document.SentenceAutomaton;
import org.fsig.document.Splits;
import org.fsig.document.Survivors;
import org.fsig.parse.FunctionLookup;
import org.fsig.parse.exact.ExactParser;

/**
 * Takes a sentence as it was read to all its parses.
 *
 * @param analysis gives the words of raw text their readings, and has the CG-3 grammars; its rules are not used
 * @param margin how much more than the best for its word such a reading may cost
 */
public record ParsePipeline(ExactParser parser, Pipeline analysis, float margin) {
    /** The sentence must have words. If none of them has a reading, the model gives them theirs. */
    public Result parse(Sentence sentence, Budget budget) {
        Lattice lattice =
                sentence.words().stream().allMatch(word -> word.readings().isEmpty())
                        ? analysis.analyser().candidates(sentence).within(margin)
                        : Lattice.of(FunctionLookup.apply(
                                parser.grammar(), Splits.open(analysis.cascade().apply(sentence))));
        SentenceAutomaton readings = SentenceAutomaton.of(lattice, budget);
        return new Result(
                sentence, lattice, readings, parser.parse(readings, budget).parses());
    }

    /** A sentence's readings before the rules, and after them. */
    public record Result(Sentence sentence, Lattice lattice, SentenceAutomaton readings, SentenceAutomaton parses) {
        /** The sentence with just the readings and boundaries that some parse has. */
        public Sentence survivors() {
            return sentence.withWords(Survivors.of(lattice, parses)).withNotes(Notes.ofParses(parses.count()));
        }
    }
}
