package org.fsig.cg3.window;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.jspecify.annotations.Nullable;

/** The latest change to each of some variables: its new value, or null if it was removed. */
public final class Variables {
    /** The value of a variable that is only set. */
    public static final String NO_VALUE = "*";

    private static final int MAX_VARIABLES = 100_000;

    private final Map<String, @Nullable String> changes = new LinkedHashMap<>();

    public Map<String, @Nullable String> changes() {
        return changes;
    }

    public void change(String name, @Nullable String value) {
        if (changes.size() >= MAX_VARIABLES && !changes.containsKey(name)) {
            throw new LimitException(new Place(name), "there are more than " + MAX_VARIABLES + " variables");
        }
        changes.put(name, value);
    }

    /** Moves the other's changes here. */
    public void takeFrom(Variables other) {
        changes.putAll(other.changes);
        other.changes.clear();
    }
}
