package org.fsig.tagger;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fsig.document.Document;
import org.fsig.document.Fields;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.tagger.morphology.XposTable;
import org.jspecify.annotations.Nullable;

/**
 * Prepares an earlier answer, such as a treebank's, to be parsed under its own lemmas and tags. What it leaves open
 * comes from the model: a verb's valency, and the lemmas or the features if no word of the sentence has any. The
 * weights and the rules would otherwise take a verb without features for one that has none.
 *
 * @param readingsOf the readings that the model offers for a form
 * @param xpos narrows open features to those that suit a word's XPOS
 */
public record KeptTags(
        Function<String, List<Reading>> readingsOf,
        @Nullable XposTable xpos) {
    public Sentence apply(Sentence given) {
        if (given.content() != Document.Content.ANSWER) {
            return given;
        }
        Sentence sentence = given.keepingTags();
        List<Reading> readings = sentence.words().stream()
                .flatMap(word -> word.readings().stream())
                .toList();
        boolean hasLemmas =
                readings.stream().anyMatch(reading -> !reading.lemma().matches("_?"));
        boolean hasFeatures =
                readings.stream().anyMatch(reading -> reading.primaryTags().size() > 1);
        return sentence.withWords(sentence.words().stream()
                .map(word -> word.readings().isEmpty() ? word : completed(word, hasLemmas, hasFeatures))
                .toList());
    }

    private Word completed(Word word, boolean hasLemmas, boolean hasFeatures) {
        Reading own = word.readings().get(0);
        List<String> tags = own.primaryTags();
        if (tags.isEmpty() || tags.size() < own.tags().size() || own.previous() != null) {
            return word;
        }
        List<Reading> fitting = new ArrayList<>();
        for (Reading offered : readingsOf.apply(word.form())) {
            List<String> offeredTags = offered.primaryTags();
            if (hasFeatures ? offeredTags.equals(tags) : offeredTags.indexOf(tags.get(0)) == 0) {
                fitting.add(new Reading(hasLemmas ? own.lemma() : offered.lemma(), offered.tags(), null));
            }
        }
        List<Reading> suiting =
                fitting.stream().filter(reading -> suitsXpos(word, reading)).toList();
        return fitting.isEmpty() ? word : word.withReadings(suiting.isEmpty() ? fitting : suiting);
    }

    private boolean suitsXpos(Word word, Reading reading) {
        String given = word.fields().get(Fields.XPOS);
        return xpos != null
                && given != null
                && given.equals(xpos.addTo(List.of(word.without(Fields.XPOS).withReadings(List.of(reading))))
                        .get(0)
                        .fields()
                        .get(Fields.XPOS));
    }
}
