package org.fsig.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.fsig.BadInputException;
import org.fsig.Rules;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The function on Datasets, in local mode. */
class SparkTaggerIT {
    private static SparkSession spark;

    @TempDir
    Path scratch;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void rowsSayWhatFsigTagSays() throws Exception {
        Map<String, String> texts = new HashMap<>(Texts.AWKWARD);
        texts.put("sample.txt", Texts.sample());
        var expected = wordsOf(Conllu.ofFsig(Texts.write(scratch.resolve("in"), texts)));

        assertEquals(expected, wordsOf(SparkTagger.english().tag(strings(texts))));
        assertEquals(expected, wordsOf(SparkTagger.english().tag(binary(texts))));
    }

    @Test
    void ownFilesAreNotNeededOnceTheyAreRead() throws Exception {
        Path own = scratch.resolve("own");
        Object[] options = Texts.ownLanguage(own).toArray();
        var expected = wordsOf(Conllu.ofFsig(Texts.write(scratch.resolve("in"), Texts.AWKWARD), options));
        SparkTagger tagger = SparkTagger.load(own.resolve("own.model"))
                .withRules(Rules.load(own.resolve("own.fsig")))
                .withLexicon(own.resolve("own.lexicon"))
                .withCg(own.resolve("own.cg3"));
        for (Path file : Conllu.files(own, "")) {
            Files.delete(file);
        }

        Dataset<Row> words = tagger.tag(strings(Texts.AWKWARD));

        assertEquals(expected, wordsOf(words));
        assertEquals(List.of("no-subject", "no-boat"), tagger.rules().names());
        assertEquals(1, words.where("lemma = 'blorg'").count());
        Row boat = words.where("id = 'plain.txt' and form = 'boat'").first();
        assertTrue(boat.getList(boat.fieldIndex("dropped_rules")).contains("no-boat"));
    }

    @Test
    void offsetsSuitSubstring() {
        Dataset<Row> documents = strings(Map.of("odd", "\uFEFF😀 It isn't\0 𝒳 here"));

        Dataset<Row> tokens = SparkTagger.english()
                .tag(documents)
                .join(documents, "id")
                .orderBy("sentence", "word")
                .selectExpr("substring(text, token_start + 1, token_end - token_start)");

        assertEquals(
                List.of("😀", "It", "isn't", "isn't", "𝒳", "here"),
                tokens.collectAsList().stream().map(row -> row.getString(0)).toList());
    }

    @Test
    void theRecordsOfAFileHaveTheirOwnIdsAndOffsets() {
        Dataset<Row> words =
                SparkTagger.english().tag(binary(Map.of("a.csv", "id,genre,text\nd1,novel,😀 isn't\nd2,mail,Go\n")));

        assertEquals(
                List.of(
                        "d1 😀 0 1 true {\"genre\":\"novel\"}",
                        "d1 is 2 4 false {\"genre\":\"novel\"}",
                        "d1 n't 4 7 false {\"genre\":\"novel\"}",
                        "d2 Go 0 2 true {\"genre\":\"mail\"}"),
                words
                        .select("record_id", "form", "word_start", "word_end", "starts_paragraph", "metadata")
                        .collectAsList()
                        .stream()
                        .map(row -> row.mkString(" "))
                        .toList());
    }

    @Test
    void aBadStringIsOneRowWithAnError() {
        Map<String, byte[]> texts = new HashMap<>();
        texts.put("good", "It works.".getBytes(UTF_8));
        texts.put("null", null);
        texts.put("blank", " \n".getBytes(UTF_8));
        texts.put("malformed", new byte[] {'c', 'a', 'f', (byte) 0xe9, '.'});
        texts.put("huge", "a ".repeat(Documents.MAX_BYTES / 2 + 1).getBytes(UTF_8));

        Dataset<Row> words = SparkTagger.english().tag(bytes(texts).selectExpr("id", "cast(text as string) as text"));

        assertEquals(
                List.of(
                        "blank null the text has no words",
                        "good . null",
                        "good It null",
                        "good works null",
                        "huge null the text is larger than 4 MiB; split it into documents",
                        "malformed null the text is not valid UTF-8 at byte 3",
                        "null null the text is null"),
                words.select("id", "form", "error").collectAsList().stream()
                        .map(row -> row.mkString(" "))
                        .sorted()
                        .toList());
    }

