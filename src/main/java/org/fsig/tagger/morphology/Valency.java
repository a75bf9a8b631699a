package org.fsig.tagger.morphology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.tagger.segment.ConditionalCounts;

/**
 * The complements that each verb was seen with, as tags: {@code <SV>} none, {@code <SVO>} an object, {@code <SVOO>} an
 * indirect object, {@code <SVC>} a subject complement, {@code <SVOC>} an object complement, {@code <SVthat>} a clause
 * and {@code <SVto>} a verb phrase. A verb that was seldom seen gets the first two as well.
 */
final class Valency {
    private static final String VERB = "VERB";
    private static final List<String> ALL = List.of("<SV>", "<SVO>", "<SVOO>", "<SVC>", "<SVOC>", "<SVthat>", "<SVto>");
    private static final List<String> USUAL = ALL.subList(0, 2);
    private static final int SELDOM = 10;

    /** A frame of a common verb needs this share of its uses, which keeps slips of annotation out. */
    private static final double MIN_SHARE = 0.005;

    private static final int MAX_INTERNED = 1 << 12;

    private final Map<String, List<String>> frames;

    /** Verbs share their lists of tags, so that the few lists stay in the processor's cache. */
    private final Map<List<String>, List<String>> interned = new ConcurrentHashMap<>();

    private Valency(Map<String, List<String>> frames) {
        this.frames = frames;
    }

    /** The tags, followed by those of the lemma's valency if they are a verb's. */
    List<String> addTo(List<String> tags, String lemma) {
        if (frames.isEmpty() || !tags.get(0).equals(VERB)) {
            return tags;
        }
        List<String> all = new ArrayList<>(tags);
        all.addAll(frames.getOrDefault(lemma, USUAL));
        List<String> known = interned.get(all);
        if (known == null) {
            known = List.copyOf(all);
            if (interned.size() < MAX_INTERNED) {
                interned.put(known, known);
            }
        }
        return known;
    }

    static boolean isAmong(List<String> tags) {
        return tags.stream().anyMatch(ALL::contains);
    }

    /** Every list that {@link #addTo} can make of the tags. */
    Stream<List<String>> variantsOf(List<String> tags) {
        return Stream.concat(Stream.of(""), frames.keySet().stream())
                .map(lemma -> addTo(tags, lemma))
                .distinct();
    }

    static Valency learn(List<Sentence> treebank) {
        ConditionalCounts<String> tally = new ConditionalCounts<>();
        for (Sentence sentence : treebank) {
            List<Word> words = sentence.words();
            for (int i = 0; i < words.size(); i++) {
                Reading reading = words.get(i).readings().get(0);
                if (reading.tags().get(0).equals(VERB) && words.get(i).link().hasHead()) {
                    tally.add(reading.lemma(), VERB);
                    framesOf(words, i + 1).forEach(frame -> tally.add(reading.lemma(), frame));
                }
            }
        }
        Map<String, List<String>> frames = new HashMap<>();
        tally.counts().forEach((lemma, counts) -> {
            int uses = counts.getOrDefault(VERB, 0);
            frames.put(
                    lemma,
                    ALL.stream()
                            .filter(frame -> counts.getOrDefault(frame, 0) > MIN_SHARE * uses
                                    || (uses < SELDOM && USUAL.contains(frame)))
                            .toList());
        });
        return new Valency(frames);
    }

    private static Set<String> framesOf(List<Word> words, int verbNumber) {
        Set<String> relations = new HashSet<>();
        for (Word word : words) {
            if (word.link().head() == verbNumber) {
                String relation = word.link().relation();
                boolean verbal = word.readings().get(0).tags().get(0).equals(VERB);
                relations.add(relation.equals("xcomp") && verbal ? "verb" : relation);
            }
        }
        boolean transitive = relations.contains("obj") || relations.contains("nsubj:pass");
        Set<String> frames = new HashSet<>(List.of(transitive ? "<SVO>" : "<SV>"));
        Map.of("iobj", "<SVOO>", "xcomp", transitive ? "<SVOC>" : "<SVC>", "ccomp", "<SVthat>", "verb", "<SVto>")
                .forEach((relation, frame) -> {
                    if (relations.contains(relation)) {
                        frames.add(frame);
                    }
                });
        return frames;
    }

    void write(BinaryWriter out) {
        out.writeMap(frames, tags -> out.writeList(tags, out::writeString));
    }

    static Valency read(BinaryReader in) {
        return new Valency(in.readMap(() -> in.readList(in::readString)));
    }
}
