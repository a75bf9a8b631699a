package org.fsig.document;

import java.util.Collections;
import java.util.Map;
import java.util.Set;

/**
 * What an input says about a document or a sentence, by name and in the input's order.
 *
 * @param literals the names whose values are JSON other than a string, such as a number or a list
 */
public record Metadata(Map<String, String> values, Set<String> literals) {
    public static final Metadata NONE = new Metadata(Map.of(), Set.of());

    public static Metadata of(Map<String, String> values) {
        return values.isEmpty() ? NONE : new Metadata(Collections.unmodifiableMap(values), Set.of());
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }
}
