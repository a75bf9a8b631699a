package org.fsig.tools.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fsig.document.Lattice;
import org.fsig.document.Reading;
import org.fsig.document.Segment;
import org.fsig.document.Symbol;
import org.fsig.parse.search.Parse;

/** Groups the other readings of a word by lemma, part of speech and function, and picks the groups worth showing. */
final class RivalGroups {
    private static final int MAX_GROUPS = 8;
    private static final int MAX_PARTS_OF_SPEECH = 4;
    private static final int MAX_VARIANTS = 12;

    private RivalGroups() {}

    /**
     * Two lists of groups of arcs: those with another part of speech than the chosen reading, and those with the same.
     * The likeliest few other parts of speech are sure to get a group, and the other places go by cost.
     */
    static List<List<List<Integer>>> of(Lattice lattice, List<Integer> arcs, Segment chosen) {
        Map<List<String>, List<Integer>> byKey = new LinkedHashMap<>();
        arcs.stream()
                .sorted(Comparator.comparingDouble(lattice::cost))
                .forEach(arc -> byKey.computeIfAbsent(keyOf(lattice.segment(arc)), key -> new ArrayList<>())
                        .add(arc));
        String own = keyOf(chosen).get(0);
        Set<String> seen = new HashSet<>(Set.of(own));
        Set<List<String>> picked = new LinkedHashSet<>();
        byKey.keySet().stream()
                .filter(key -> seen.add(key.get(0)))
                .limit(MAX_PARTS_OF_SPEECH)
                .forEach(picked::add);
        byKey.keySet().stream().takeWhile(key -> picked.size() < MAX_GROUPS).forEach(picked::add);
        return Stream.of(false, true)
                .map(same -> picked.stream()
                        .filter(key -> key.get(0).equals(own) == same)
                        .map(byKey::get)
                        .toList())
                .toList();
    }

    /** The part of speech, the lemma and the function. Secondary tags, in angle brackets, may come before the first. */
    private static List<String> keyOf(Segment segment) {
        Reading reading = ((Segment.OfWord) segment).reading();
        if (reading == null) {
            return List.of("");
        }
        String partOfSpeech = reading.tags().stream()
                .filter(tag -> !tag.startsWith("<"))
                .findFirst()
                .orElse("");
        return List.of(partOfSpeech, reading.lemma(), String.valueOf(reading.function()));
    }

    /** The symbols by which a rival is shown, and those of the rest of its group. */
    record Names(List<Symbol> leader, List<List<Symbol>> variants) {}

    /** Names a rival by the wanted symbols or, if there are none, by the parse's reading. The arcs are by cost. */
    static Names name(Lattice lattice, List<Integer> arcs, List<Symbol> wanted, Parse parse) {
        if (!wanted.isEmpty()) {
            return new Names(wanted, List.of());
        }
        int used = usedBy(parse, lattice, arcs);
        return new Names(
                withoutForm(lattice.segment(used)),
                arcs.stream()
                        .filter(arc -> arc != used)
                        .limit(MAX_VARIANTS)
                        .map(arc -> withoutForm(lattice.segment(arc)))
                        .toList());
    }

    /** Finds which of the arcs the parse passes through. */
    @SuppressWarnings("ReferenceEquality")
    static int usedBy(Parse parse, Lattice lattice, List<Integer> arcs) {
        return arcs.stream()
                .filter(arc -> parse.segments().stream().anyMatch(segment -> segment == lattice.segment(arc)))
                .findFirst()
                .orElseThrow();
    }

    private static List<Symbol> withoutForm(Segment word) {
        return word.symbols().stream().skip(1).toList();
    }
}
