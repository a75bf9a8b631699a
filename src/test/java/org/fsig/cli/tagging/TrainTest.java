package org.fsig.cli.tagging;

import static org.fsig.cli.Run.fsig;
import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.cli.Run;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.format.common.ReadingOptions;
import org.fsig.tagger.segment.Segmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrainTest {
    private static final Path TINY = Path.of("corpus/tiny.conllu");

    @TempDir
    Path folder;

    private Path treebank(String text) throws IOException {
        return Files.writeString(folder.resolve("t.conllu"), text);
    }

    @Test
    void inducesTrainsAndTagsRawTextRepeatably() throws IOException {
        Path treebank = treebank(Files.readString(TINY).repeat(4));
        Path rules = folder.resolve("a.fsig");
        fsig("induce", treebank, "-o", rules).output();
        assertTrue(Files.readString(rules)
                .contains("applies in 48 places; sentences that break it: 0.\none-finite-verb: "));
        Path model = folder.resolve("a.model");
        Path checkpoint = folder.resolve("so-far.model");
        Path again = folder.resolve("b.model");
        assertTrue(fsig("train", treebank, "--rules", rules, "--epochs=14", "-o", model)
                .err()
                .contains("epoch 14 of 14"));
        fsig("train", treebank, "--rules", rules, "--epochs=14", "-o", again, "--checkpoint", checkpoint)
                .output();
        assertArrayEquals(Files.readAllBytes(model), Files.readAllBytes(checkpoint));
        assertArrayEquals(Files.readAllBytes(model), Files.readAllBytes(again));
        String report = fsig("eval", TINY, "--model", model, "--from=text").output();
        assertTrue(report.startsWith("words 100.00  upos 100.00  feats 100.00  lemma 100.00  syn 100.00"), report);
        assertTrue(report.contains("uas 100.00  las 100.00"), report);
        assertTrue(report.contains("one-finite-verb"), report);
        byte[] bytes = Files.readAllBytes(model);
        fsig("tag", "--model", Files.write(model, Arrays.copyOf(bytes, 999)))
                .assertFails(1, "a.model: this model is damaged");
        bytes[9] = 4;
        fsig("tag", "--model", Files.write(model, bytes)).assertFails(1, "a.model: ", "format version 4");
    }

    @Test
    void vectorsAndExtraDataTeachTheWeightsButNotTheLexicon() throws IOException {
        // Nothing but their vectors says that "zzb" is like "zza" and "zzd" like "zzc".
        Path vectors = Files.writeString(folder.resolve("v.txt"), "4 2\nzza 1 0\nZZB 0.9 .1 \nzzc 0 1e0\nzzd -0.1 1\n");
        Path extra = Files.writeString(
                folder.resolve("extra.conllu"),
                ("1;zza;lemma;NOUN;_;Number=Sing;0;root;_;_\n\n1;zzc;lemma;NOUN;_;Number=Plur;0;root;_;_\n\n")
                        .replace(';', '\t')
                        .repeat(30));
        Path model = folder.resolve("a.model");
        fsig("train", TINY, "--vectors", vectors, "--extra", extra, "--epochs=6", "-o", model)
                .output();
        String tagged = piped("zza\n\nzzb\n\nzzd\n", "tag", "--model", model).output();
        assertTrue(tagged.contains("\"zza\" NOUN Number=Sing"), tagged);
        assertTrue(tagged.contains("\"zzb\" NOUN Number=Sing"), tagged);
        assertTrue(tagged.contains("\"zzd\" NOUN Number=Plur"), tagged);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            value = {
                "a 1 2;b 1 :: v.txt:2: 'b' has 1 numbers, but the vectors of this file have 2",
                "2 2;a 1 2;b 1 2 3 :: v.txt:3: 'b' has 3 numbers",
                "a 1 2;. . . 3 4;b 1 2,5 :: v.txt:3: '2,5' is not a finite number",
                "a 1 NaN :: v.txt:1: 'NaN' is not a finite number",
                "a 1 1e99 :: v.txt:1: '1e99' is not a finite number",
                "a :: v.txt:1: expected a word and then its numbers",
                "; :: v.txt: the file has no word vectors"
            })
    void badVectorsAreReportedBeforeTraining(String lines, String message) throws IOException {
        Path vectors = Files.writeString(folder.resolve("v.txt"), lines.replace(';', '\n'));
        Path model = Files.writeString(folder.resolve("a.model"), "an earlier model");
        Run run = fsig("train", TINY, "--vectors", vectors, "-o", model);
        run.assertFails(1, message);
        assertFalse(run.err().contains("learning"));
        assertEquals("an earlier model", Files.readString(model));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            value = {
                "2000000 2;the 1 2;boat 2 1 :: v.txt:1: this line announces 2000000 vectors, but there are 2",
                "caf\u00c3 1 2;the 2 1 :: v.txt:1: this word is not valid UTF-8",
                "/c/en/the 1 2 :: v.txt has vectors for 0.0% of the treebank's words; is it"
            })
    void doubtfulVectorsGetAWarning(String lines, String message) throws IOException {
        Path vectors =
                Files.writeString(folder.resolve("v.txt"), lines.replace(';', '\n'), StandardCharsets.ISO_8859_1);
        Run run = fsig("train", TINY, "--vectors", vectors, "--examples", "-o", folder.resolve("a.npz"));
        run.output();
        assertTrue(run.err().contains("warning: " + folder.resolve(message)), run.err());
    }

    @Test
    void heldOutDataIsScoredAndGivesConfidence() {
        Path model = folder.resolve("a.model");
        String messages =
                fsig("train", TINY, "--dev", TINY, "--epochs=2", "-o", model).err();
        assertTrue(
                messages.matches("(?s).*epoch 1 of 2: .* left\n.*dev: upos .*epoch 2 of 2.*dev: upos .* las .*"),
                messages);
        String tagged = piped("Boats leak", "tag", "--model", model, "--confidence", "--to=conllu")
                .output();
        assertTrue(tagged.matches("(?s).*\\|Conf=0\\.[0-9]{3}\n.*"), tagged);
        fsig("train", TINY, "--epochs=1", "-o", model).output();
        piped("Boats", "tag", "--model", model, "--confidence").assertFails(2, "no calibration", "--dev");
    }

    @Test
    void aFullDiskAtACheckpointDoesNotEndTraining() {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        Path model = folder.resolve("a.model");
        Run run = fsig("train", TINY, "--epochs=2", "--checkpoint", "/dev/full", "-o", model);
        run.output();
        assertTrue(run.err().contains("training goes on without this checkpoint"), run.err());
        assertTrue(Files.exists(model));
    }

    @ParameterizedTest
    @ValueSource(strings = {"apertium", "cg", "conllu"})
    void aTaggedStreamWithUnknownWordsIsATreebank(String format) throws IOException {
        String stream = "^cats/cat<n><pl><@subj>$ ^nap/nap<v><@main>$^./.<sent>$[][\n]"
                + "^zibs/*zibs$ ^bark/bark<v><@main>$^./.<sent>$\n";
        Path treebank = Files.writeString(
                folder.resolve("t." + format),
                piped(stream.repeat(3), "convert", "--from=apertium", "--to", format)
                        .output());
        Path model = folder.resolve("a.model");
        fsig("train", treebank, "--epochs=10", "-o", model).output();
        String tagged = piped("cats bark.", "tag", "--model", model).output();
        assertTrue(tagged.contains("\"cat\" n pl @subj") && tagged.contains("\"bark\" v @main"), tagged);
    }

    @Test
    void sentenceEndsAreLearntFromTheEndingsOfWords() throws IOException {
        var random = new Random(1);
        Supplier<String> stem = () ->
                Character.toString(0xac00 + random.nextInt(5000)) + Character.toString(0xac00 + random.nextInt(5000));
        Supplier<List<String>> sentence = () -> Stream.concat(
                        Stream.generate(() -> stem.get() + "이는을로".charAt(random.nextInt(4)))
                                .limit(1 + random.nextInt(5)),
                        Stream.of(stem.get() + "요"))
                .toList();
        List<Sentence> treebank = Stream.generate(sentence)
                .limit(300)
                .map(forms -> Sentence.ofForms(new Place("t"), forms))
                .toList();
        Segmenter segmenter = Segmenter.train(treebank);
        List<List<String>> unseen = Stream.generate(sentence).limit(20).toList();
        String text = unseen.stream().flatMap(List::stream).collect(Collectors.joining(" "));
        assertEquals(
                unseen,
                Format.TEXT.reader(LineReader.of(text, "t"), ReadingOptions.DEFAULT, () -> segmenter).readAll().stream()
                        .map(Sentence::forms)
                        .toList());
    }

    @Test
    void withNoTreesItTrainsMorphologyAndSaysSo() throws IOException {
        Path treebank = treebank(Files.readString(TINY).replaceAll("\t[0-9]+\t[a-z:]+\t_\t", "\t_\t_\t_\t"));
        Path model = folder.resolve("a.model");
        assertTrue(fsig("train", treebank, "--epochs=20", "-o", model).err().contains("no trees, so only morphology"));
        String tagged = piped("The boat leaks.", "tag", "--model", model).output();
        assertTrue(tagged.contains("\t\"boat\" NOUN Number=Sing\n"), tagged);
        fsig("induce", treebank).assertFails(1, "has no trees");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            value = {
                ";0;root; :: ;2;root; :: t.conllu:4: the heads form a cycle",
                ";0;root; :: ;9;root; :: t.conllu:5: the head '9' is not",
                ";0;root; :: ;root; :: t.conllu:5: a line has 10 columns",
                ";NOUN; :: ;_; :: t.conllu:4: the word has no UPOS"
            })
    void aBadTreebankIsReportedBeforeTraining(String right, String wrong, String message) throws IOException {
        Path treebank =
                treebank(Files.readString(TINY).replaceFirst(right.replace(';', '\t'), wrong.replace(';', '\t')));
        Run run = fsig("train", treebank, "-o", folder.resolve("a.model"));
        run.assertFails(1, message);
        assertFalse(run.err().contains("learning"));
    }

    @Test
    void straySpacesAreTrimmedAndASecondRootIsNamed() throws IOException {
        Path treebank = treebank(
                "1;Dogs;dog ;NOUN ;_; Number=Plur ;0 ;root ;_;_\n2;bark;bark;VERB;_;_;0;root;_;_\n".replace(';', '\t'));
        Path model = folder.resolve("a.model");
        String messages = fsig("train", treebank, "--epochs=1", "-o", model).err();
        assertTrue(messages.contains("t.conllu:2: the sentence has a second root"), messages);
        String tagged = piped("Dogs", "tag", "--model", model, "--to", "jsonl").output();
        assertTrue(tagged.contains("\"dog\"") && tagged.contains("\"NOUN\",\"Number=Plur\""), tagged);
    }

    @Test
    void evalCountsWhatARuleRejectsAndHarms() throws IOException {
        Path rules = Files.writeString(folder.resolve("a.fsig"), "no-indirect: \\@I-OBJ ;");
        String report = fsig("eval", TINY, "--rules", rules, "--rejected").output();
        assertTrue(report.contains("the hard rules accept 90.00% of the gold sentences"), report);
        assertTrue(
                report.matches("(?s).*\n +1 +0 +[1-9]  hard  no-indirect\n.*: They gave us two cups of tea.\n"),
                report);
        assertEquals(
                1, report.lines().filter(line -> line.contains("@I-OBJ -> ")).count(), report);
    }
}
