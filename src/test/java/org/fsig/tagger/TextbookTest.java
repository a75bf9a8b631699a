package org.fsig.tagger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fsig.base.Place;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.run.BundledLanguage;
import org.fsig.tagger.links.Linking;
import org.fsig.training.treebank.Treebank;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bundled English on {@code corpus/textbook.txt}. */
class TextbookTest {
    private static final Place PLACE = new Place("corpus/textbook.txt");
    private static final Tagger TAGGER =
            BundledLanguage.pipeline().withLinking(Linking.ALL).tagger();

    static Stream<String> lines() throws IOException {
        return Files.readAllLines(Path.of(PLACE.file())).stream()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void theTreeIsRightAndTheFunctionsFollowFromIt(String line) {
        boolean knownToBeWrong = line.startsWith("! ");
        String tree = knownToBeWrong ? line.substring(2) : line;
        List<String> forms =
                Stream.of(tree.split(" ")).map(word -> word.split("/", -1)[0]).toList();
        Sentence tagged = TAGGER.tag(Sentence.ofForms(PLACE, forms)).sentence();
        Sentence derived = Treebank.of(List.of(tagged), PLACE).sentences().get(0);
        String expected = tree + "\n" + functionsOf(derived);
        String found = treeOf(tagged) + "\n" + functionsOf(tagged);
        if (knownToBeWrong) {
            assertNotEquals(expected, found, "this one is right now: take its mark away");
        } else {
            assertEquals(expected, found);
        }
    }

    private static String treeOf(Sentence sentence) {
        List<String> words = new ArrayList<>();
        for (Word word : sentence.words()) {
            String relation = word.link().relation();
            words.add(word.form()
                    + (relation.equals("punct") ? "" : "/" + word.link().head() + "/" + relation));
        }
        return String.join(" ", words);
    }

    private static List<String> functionsOf(Sentence sentence) {
        return sentence.words().stream()
                .map(word -> word.readings().get(0).function() + " "
                        + word.boundaries().get(0))
                .toList();
    }
}
