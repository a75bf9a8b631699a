package org.fsig.cfg.approximation;

import java.util.stream.Collectors;
import org.fsig.cfg.Component;

/** A grammar is self-embedding, so its language may have no automaton. */
public final class SelfEmbeddingException extends RuntimeException {
    private final int line;

    SelfEmbeddingException(Component component) {
        super("the component " + component + " is self-embedding, by "
                + component.embeddingRules().stream()
                        .map(component.grammar()::spell)
                        .collect(Collectors.joining(" and ")));
        line = component.embeddingRules().get(0).line();
    }

    /** The line of the first rule in the message, or 0. */
    public int line() {
        return line;
    }
}
