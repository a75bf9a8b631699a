package org.fsig.cfg.features;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A way into a category, written {@code AGR.NUM}.
 *
 * @param anywhere whether the path is one feature at any depth, written {@code *.NUM}
 */
public record FeaturePath(List<String> features, boolean anywhere) {
    private static final String ANY_PREFIX = "*.";

    /** Throws {@link IllegalArgumentException}, with a message for the user, if the text is no path. */
    public static FeaturePath parse(String text) {
        boolean anywhere = text.startsWith(ANY_PREFIX);
        List<String> features =
                List.of(text.substring(anywhere ? ANY_PREFIX.length() : 0).split("\\.", -1));
        if (features.contains("") || features.contains("*") || (anywhere && features.size() > 1)) {
            throw new IllegalArgumentException("'" + text + "' is no path, as SEM, AGR.NUM and *.NUM are");
        }
        return new FeaturePath(features, anywhere);
    }

    /** The paths as the value of an option. */
    public static String spell(List<FeaturePath> paths) {
        String text = paths.stream().map(FeaturePath::toString).collect(Collectors.joining(","));
        return text.isEmpty() ? "none" : text.contains("*") ? "'" + text + "'" : text;
    }

    @Override
    public String toString() {
        return (anywhere ? ANY_PREFIX : "") + String.join(".", features);
    }
}
