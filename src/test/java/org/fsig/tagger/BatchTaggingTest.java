package org.fsig.tagger;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.fsig.base.LineReader;
import org.fsig.document.Sentence;
import org.fsig.format.Batches;
import org.fsig.format.Format;
import org.fsig.format.common.ReadingOptions;
import org.fsig.run.BundledLanguage;
import org.fsig.run.Input;
import org.fsig.run.Pipeline;
import org.fsig.run.Quiet;
import org.fsig.tagger.links.Linking;
import org.junit.jupiter.api.Test;

class BatchTaggingTest {
    private static List<String> describe(List<Tagged> analyses) {
        return analyses.stream()
                .map(each -> each.parse().cost() + " " + each.sentence().words())
                .toList();
    }

    @Test
    void aBatchGetsWhatItsSentencesGetAloneWithNoCache() {
        Pipeline pipeline = BundledLanguage.pipeline().withLinking(Linking.ALL);
        List<Sentence> sentences;
        try (LineReader lines = Quiet.FILES.open(Path.of("corpus/sample.txt"))) {
            sentences = new Batches(new Input(lines, Format.TEXT, ReadingOptions.DEFAULT, pipeline))
                    .next(400).stream().filter(each -> !each.words().isEmpty()).toList();
        }
        Tagger forgetful = pipeline.withCacheBytes(0).tagger();
        List<List<Tagged>> together = pipeline.tagger().tagEach(sentences, 4);
        for (int i = 0; i < sentences.size(); i++) {
            assertEquals(describe(forgetful.tag(sentences.get(i), 4)), describe(together.get(i)));
        }
    }
}
