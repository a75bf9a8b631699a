package org.fsig.cfg.constraints;

import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fsig.automata.Budget;
import org.fsig.document.Boundary;
import org.fsig.document.Word;
import org.fsig.rules.RuleSet;

/** The rules, and the slots that they read for each terminal of a grammar. Not thread-safe. */
final class TerminalSlots {
    /** All rules that bind or cost, the costliest first. */
    final List<RuleStepper> rules;

    /** The hard and strict rules. */
    final List<RuleStepper> binding;

    /** The choice of the boundary at each end of a sentence. */
    final int sentenceEnd;

    private final ChoiceTable choices;
    private final IntFunction<List<Word>> analyser;
    private final List<Boundary> boundaries;
    private final Int2ObjectMap<List<IntList>> first = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<List<IntList>> later = new Int2ObjectOpenHashMap<>();

    /** The analyser gives the parts of a terminal, each with its readings. */
    TerminalSlots(RuleSet ruleSet, IntFunction<List<Word>> analyser) {
        this.analyser = analyser;
        choices = new ChoiceTable(ruleSet);
        rules = RuleStepper.of(ruleSet, choices).stream()
                .sorted(Comparator.comparingDouble(RuleStepper::price).reversed())
                .toList();
        binding = rules.stream().filter(rule -> rule.price() == NO_PATH).toList();
        boundaries = Constraints.boundariesFor(ruleSet);
        sentenceEnd = choices.slotOf(List.of(Boundary.SENTENCE)).getInt(0);
    }

    /** The slot of the boundary before a terminal, and then the terminal's own. */
    List<IntList> of(int terminal, boolean opensSentence, Budget budget) {
        if (!later.containsKey(terminal)) {
            List<Word> parts = analyser.apply(terminal).stream()
                    .map(part -> part.withAnalysis(part.readings(), boundaries))
                    .toList();
            List<IntList> own = choices.slotsOf(parts, budget);
            first.put(
                    terminal,
                    Stream.concat(Stream.of(IntList.of(sentenceEnd)), own.stream())
                            .toList());
            later.put(
                    terminal,
                    Stream.concat(Stream.of(choices.slotOf(boundaries)), own.stream())
                            .toList());
        }
        return (opensSentence ? first : later).get(terminal);
    }
}
