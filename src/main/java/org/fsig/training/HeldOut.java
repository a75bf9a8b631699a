package org.fsig.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.parse.search.BestFirstParser;
import org.fsig.tagger.Calibration;
import org.fsig.tagger.Model;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.links.Linking;
import org.fsig.tagger.morphology.UserLexicon;
import org.fsig.tagger.neural.Ranker;
import org.fsig.training.scoring.Scores;

/** The results of a model and its rules on a treebank that it did not learn from. */
final class HeldOut {
    private static final long CACHE_BYTES = 1 << 24;

    private final List<Sentence> gold;
    private final List<Sentence> tagged = new ArrayList<>();
    private final List<Calibration.Outcome> outcomes = new ArrayList<>();
    private final boolean hasFunctions;

    HeldOut(Model model, List<Sentence> gold) {
        this.gold = gold;
        hasFunctions = !model.weights().functions().isEmpty();
        var ranker = new Ranker(model.analyzer(), model.weights(), CACHE_BYTES);
        var parser = new BestFirstParser(model.rules(), BestFirstParser.DEFAULT_BUDGET);
        Tagger tagger = new Tagger(ranker, UserLexicon.EMPTY, parser).with(Linking.ALL);
        for (Sentence sentence : gold) {
            Sentence input = sentence.unanalysed();
            Sentence output = tagger.tag(input).sentence();
            tagged.add(output);
            List<Calibration.Evidence> evidence = tagger.candidates(input).evidenceFor(output.words(), ranker);
            for (int i = 0; i < evidence.size(); i++) {
                outcomes.add(new Calibration.Outcome(
                        evidence.get(i),
                        agree(sentence.words().get(i), output.words().get(i))));
            }
        }
    }

    private static boolean agree(Word gold, Word tagged) {
        Reading right = gold.readings().get(0);
        Reading chosen = tagged.readings().get(0);
        return right.tags().get(0).equals(chosen.tags().get(0))
                && (right.function() == null || Objects.equals(right.function(), chosen.function()));
    }

    Calibration calibration() {
        return Calibration.fit(outcomes);
    }

    /** The main figures, on one line. */
    String figures() {
        List<String> shown = hasFunctions ? List.of("upos", "syn", "clause", "las") : List.of("upos", "feats");
        return new Scores(gold, tagged)
                .figures().entrySet().stream()
                        .filter(figure -> shown.contains(figure.getKey()))
                        .map(figure -> String.format(Locale.ROOT, "%s %.2f", figure.getKey(), figure.getValue()))
                        .collect(Collectors.joining(", "));
    }
}
