package org.fsig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the shell launchers on the classes under test. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherTest {
    @TempDir
    Path folder;

    /** Lays out an unpacked archive whose jar only points to the class path of the tests. */
    @BeforeEach
    void install() throws Exception {
        sh("cp -R \"$CHECKOUT/src/archive/bin\" \"$CHECKOUT/src/archive/lib\" .; chmod +x bin/fsig");
        var manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(joining(" ")));
        new JarOutputStream(Files.newOutputStream(folder.resolve("lib/fsig.jar")), manifest).close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"LC_ALL=C", "", "LANG=xx_XX.UTF-8 LC_CTYPE=C.UTF-8"})
    void argumentsAndFileNamesAreUtf8WhereTheLocaleIsC(String locale) throws Exception {
        assertEquals("1\n", sh("""
                printf '"<café>"\\n\\t"café" NOUN\\n' >thé.cg
                %s bin/fsig find '{"<café>"}' thé.cg --count
                """.formatted(locale)));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutALauncherAnArgumentThatJavaLostIsRefused() throws Exception {
        String output = sh("""
                LC_ALL=C "$JAVA_HOME/bin/java" -cp lib/fsig.jar org.fsig.cli.Main find '{"<café>"}' 2>&1 || echo $?
                """);
        assertEquals("fsig: an argument has letters that the locale cannot decode; set LC_ALL=C.UTF-8\n2\n", output);
    }

    @Test
    void aFolderMayHoldNamesOutsideAsciiInTheCLocale() throws Exception {
        assertEquals("café.conllu\n", sh("""
                mkdir in; echo 'We swim.' >in/café.txt
                LC_ALL=C bin/fsig tag in --output-dir out --to conllu --no-rules
                cd out; echo *.conllu
                """));
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "JAVA_OPTS"})
    void theUsersCollectorReplacesOurs(String variable) throws Exception {
        assertEquals("-XX:+UseG1GC\n", collector(variable + "=-XX:+UseG1GC"));
    }

    @Test
    void otherOptionsLeaveTheSerialCollector() throws Exception {
        assertEquals("-XX:+UseSerialGC\n", collector("JAVA_TOOL_OPTIONS=-XX:+UseGCOverheadLimit"));
    }

    private String collector(String setting) throws Exception {
        return sh("""
                export %s
                JAVA_OPTS="$JAVA_OPTS -XX:+PrintCommandLineFlags -version" bin/fsig >flags
                grep -o -e '-XX:+Use[A-Za-z1]*GC ' flags | tr -d ' '
                """.formatted(setting));
    }

    @Test
    void onlyASmallJobGoesWithoutTheOptimisingCompiler() throws Exception {
        String sizes = "small small small large large large large small large "
                + "large small large small large large small small large ";
        assertEquals(sizes, sh("""
                mkdir -p jdk/bin corpus
                cat >jdk/bin/java <<'END'
                #!/bin/sh
                case $* in
                  *--version) echo "kernel: $KERNEL" ;;
                  *TieredStopAtLevel=1*) printf 'small ' ;;
                  *) printf 'large ' ;;
                esac
                END
                chmod +x jdk/bin/java
                echo word >'a b.txt'
                head -c 9000000 /dev/urandom >corpus/large.txt
                export JAVA_HOME=$PWD/jdk XDG_CACHE_HOME=$PWD/native KERNEL=avx2
                bin/fsig tag 'a b.txt' -o corpus/large.txt
                bin/fsig tag <'a b.txt'
                bin/fsig cg -g corpus/large.txt 'a b.txt' <corpus/large.txt
                bin/fsig tag 'a b.txt' corpus
                bin/fsig cg -g 'a b.txt' <corpus/large.txt
                echo word | bin/fsig cg -g 'a b.txt'
                echo word | bin/fsig cg --as cg-proc -w 'a b.txt'
                bin/fsig cg --as cg-proc corpus/large.txt <'a b.txt'
                bin/fsig tag --nbest=9 'a b.txt'
                bin/fsig train 'a b.txt'
                bin/fsig parse 'a b.txt' --rules corpus/large.txt --limit 10
                bin/fsig parse 'a b.txt' --rules english
                bin/fsig tag --weights=lexical 'a b.txt'
                head -c 5000000 /dev/urandom >medium.txt
                bin/fsig tag --weights lexical medium.txt
                export XDG_CACHE_HOME=$PWD/plain KERNEL=java
                bin/fsig tag 'a b.txt'
                bin/fsig tag 'a b.txt' --weights lexical
                bin/fsig convert 'a b.txt'
                bin/fsig
                """));
    }

    @Test
    void onlyPlainTaggingOnOneThreadStartsWithASmallHeap() throws Exception {
        assertEquals("small small usual usual usual usual usual ", sh("""
                mkdir -p jdk/bin
                cat >jdk/bin/java <<'END'
                #!/bin/sh
                case $* in
                  *--version) ;;
                  *OldSize*) printf 'small ' ;;
                  *) printf 'usual ' ;;
                esac
                END
                chmod +x jdk/bin/java
                export JAVA_HOME=$PWD/jdk
                bin/fsig tag --threads 1
                bin/fsig tag a.txt --threads=1 --no-links
                bin/fsig tag --threads 12
                bin/fsig tag
                bin/fsig tag --threads 1 --nbest 5
                bin/fsig train --threads 1
                JAVA_OPTS=-XX:+UseG1GC bin/fsig tag --threads 1
                """));
    }

    @Test
    void aCheckoutIsBuiltAgainOnlyForWhatGoesIntoTheJar() throws Exception {
        assertEquals("pom.xml\nlexicon/words.txt\n", sh("""
                mkdir -p src/archive lexicon/teacher jdk/bin
                cp -R lib src/archive; cp "$CHECKOUT/fsig" .
                printf '#!/bin/sh\\n' >jdk/bin/java
                printf '#!/bin/sh\\ntouch target/fsig.jar; echo "$file" >>builds\\n' >jdk/bin/mvn
                chmod +x jdk/bin/*
                export JAVA_HOME=$PWD/jdk PATH=$PWD/jdk/bin:$PATH file
                for file in pom.xml lexicon/teacher/label.py lexicon/words.txt; do
                  find . -exec touch -t 202001010000 {} +
                  touch $file
                  ./fsig
                done
                cat builds
                """));
    }

    /** Runs a script with no locale and no home, so that no class archive is made, and returns its output. */
    private String sh(String script) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("script"), script);
        Path errors = folder.resolve("errors");
        var builder = new ProcessBuilder("sh", "-e", "script")
                .directory(folder.toFile())
                .redirectError(errors.toFile());
        builder.environment().keySet().removeIf(name -> !name.equals("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("CHECKOUT", Path.of("").toAbsolutePath().toString());
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output + Files.readString(errors));
        return output;
    }
}
