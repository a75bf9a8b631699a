package org.fsig.rules.compile;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fsig.base.ErrorCollector.Warning;
import org.fsig.base.Place;
import org.fsig.document.Symbol;

/**
 * The facts about a grammar's source that a check needs.
 *
 * @param warnings what is doubtful whatever the tag set
 * @param tags each tag that the source names, at its first place
 * @param lemmas each lemma that the source names, at its first place
 */
public record SourceFacts(
        List<Warning> warnings, Map<String, Place> tags, Map<String, Place> lemmas, List<Junction> junctions) {
    static final SourceFacts NONE = new SourceFacts(List.of(), Map.of(), Map.of(), List.of());

    /** The symbol that stands for a word pattern in a {@link Junction}. */
    public static final Symbol WHOLE_WORD = Symbol.hidden("...");

    /** Two expressions side by side: the symbols that can end the first, and those that can start the second. */
    public record Junction(Place place, Set<Symbol> left, Set<Symbol> right) {}
}
