package org.fsig.rules.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.fsig.automata.Language;
import org.fsig.document.Symbol;
import org.fsig.rules.Activation;
import org.jspecify.annotations.Nullable;

/** Caches the results of compilation by their operands, not by names or places, so they survive an edit. */
final class Memo {
    private Map<Application, Language<Symbol>> earlierResults = Map.of();
    private Map<Language<Symbol>, Activation> earlierActivations = Map.of();
    private final Map<Application, Language<Symbol>> results = new HashMap<>();
    private final Map<Language<Symbol>, Activation> activations = new HashMap<>();
    private Map<Object, RuleFiles.Loaded> earlierFiles = Map.of();
    private final Map<Object, RuleFiles.Loaded> files = new HashMap<>();

    /** The cache for the next version. It takes over only the results that are used again, which bounds the memory. */
    Memo successor() {
        var next = new Memo();
        next.earlierResults = results;
        next.earlierActivations = activations;
        next.earlierFiles = files;
        return next;
    }

    /** Returns a cached result, or computes it. The work may call this method again, so no {@code computeIfAbsent}. */
    Language<Symbol> resultOf(Application operation, Supplier<Language<Symbol>> work) {
        Language<Symbol> result = results.get(operation);
        if (result == null) {
            result = Objects.requireNonNullElseGet(earlierResults.get(operation), work);
            results.put(operation, result);
        }
        return result;
    }

    Activation activationOf(Language<Symbol> language) {
        return activations.computeIfAbsent(
                language, key -> Objects.requireNonNullElseGet(earlierActivations.get(key), () -> Activation.of(key)));
    }

    /** The rules {@linkplain #keep kept} under the key, here or in the previous memo. The caller checks their age. */
    RuleFiles.@Nullable Loaded loaded(Object key) {
        return files.computeIfAbsent(key, earlierFiles::get);
    }

    void keep(Object key, RuleFiles.Loaded loaded) {
        files.put(key, loaded);
    }

    /** A cache key. Its function is anything that names an operation, such as an operator or a definition's place. */
    record Application(Object function, List<Language<Symbol>> operands) {
        // Written by hand because the generated equals and hashCode are slow to link.
        @Override
        public boolean equals(Object other) {
            return other instanceof Application that
                    && function.equals(that.function)
                    && operands.equals(that.operands);
        }

        @Override
        public int hashCode() {
            return 31 * function.hashCode() + operands.hashCode();
        }
    }
}
