package org.fsig.tagger.segment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.fsig.base.BinaryFormat;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.TextSegmenter;
import org.fsig.document.Word;
import org.junit.jupiter.api.Test;

class MultiwordTokensTest {
    /** A token is written as {@code del=de+el}, or as {@code ka+mo} if its words spell it. */
    private static Sentence sentence(String text) {
        List<Word> words = new ArrayList<>();
        for (String token : text.split(" ")) {
            String[] forms = token.replaceFirst(".*=", "").split("\\+");
            for (int i = 0; i < forms.length; i++) {
                var word = new Word(forms[i], Blank.SPACE).withReadings(List.of(new Reading("_", List.of("X"), null)));
                var range = new Word.Range(token.replaceFirst("=.*", "").replace("+", ""), forms.length);
                words.add(i == 0 && forms.length > 1 ? word.withRange(range) : word);
            }
        }
        return new Sentence(new Place("treebank"), words);
    }

    /** Trains on the sentences, stores and reads the result, and splits the text. */
    private static String split(List<String> treebank, String text) {
        Segmenter trained = Segmenter.train(
                treebank.stream().map(MultiwordTokensTest::sentence).toList());
        var format = new BinaryFormat("test", "T", 1);
        Segmenter stored = format.read(format.write(trained::write), "test", Segmenter::read);
        TextSegmenter.Buffer buffer = stored.newBuffer(new TextSegmenter.Options(false, false, false, 100));
        for (String chunk : text.split(" ")) {
            buffer.add(chunk, " ", 1);
        }
        buffer.endParagraph();
        return String.join(" ", buffer.poll().words().stream().map(Word::form).toList());
    }

    @Test
    void splitsPrefixesFromAnUnseenToken() {
        List<String> treebank = new ArrayList<>();
        for (String noun : "sefer delet kise maim yeled gamal tapuz".split(" ")) {
            treebank.add(noun + " ve+ha+" + noun + " ha+" + noun);
        }
        treebank.add("halom hatul havera iton");
        assertEquals("Ve ha iton ha hatul", split(treebank, "Vehaiton hahatul"));
        assertEquals("hamor", split(treebank, "hamor"));
    }

    @Test
    void splitsCliticsAndRestoresTheSpellingOfTheirHost() {
        List<String> treebank = List.of(
                "dando dándolo=dando+lo viendo viéndolo=viendo+lo",
                "usando usándolo=usando+lo del=de+el pelo",
                "comiendo solo cielo");
        assertEquals("De el comiendo lo suelo", split(treebank, "Del comiéndolo suelo"));
    }

    @Test
    void choosesBetweenTheSeenSplitsOfATokenByContext() {
        List<String> treebank = new ArrayList<>();
        for (String noun : "chats chiens livres".split(" ")) {
            treebank.add("il mange des " + noun);
            treebank.add("le prix des=de+les " + noun);
        }
        assertEquals("il mange des pommes", split(treebank, "il mange des pommes"));
        assertEquals("le prix de les pommes", split(treebank, "le prix des pommes"));
    }
}
