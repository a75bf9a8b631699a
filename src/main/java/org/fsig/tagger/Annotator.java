package org.fsig.tagger;

import java.util.ArrayList;
import java.util.List;
import org.fsig.document.Word;
import org.fsig.tagger.morphology.XposTable;
import org.fsig.tagger.neural.Ranker;
import org.jspecify.annotations.Nullable;

/**
 * Adds the XPOS and the confidence to the words of a parse.
 *
 * @param xpos null if words get no XPOS
 * @param calibration null if words get no confidence
 */
public record Annotator(@Nullable XposTable xpos, @Nullable Calibration calibration) {
    public static final Annotator NONE = new Annotator(null, null);

    /** The words have their chosen readings first, and the candidates have weights. */
    List<Word> annotate(List<Word> chosen, Candidates candidates, @Nullable Ranker ranker) {
        List<Word> words = xpos == null ? chosen : xpos.addTo(chosen);
        if (calibration == null || ranker == null) {
            return words;
        }
        List<Calibration.Evidence> evidence = candidates.evidenceFor(chosen, ranker);
        List<Word> rated = new ArrayList<>(words.size());
        for (int i = 0; i < words.size(); i++) {
            rated.add(words.get(i).withConfidence(calibration.confidence(evidence.get(i))));
        }
        return rated;
    }
}
