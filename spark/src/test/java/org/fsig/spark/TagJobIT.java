package org.fsig.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged job in local mode, started by {@code spark/run}. */
class TagJobIT {
    @TempDir
    Path scratch;

    @Test
    void theManualsCommandGivesWhatItShows() throws Exception {
        String manual = Files.readString(Run.ROOT.resolve("docs/spark.md"));
        List<String> example =
                manual.split("```console\n")[1].split("```")[0].lines().toList();
        String script = example.stream()
                .filter(line -> line.startsWith("$ "))
                .map(line -> line.substring(2).replace("target/tagged", "'" + scratch + "'/tagged"))
                .reduce("set -e", (before, line) -> before + "\n" + line);

        Run run = Run.of(Run.command("spark/run").command("sh", "-c", script)).succeeded();

        assertEquals(
                example.stream().filter(line -> !line.startsWith("$ ")).toList(),
                run.output().lines().toList());
    }

    @Test
    void goodFilesEqualFsigTagsAndBadOnesAreReported() throws Exception {
        Path in = Texts.write(scratch.resolve("in"), Texts.AWKWARD);
        Texts.write(in.resolve("deeper"), Map.of("sample.txt", Texts.sample(), "flush.txt", "Stop.\0Go on."));
        Files.writeString(in.resolve("wide.txt"), "The café is shut.", UTF_16);
        Files.writeString(in.resolve("western.txt"), "The café is shut.", ISO_8859_1);
        Files.write(in.resolve("packed.txt"), Texts.gzip(Texts.sample().getBytes(UTF_8)));
        Files.writeString(in.resolve("log_10:30.txt"), "It isn't");
        Files.writeString(in.resolve("page.html"), "<p>We <b>swim</b>.</p>");
        Map<String, String> expected = Conllu.ofFsig(in);
        expected.put("page.html", expected.remove("page.txt"));

        Files.write(in.resolve("mixed.txt"), ("cafÃ© ".repeat(20) + "café.").getBytes(ISO_8859_1));
        expected.put("mixed.txt", placeholder("line 1: the text is not valid UTF-8; convert it to UTF-8"));
        Files.write(in.resolve("cut.txt"), Arrays.copyOf(Files.readAllBytes(in.resolve("packed.txt")), 12));
        expected.put("cut.txt", placeholder("cannot read: the file is cut off or damaged"));
        String tooLarge = placeholder("the text is larger than 4 MiB; split it into documents");
        byte[] huge = ("Go." + "\n".repeat(1 << 20)).repeat(6).getBytes(UTF_8);
        Files.write(in.resolve("huge.txt"), huge);
        expected.put("huge.txt", tooLarge);
        Files.write(in.resolve("swollen.txt"), Texts.gzip(huge));
        expected.put("swollen.txt", tooLarge);

        Path out = scratch.resolve("out");
        Run run = Run.job(in, "-o", out, "--keep-going").succeeded();

        assertEquals(expected, Conllu.ofJob(out));
        assertTrue(run.errors().contains("bad documents: 4;"), run.errors());
        for (Path part : Conllu.files(out, ".txt")) {
            assertEquals(
                    Files.readString(part),
                    Run.fsig("convert", part, "--from=conllu", "--to=conllu").output());
        }
    }

    @Test
    void recordsKeepTheirIdsAndALargeFileFailsTheJob() throws Exception {
        Path in = Texts.write(
                scratch.resolve("in"),
                Map.of(
                        "named.csv", "id,genre,body\nd1,novel,It sank.\nd2,mail,Go\n",
                        "bare.csv", "body\nWe swam.\n",
                        "huge.txt", "a ".repeat(Documents.MAX_BYTES)));
        Path out = scratch.resolve("out");

        Run run = Run.job(in, "--text-column=body", "--no-rules", "-o", out);

        assertEquals(3, run.code(), run.errors());
        assertTrue(run.errors().contains("too large to tag: 1;"), run.errors());
        Files.createFile(out.resolve("_SUCCESS"));
        Map<String, String> documents = Conllu.ofJob(out);
        assertEquals(List.of("bare.csv#1", "d1", "d2", "huge.txt"), List.copyOf(documents.keySet()));
        assertTrue(documents.get("d2").startsWith("# meta::genre = mail\n# newpar\n"), documents.get("d2"));
    }

