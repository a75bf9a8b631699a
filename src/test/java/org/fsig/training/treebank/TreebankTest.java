package org.fsig.training.treebank;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Boundary;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.conllu.ConlluReader;
import org.fsig.run.Quiet;
import org.fsig.training.scoring.Scores;
import org.junit.jupiter.api.Test;

class TreebankTest {
    private static List<Sentence> gold() {
        try (LineReader lines = Quiet.FILES.open(Path.of("corpus/tiny.conllu"))) {
            return Treebank.of(new ConlluReader(lines).readAll(), new Place("tiny"))
                    .sentences();
        }
    }

    private static String syntax(Sentence sentence) {
        return sentence.words().stream()
                .map(word -> word.readings().get(0).function()
                        + (word.boundaries().get(0).separatesClauses()
                                ? " " + word.boundaries().get(0)
                                : ""))
                .collect(Collectors.joining(" ", "", "\n"));
    }

    @Test
    void derivesFunctionsAndBoundariesFromTrees() {
        assertEquals("""
                @DN> @SUBJ @+FMAINV @PUNCT
                @SUBJ @< @SUBJ @+FMAINV @> @+FAUXV @-FMAINV @PUNCT
                @SUBJ @+FAUXV @NEG @-FMAINV @AN> @OBJ @PUNCT
                @SUBJ @+FMAINV @INFMARK> @-FMAINV/-F @DN> @OBJ/-F @PCOMPL-O/-F @PUNCT
                @CS @F-SUBJ @+FMAINV @PUNCT @/ @SUBJ @+FMAINV @ADVL @<P @PUNCT
                @GN> @<GEN @SUBJ @+FMAINV @AD-A> @PCOMPL-S @CC @PCOMPL-S @PUNCT
                @SUBJ @+FMAINV @I-OBJ @QN> @OBJ @<NOM @<P @PUNCT
                @DN> @SUBJ @+FMAINV @/ @SUBJ @+FAUXV @-FMAINV/-F @PUNCT
                @SUBJ @+FAUXV @-FMAINV @CC @-FMAINV @PUNCT
                @DN> @NN> @NPHR @PUNCT
                """, gold().stream().map(TreebankTest::syntax).collect(Collectors.joining()));
    }

    @Test
    void scoresWordsByTheirCharacters() {
        Sentence right = gold().get(1);
        List<Word> words = new ArrayList<>(right.words());
        words.set(
                0,
                words.get(0)
                        .withAnalysis(
                                List.of(new Reading("dog", List.of("VERB"), "@SUBJ")), List.of(Boundary.NEXT_CLAUSE)));
        words.set(4, new Word("float.", words.remove(5).after()));
        Map<String, Double> figures = new Scores(List.of(right), List.of(right.withWords(words))).figures();
        Map<String, Double> expected = Map.of(
                "words",
                800 / 11.0,
                "upos",
                600 / 11.0,
                "syn",
                800 / 11.0,
                "sentences",
                100.0,
                "clause",
                50.0,
                "exact",
                0.0);
        expected.forEach((name, value) -> assertEquals(value, figures.get(name), 1e-9, name));
    }

    /** Each row is a part of speech, features, a head and a relation. */
    private static String syntaxOf(String... rows) {
        var conllu = new StringBuilder();
        for (int i = 0; i < rows.length; i++) {
            String[] row = rows[i].split(" ");
            conllu.append(String.join("\t", "" + (i + 1), "w", "w", row[0], "_", row[1], row[2], row[3], "_", "_\n"));
        }
        List<Sentence> read = new ConlluReader(Quiet.FILES.open(conllu.toString(), "in")).readAll();
        return syntax(Treebank.of(read, new Place("in")).sentences().get(0)).strip();
    }

    @Test
    void findsFiniteClausesWhereNoVerbIsMarkedAsFinite() {
        assertEquals(
                "@+FMAINV @/ @CS @+FMAINV @-FMAINV/-F",
                syntaxOf(
                        "VERB Person=3|Tense=Past 0 root",
                        "SCONJ _ 3 mark",
                        "VERB Person=3|Tense=Pres|VerbForm=Part 1 ccomp",
                        "VERB VerbForm=Inf 3 xcomp"));
        assertEquals(
                "@+FMAINV @/ @SUBJ @+FAUXV @-FMAINV",
                syntaxOf("VERB _ 0 root", "PRON _ 4 nsubj", "AUX _ 4 aux", "VERB _ 1 ccomp"));
        assertEquals("@+FMAINV @/ @SUBJ @OBJ", syntaxOf("VERB Tense=Past 0 root", "PRON _ 3 nsubj", "ADJ _ 1 ccomp"));
    }

    @Test
    void countsAWordAsFoundOnlyIfItsFormIsRight() {
        var range = new Word.Range("abc", 2);
        List<Sentence> cuts = new ArrayList<>();
        for (String cut : List.of("a bc", "ab c", "A bc")) {
            List<Word> words = new ArrayList<>(
                    Sentence.ofForms(new Place("in"), List.of(cut.split(" "))).words());
            words.set(0, words.get(0).withRange(range));
            cuts.add(new Sentence(new Place("in"), words));
        }
        assertEquals(
                0, new Scores(cuts.subList(0, 1), cuts.subList(1, 2)).figures().get("words"));
        assertEquals(
                100,
                new Scores(cuts.subList(0, 1), cuts.subList(2, 3)).figures().get("words"));
    }
}
