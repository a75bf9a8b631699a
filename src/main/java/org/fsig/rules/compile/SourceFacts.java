package org.fsig.rules.compile;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fsig.base.ErrorCollector.Warning;
import org.fsig.base.Place;
import org.fsig.document.Symbol;

/**
 * What a check needs to know of how a grammar was written.
 *
 * @param warnings what is doubtful whatever the tag set
 * @param tags each tag that the source names, at its first place
 * @param lemmas the same for lemmas
 */
public record SourceFacts(
        List<Warning> warnings, Map<String, Place> tags, Map<String, Place> lemmas, List<Junction> junctions) {
    static final SourceFacts NONE = new SourceFacts(List.of(), Map.of(), Map.of(), List.of());

    /** In a {@link Junction}, this stands for a word pattern. */
    public static final Symbol WHOLE_WORD = Symbol.hidden("...");

    /** Two expressions side by side: the symbols that can end the first, and those that can start the second. */
    public record Junction(Place place, Set<Symbol> left, Set<Symbol> right) {}
}
