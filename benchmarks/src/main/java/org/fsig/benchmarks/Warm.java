package org.fsig.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fsig.base.LineReader;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Sentence;
import org.fsig.format.Batches;
import org.fsig.format.Format;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.links.Linking;
import org.maltparser.core.exception.MaltChainedException;

/**
 * The warm measurements of {@code peers.py}. With no arguments it prints the seconds of a compilation. With a text and
 * a number of rounds it prints for each round the words, and the seconds of fsig and of OpenNLP. fsig goes from raw
 * text to CoNLL-U, and OpenNLP is handed the words. Given a model of MaltParser as well, both sides also find
 * dependency links. No round sees a sentence that an earlier one did.
 */
public final class Warm {
    private static final int WORDS_IN_A_ROUND = 100_000;
    private static final int WORDS_IN_A_BATCH = 4000;
    private static final int ROUNDS_TO_WARM_UP = 6;

    private Warm() {}

    public static void main(String[] args) throws IOException, MaltChainedException {
        if (args.length == 0) {
            for (int round = 0; round < 10; round++) {
                Inputs.COMPILER.load(Inputs.RULES);
            }
            System.out.println(Clock.seconds(() -> Inputs.COMPILER.load(Inputs.RULES)));
            return;
        }
        boolean links = args.length > 2;
        Consumer<String[]> peer = links ? new Malt(Path.of(args[2]))::parse : OpenNlp.load()::tag;
        Tagger tagger = Inputs.English.TAGGER.with(links ? Linking.ALL : Linking.NONE);
        try (LineReader lines = Inputs.FILES.open(Path.of(args[0]))) {
            var reader = new Batches(Inputs.reader(Format.TEXT, lines));
            for (int round = -ROUNDS_TO_WARM_UP; round < Integer.parseInt(args[1]); round++) {
                List<Sentence> sentences = new ArrayList<>();
                double ours = Clock.seconds(() -> tagSome(tagger, reader, sentences));
                List<String[]> words = sentences.stream()
                        .map(each -> each.forms().toArray(String[]::new))
                        .toList();
                double theirs = round < -1 ? 0 : Clock.seconds(() -> words.forEach(peer));
                if (round >= 0) {
                    System.out.println(
                            words.stream().mapToInt(each -> each.length).sum() + " " + ours + " " + theirs);
                }
            }
        }
    }

    private static void tagSome(Tagger tagger, Batches reader, List<Sentence> sentences) {
        var out = new Utf8Builder();
        for (int words = 0; words < WORDS_IN_A_ROUND; ) {
            List<Sentence> batch = reader.next(WORDS_IN_A_BATCH);
            if (batch.isEmpty()) {
                throw new IllegalArgumentException(
                        "the text is too short: a round takes " + WORDS_IN_A_ROUND + " words");
            }
            batch.removeIf(sentence -> sentence.words().isEmpty());
            for (List<Tagged> analyses : tagger.tagEach(batch, 1)) {
                out.clear();
                Format.CONLLU.write(analyses.get(0).sentence(), out);
                words += analyses.get(0).sentence().words().size();
            }
            sentences.addAll(batch);
        }
    }
}
