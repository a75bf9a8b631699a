package org.fsig.rules.source;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.fsig.automata.Language;
import org.fsig.rules.Activation;
import org.fsig.rules.Symbol;

/** What compiling has worked out. None of it depends on names or places, so it holds for an edited grammar too. */
final class Memo {
    private Map<Object, Language<Symbol>> earlierResults = Map.of();
    private Map<Language<Symbol>, Activation> earlierActivations = Map.of();
    private final Map<Object, Language<Symbol>> results = new HashMap<>();
    private final Map<Language<Symbol>, Activation> activations = new HashMap<>();

    /** A memo that draws on this one, and keeps only what it is asked for. That bounds the memory of a long run. */
    Memo successor() {
        var next = new Memo();
        next.earlierResults = results;
        next.earlierActivations = activations;
        return next;
    }

    Language<Symbol> resultOf(Object operation, Supplier<Language<Symbol>> work) {
        return results.computeIfAbsent(operation, key -> Objects.requireNonNullElseGet(earlierResults.get(key), work));
    }

    Activation activationOf(Language<Symbol> language) {
        return activations.computeIfAbsent(
                language, key -> Objects.requireNonNullElseGet(earlierActivations.get(key), () -> Activation.of(key)));
    }
}