    @Test
    void theIdKeepsItsTypeAndTheColumnsStayAsReleased() {
        Dataset<Row> words = SparkTagger.english().tag(spark.sql("select named_struct('n', 7L) id, 'Go' text"));

        assertEquals(
                "struct<id:struct<n:bigint>,sentence:int,word:int,form:string,lemma:string,part_of_speech:string,"
                        + "tags:array<string>,function:string,boundary:string,token_start:int,token_end:int,"
                        + "dropped_rules:array<string>,proven_best:boolean,error:string,head:int,relation:string,"
                        + "word_start:int,word_end:int,starts_paragraph:boolean,record_id:string,sent_id:string,"
                        + "metadata:string>",
                words.schema().catalogString());
        assertEquals("7 true", words.select("id.n", "proven_best").first().mkString(" "));
    }

    @Test
    void mistakesShowBeforeAnyTask() throws Exception {
        SparkTagger english = SparkTagger.english();
        Path junk = Files.writeString(scratch.resolve("junk"), "junk");

        assertThrows(BadInputException.class, () -> SparkTagger.load(junk));
        assertThrows(BadInputException.class, () -> english.withLexicon(junk));
        assertThrows(IllegalArgumentException.class, () -> english.tag(spark.sql("select 1 id, 'Go' body")));
        assertThrows(IllegalArgumentException.class, () -> english.tag(spark.sql("select 1 id, 2 text")));
    }

    private static Dataset<Row> strings(Map<String, String> texts) {
        return binary(texts).selectExpr("id", "cast(text as string) as text");
    }

    private static Dataset<Row> binary(Map<String, String> texts) {
        return bytes(texts.keySet().stream()
                .collect(Collectors.toMap(id -> id, id -> texts.get(id).getBytes(UTF_8))));
    }

    private static Dataset<Row> bytes(Map<String, byte[]> texts) {
        return spark.createDataFrame(
                texts.keySet().stream()
                        .map(id -> RowFactory.create(id, texts.get(id)))
                        .toList(),
                new StructType().add("id", StringType).add("text", BinaryType));
    }

    /** A line for each word of each document. */
    private static Map<String, List<String>> wordsOf(Dataset<Row> words) {
        Map<String, List<String>> lines = new TreeMap<>();
        String line = "concat_ws(' ', sentence, word, form, lemma, tags, function, boundary, part_of_speech,"
                + " concat(token_start, ':', token_end))";
        for (Row row : words.selectExpr("id", line).collectAsList()) {
            lines.computeIfAbsent(row.getString(0), id -> new ArrayList<>()).add(row.getString(1));
        }
        return lines;
    }

    /** The same lines, from CoNLL-U. */
    private static Map<String, List<String>> wordsOf(Map<String, String> documents) {
        Map<String, List<String>> lines = new TreeMap<>();
        documents.forEach((id, conllu) -> lines.put(id, wordsOf(conllu)));
        return lines;
    }

    private static List<String> wordsOf(String conllu) {
        List<String> words = new ArrayList<>();
        int sentence = 0;
        String range = "";
        for (String line : conllu.lines().filter(text -> text.contains("\t")).toList()) {
            String[] columns = line.split("\t");
            Map<String, String> misc = Arrays.stream(columns[9].split("\\|"))
                    .map(item -> item.split("=", 2))
                    .collect(Collectors.toMap(item -> item[0], item -> item[1]));
            range = misc.getOrDefault("TokenRange", range);
            if (!columns[0].contains("-")) {
                sentence += columns[0].equals("1") ? 1 : 0;
                words.add(Stream.of(
                                sentence + " " + columns[0] + " " + columns[1] + " " + columns[2] + " " + columns[3],
                                columns[5].equals("_") ? "" : columns[5].replace('|', ' '),
                                misc.getOrDefault("Tags", "").replace(',', ' '),
                                misc.getOrDefault("Syn", ""),
                                misc.get("Bound") + " " + columns[3] + " " + range)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" ")));
            }
        }
        return words;
    }
}
