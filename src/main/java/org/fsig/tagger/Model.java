package org.fsig.tagger;

import java.util.function.Supplier;
import org.fsig.base.Bundled;
import org.fsig.rules.RuleSet;
import org.fsig.tagger.lexical.CountedDictionary;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.morphology.XposTable;
import org.fsig.tagger.neural.Weights;
import org.fsig.tagger.segment.LanguageLists;
import org.fsig.tagger.segment.Segmenter;
import org.jspecify.annotations.Nullable;

/**
 * A language's segmenter, analyser, weights and rules. {@link ModelFile} describes its file.
 *
 * @param xpos null in a model that is older than XPOS
 * @param calibration null in a model that was trained without held-out data
 * @param dictionary null in a model that is older than the counts of single words
 * @param storedRules gives its {@link #rules}, which are not read until they are asked for
 */
public record Model(
        Segmenter segmenter,
        Analyzer analyzer,
        Weights weights,
        @Nullable XposTable xpos,
        @Nullable Calibration calibration,
        @Nullable CountedDictionary dictionary,
        Supplier<RuleSet> storedRules) {
    public Model {
        segmenter = segmenter.knowing(analyzer::knows);
    }

    /** The rules that tagging uses by default. */
    public RuleSet rules() {
        return storedRules.get();
    }

    /** Reads a model from a file's bytes. The file's name is for messages. */
    public static Model read(byte[] bytes, String file) {
        return ModelFile.read(bytes, file);
    }

    /** Reads a model from the jar. */
    public static Model bundled(String name) {
        Model model = ModelFile.read(Bundled.read(name + ".model"), name);
        return model.with(model.segmenter.inLanguage(name));
    }

    /** The same model with other word lists. They are not stored with it. */
    public Model withLists(LanguageLists lists) {
        return with(segmenter.with(lists));
    }

    private Model with(Segmenter other) {
        return new Model(other, analyzer, weights, xpos, calibration, dictionary, storedRules);
    }

    public byte[] toBytes() {
        return ModelFile.write(this);
    }
}
