package org.fsig;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library as a guest in someone else's program. Each case needs a JVM of its own. */
class EmbeddingTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    private static String run(Class<?> program, String classPath, String... arguments)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-Xmx256m", "-XX:+UseSerialGC", "-cp", classPath, program.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes());
        assertEquals(0, process.waitFor(), output);
        return output.strip();
    }

    @Test
    void threeTaggersWithFullCachesFitInASmallHeap() throws Exception {
        assertEquals("75000 words", run(ThreeTaggers.class, CLASS_PATH));
    }

    @Test
    void aMissingDictionaryIsNamedEachTime() throws Exception {
        String without = Arrays.stream(CLASS_PATH.split(File.pathSeparator))
                .filter(entry -> !entry.contains("english-pos-dict"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> messages = run(TwoAttempts.class, without).lines().toList();
        assertEquals(2, messages.size(), messages.toString());
        messages.forEach(line -> assertTrue(line.endsWith("this dictionary, which is not on the class path"), line));
    }

    @Test
    void rulesCanBeSavedInAShutdownHook(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("last.fsg");
        assertEquals("", run(SaveOnExit.class, CLASS_PATH, file.toString()));
        assertEquals(List.of("one"), Rules.load(file).names());
    }

    static final class ThreeTaggers {
        private ThreeTaggers() {}

        public static void main(String[] arguments) {
            List<Tagger> taggers = new ArrayList<>();
            var random = new Random(1);
            int words = 0;
            while (taggers.size() < 3) {
                Tagger tagger = Tagger.load(Path.of("lexicon/english.model")).withRules(Rules.none());
                taggers.add(tagger);
                for (int sentence = 0; sentence < 2500; sentence++) {
                    List<String> forms = random.longs(10, 0, 1L << 40)
                            .mapToObj(n -> Long.toString(n, 36))
                            .toList();
                    words += tagger.tagWords(forms).words().size();
                }
            }
            System.out.println(words + " words");
        }
    }

    static final class TwoAttempts {
        private TwoAttempts() {}

        public static void main(String[] arguments) {
            for (int attempt = 0; attempt < 2; attempt++) {
                try {
                    Tagger.english();
                } catch (FsigException e) {
                    System.out.println(e.getMessage());
                }
            }
        }
    }

    static final class SaveOnExit {
        private SaveOnExit() {}

        public static void main(String[] arguments) {
            Rules rules = Rules.compile("one: UNIQUE(@SUBJ) ;");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> rules.save(Path.of(arguments[0]))));
        }
    }
}