    @Test
    void linesAreDocuments() throws Exception {
        Path in = Files.writeString(scratch.resolve("at 10:30"), "It sank. We swam.\n\ncaf\u00e9\nGo home", ISO_8859_1);
        var expected = Conllu.ofFsig(
                Texts.write(scratch.resolve("in"), Map.of("a.txt", "It sank. We swam.", "b.txt", "Go home")),
                "--no-rules");

        Run.job(in, "--from=lines", "--no-rules", "-o", scratch.resolve("out")).succeeded();

        assertEquals(
                Map.of(
                        "at%2010:30#0", expected.get("a.txt"),
                        "at%2010:30#19", placeholder("the text is not valid UTF-8 at byte 3"),
                        "at%2010:30#24", expected.get("b.txt")),
                Conllu.ofJob(scratch.resolve("out")));
    }

    @Test
    void parquetReplacesOutputOnlyWhenAsked() throws Exception {
        Path in = scratch.resolve("in");
        Path out = Texts.write(scratch.resolve("out"), Map.of("precious", "Keep me."));
        SparkSession spark = SparkSession.builder().master("local[1]").getOrCreate();
        try {
            Dataset<Row> documents = spark.sql("values (1L, 'We don\\'t swim.', 1999), (2L, null, null)");
            documents.toDF("key", "body", "pub.year").write().parquet(in.toString());

            Run refused = Run.job(in, "--from=parquet", "-o", out);
            assertEquals(1, refused.code());
            assertTrue(refused.errors().contains("--overwrite replaces it"), refused.errors());
            assertTrue(Files.exists(out.resolve("precious")));

            Run.job(
                            in,
                            "--from=parquet",
                            "--to=parquet",
                            "--id-column=key",
                            "--text-column=body",
                            "--overwrite",
                            "-o",
                            out)
                    .succeeded();
            assertFalse(Files.exists(out.resolve("precious")));
            List<Row> expected = SparkTagger.english()
                    .tag(documents.toDF("id", "text", "year"))
                    .drop("metadata")
                    .collectAsList();
            assertEquals(6, expected.size());
            Dataset<Row> written = spark.read().parquet(out.toString()).orderBy("id", "word");
            assertEquals(expected, written.drop("metadata").collectAsList());
            assertEquals(
                    "{\"pub.year\":\"1999\"}",
                    written.select("metadata").first().getString(0));
        } finally {
            spark.stop();
        }
    }

    @Test
    void aMistakeInTheRulesStopsTheJobAtOnce() throws Exception {
        Path rules = Files.writeString(scratch.resolve("bad.fsig"), "one: !nothing ;");

        Run run = Run.job("corpus/sample.txt", "--rules", rules, "-o", scratch.resolve("out"));

        assertEquals(1, run.code());
        assertTrue(run.errors().contains("fsig: " + rules + ":1:6: '!nothing' is not defined"), run.errors());
        assertFalse(Files.exists(scratch.resolve("out")));
    }

    @Test
    void theJarHasTheLicenceAndNothingThatCouldClash() throws Exception {
        try (var jar = new JarFile("target/job/fsig-spark.jar")) {
            assertNotNull(jar.getEntry("META-INF/LICENSE"));
            assertNotNull(jar.getEntry("META-INF/NOTICE"));
            assertEquals(
                    List.of(),
                    jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> !name.matches("(META-INF|org/fsig|java_cup)/.*|.*/"))
                            .toList());
        }
    }

    @Test
    void thePackageHasTheLicencesOfItsOtherJars() {
        for (String name : List.of("LICENSE", "NOTICE", "licenses/LGPL-2.1.txt", "licenses/Morfologik.txt")) {
            assertTrue(Files.isRegularFile(Path.of("target/job", name)), name);
        }
    }

    private static String placeholder(String error) {
        return "# error = " + error + "\n# text = _\n1\t_\t_\tX\t_\t_\t0\troot\t_\tError=Yes\n\n";
    }

    /** As for the driver of a standalone cluster, they are not in its working directory. */
    @Test
    void findsTheFilesThatSparkShips() throws Exception {
        Path own = scratch.resolve("own");
        Object[] options = Texts.ownLanguage(own).toArray();
        Path in = Texts.write(scratch.resolve("in"), Map.of("a.txt", Texts.sample()));
        Path out = scratch.resolve("out");
        ProcessBuilder job = Run.command(
                "spark/run",
                in,
                "-o",
                out,
                "--model=own.model",
                "--rules=own.fsig",
                "--lexicon=own.lexicon",
                "--cg=own.cg3");
        String files = String.join(
                ",", Conllu.files(own, "").stream().map(Path::toString).toList());
        job.environment().merge("JAVA_OPTS", " -Dspark.files=" + files, String::concat);
        Run.of(job).succeeded();
        assertEquals(Conllu.ofFsig(in, options), Conllu.ofJob(out));
    }
}
