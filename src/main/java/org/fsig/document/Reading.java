package org.fsig.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One analysis of a word.
 *
 * @param function its syntactic tag, with the {@code @}
 * @param previous the part of the word before this one, as {@code can} is in {@code cannot}: a subreading
 */
public record Reading(
        String lemma,
        List<String> tags,
        @Nullable String function,
        @Nullable Reading previous) {
    public Reading {
        tags = List.copyOf(tags);
    }

    public Reading(String lemma, List<String> tags, @Nullable String function) {
        this(lemma, tags, function, null);
    }

    /** Several function tags written on one reading are alternatives: a reading for each, or else one with none. */
    public static List<Reading> forEachFunction(String lemma, List<String> tags, @Nullable Reading previous) {
        List<String> functions = new ArrayList<>();
        List<String> others = new ArrayList<>();
        tags.forEach(tag -> (tag.startsWith("@") ? functions : others).add(tag));
        var bare = new Reading(lemma, others, null, previous);
        return functions.isEmpty()
                ? List.of(bare)
                : functions.stream().map(bare::withFunction).toList();
    }

    /** The end of the run of readings from the given one that differ in their functions alone. */
    public static int endOfAlternatives(List<Reading> readings, int from) {
        Reading first = readings.get(from);
        int end = from + 1;
        while (end < readings.size()
                && first.function != null
                && readings.get(end).function != null
                && readings.get(end).withFunction(first.function).equals(first)) {
            end++;
        }
        return end;
    }

    public Reading withFunction(@Nullable String newFunction) {
        return new Reading(lemma, tags, newFunction, previous);
    }

    /** The parts of the word from the first to this one. */
    public List<Reading> parts() {
        List<Reading> parts = new ArrayList<>();
        for (Reading part = this; part != null; part = part.previous) {
            parts.add(0, part);
        }
        return parts;
    }

    /** The sum of its weight tags, such as {@code <W:1.5>}. Lower is better. */
    public float weight() {
        float weight = previous == null ? 0 : previous.weight();
        for (String tag : tags) {
            if (isWeight(tag)) {
                weight += Float.parseFloat(tag.substring(3, tag.length() - 1));
            }
        }
        return weight;
    }

    /** The tags that are not {@linkplain #isSecondary secondary}: the part of speech and the features. */
    public List<String> primaryTags() {
        return tags.stream().filter(tag -> !isSecondary(tag)).toList();
    }

    /** Whether the tag is in angle brackets, as valency and weights are, and so is no part of the morphology. */
    public static boolean isSecondary(String tag) {
        return !tag.isEmpty() && tag.charAt(0) == '<';
    }

    public static boolean isWeight(String tag) {
        return tag.startsWith("<W:") && tag.matches("<W:-?[0-9]{1,9}(\\.[0-9]+)?>");
    }

    /** Hands over the lemma and the tags of each part, and then the function. */
    void spell(BiConsumer<Symbol.Kind, String> symbols) {
        if (previous != null) {
            previous.spell(symbols);
        }
        symbols.accept(Symbol.Kind.LEMMA, lemma);
        for (int i = 0; i < tags.size(); i++) {
            symbols.accept(Symbol.Kind.TAG, tags.get(i));
        }
        if (function != null) {
            symbols.accept(Symbol.Kind.TAG, function);
        }
    }
}
