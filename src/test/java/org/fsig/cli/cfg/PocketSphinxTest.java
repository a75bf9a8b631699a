package org.fsig.cli.cfg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fsig.cli.OutsideTool;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example of the manual: real recordings, PocketSphinx's lattices, and its own grammar. */
class PocketSphinxTest {
    private static final Path MODEL = Path.of("/usr/share/pocketsphinx/model/en-us");
    private static final Path CARDS = Path.of("/usr/share/pocketsphinx/test/data/cards");

    @TempDir
    Path folder;

    @Test
    void withoutAGrammarItFollowsTheDecoderAndWithOneItDoesNoWorse() throws Exception {
        OutsideTool.require(Files.exists(CARDS) && Files.exists(MODEL), "PocketSphinx's model and test data");
        Path decoded = folder.resolve("decoder.txt");
        List<Object> command = new ArrayList<>(List.of("pocketsphinx_batch", "-hmm", MODEL.resolve("en-us")));
        command.addAll(List.of("-lm", MODEL.resolve("en-us.lm.bin"), "-dict", MODEL.resolve("cmudict-en-us.dict")));
        command.addAll(List.of("-adcin", "yes", "-adchdr", 44, "-cepdir", CARDS, "-cepext", ".wav"));
        command.addAll(List.of("-ctl", CARDS.resolve("cards.fileids"), "-hyp", decoded));
        command.addAll(List.of("-outlatdir", folder, "-outlatfmt", "htk"));
        OutsideTool.run(command.toArray());

        List<String> spoken = words(Files.readString(CARDS.resolve("cards.transcription")));
        List<String> decoder = words(Files.readString(decoded));
        assertEquals(21, spoken.size());
        assertTrue(editDistance(decoder, best()) <= 2, () -> decoder.toString());
        assertTrue(
                editDistance(spoken, best("--grammar", CARDS.resolve("cards.gram"))) <= editDistance(spoken, decoder));
    }

    private List<String> best(Object... options) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("filter", "--nbest=1"));
        arguments.addAll(List.of(options));
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.toString().endsWith(".lat")).sorted().forEach(arguments::add);
        }
        return words(Run.fsig(arguments.toArray()).output().replaceAll("(?m)^.*\t", ""));
    }

    private static List<String> words(String text) {
        return List.of(text.replaceAll("</?s>|\\(.*\\)", "").strip().split("\\s+"));
    }

    private static int editDistance(List<String> from, List<String> to) {
        int[][] distance = new int[from.size() + 1][to.size() + 1];
        for (int i = 0; i <= from.size(); i++) {
            for (int j = 0; j <= to.size(); j++) {
                distance[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                Math.min(distance[i - 1][j], distance[i][j - 1]) + 1,
                                distance[i - 1][j - 1] + (from.get(i - 1).equals(to.get(j - 1)) ? 0 : 1));
            }
        }
        return distance[from.size()][to.size()];
    }
}
