package org.fsig;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.jspecify.annotations.Nullable;

/** A tagged word. A token such as {@code don't}  is several words. */
public final class Word {
    private final String form;
    private final Reading reading;
    private final List<Reading> others;
    private final String boundary;
    private final Link link;
    private final @Nullable String xpos;
    private final OptionalDouble confidence;
    private final Place place;

    /** Creates a word whose first reading is the best. */
    Word(
            String form,
            List<Reading> readings,
            String boundary,
            Link link,
            @Nullable String xpos,
            OptionalDouble confidence,
            Place place) {
        this.xpos = xpos;
        this.confidence = confidence;
        this.form = form;
        reading = readings.get(0);
        others = readings.subList(1, readings.size());
        this.boundary = boundary;
        this.link = link;
        this.place = place;
    }

    /** {@return the word as it is written} */
    public String form() {
        return form;
    }

    /** {@return the word's dictionary form} */
    public String lemma() {
        return reading.lemma();
    }

    /** {@return the word's first tag, such as {@code NOUN}} It is empty only if the input gave the word no tags. */
    public String partOfSpeech() {
        return reading.tags().isEmpty() ? "" : reading.tags().get(0);
    }

    /**
     * {@return the word's tag in its treebank's scheme, such as the Penn tag {@code NNS}} There is none if the model
     * has no XPOS, or for one of the {@link #otherReadings}. A tag that came with the input is kept.
     */
    public Optional<String> xpos() {
        return Optional.ofNullable(xpos);
    }

    /**
     * {@return the probability that the word's part of speech and function are right} There is none unless {@link
     * Tagger#withConfidence} asked for it, and none for one of the {@link #otherReadings}.
     */
    public OptionalDouble confidence() {
        return confidence;
    }

    /** {@return all tags but the function, in order: the part of speech, features and valency} */
    public List<String> tags() {
        return reading.tags();
    }

    /** {@return the tags that are written {@code Name=Value}, by name and in order} */
    public Map<String, String> features() {
        Map<String, String> features = new LinkedHashMap<>();
        for (String tag : reading.tags()) {
            int sign = tag.indexOf('=');
            if (sign > 0) {
                features.put(tag.substring(0, sign), tag.substring(sign + 1));
            }
        }
        return Collections.unmodifiableMap(features);
    }

    /** {@return the syntactic function, such as {@code @SUBJ}; none if the model has none for the part of speech} */
    public Optional<String> function() {
        return Optional.ofNullable(reading.function());
    }

    /**
     * {@return the word's boundary} It is <code>&#64;</code> within a clause, <code>&#64;/</code> before the next one,
     * <code>&#64;&lt;</code> and <code>&#64;&gt;</code> around an embedded one, and <code>&#64;&#64;</code> last.
     */
    public String boundary() {
        return boundary;
    }

    /**
     * {@return the number of the word's head in the sentence, counted from 1, or 0 for the root} There is none if the
     * model has no links, or {@link Tagger#withLinks} turned them off. A tree that came with the input is kept.
     */
    public OptionalInt head() {
        return link.hasHead() ? OptionalInt.of(link.head()) : OptionalInt.empty();
    }

    /** {@return the word's relation to its {@link #head}, such as {@code nsubj:pass}} */
    public Optional<String> relation() {
        return Optional.of(link.relation()).filter(relation -> !relation.isEmpty());
    }

    /** {@return the same word in the other readings that {@link Tagger#withAmbiguity} keeps, best first} */
    public List<Word> otherReadings() {
        return others.stream()
                .map(other -> new Word(form, List.of(other), boundary, link, null, OptionalDouble.empty(), place))
                .toList();
    }

    /** {@return the index of the word's token in the whole text, in {@code char}s as for {@link String#substring}} */
    public long start() {
        return place.tokenStart();
    }

    /** {@return the index after the last {@code char} of the word's token} */
    public long end() {
        return place.tokenEnd();
    }

    /**
     * {@return where the word itself starts, counted as {@link #start} does} Within a token such as {@code can't} each
     * word has its own place. Words that do not spell their token, as in Spanish {@code del}, have the token's.
     */
    public long ownStart() {
        return place.start();
    }

    /** {@return the index after the last {@code char} of the word itself} */
    public long ownEnd() {
        return place.end();
    }

    /** {@return the form, part of speech and function, for people to read} */
    @Override
    public String toString() {
        return form + " " + partOfSpeech() + function().map(tag -> " " + tag).orElse("");
    }

    /** Where a word and its token lie in the text. */
    record Place(long tokenStart, long tokenEnd, long start, long end) {}
}
