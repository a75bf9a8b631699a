package org.fsig.diagnosis;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.rules.Boundary;
import org.fsig.rules.source.CompiledSource;
import org.fsig.sentence.Reading;
import org.fsig.tagger.Model;

/** The tags that words can have, against which those of a grammar are checked. */
public final class KnownTags {
    private KnownTags() {}

    public static Set<String> of(Stream<Reading> readings) {
        return readings.flatMap(reading -> reading.parts().stream())
                .flatMap(part -> Stream.concat(part.tags().stream(), Stream.ofNullable(part.function())))
                .collect(Collectors.toSet());
    }

    public static Set<String> of(Model model) {
        return Stream.concat(model.analyzer().tags(), model.weights().functions().stream())
                .collect(Collectors.toSet());
    }

    /** False if the grammar is plainly for another tag set: a third of its tags, and several, are unknown. */
    public static boolean suit(Set<String> known, CompiledSource grammar) {
        List<String> tags = grammar.tags().keySet().stream()
                .filter(tag -> Boundary.of(tag) == null)
                .toList();
        long unknown = tags.stream().filter(tag -> !known.contains(tag)).count();
        return unknown < 4 || 3 * unknown < tags.size();
    }
}
