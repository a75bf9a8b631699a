package org.fsig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fsig.cli.options.ExitCode;
import org.fsig.run.RuleCompilers;
import org.fsig.run.RunContext;

/**
 * Runs the commonest commands on built-in samples, so that the launcher can record their classes for class data sharing
 * (CDS).
 */
public final class CdsTrainingRun {
    private static final String TEXT = "The boat that we saw isn't leaking. Zorblatt paid $3.50 for it, in 1992!\n";
    private static final String COHORTS = "\"<runs>\"\n\t\"run\" VERB @+FMAINV\n\t\"run\" NOUN @SUBJ @OBJ\n";
    private static final String RULES = """
            !finite = @+FMAINV | @+FAUXV ;
            verbs: UNIQUE(!finite) ;
            subjects: @SUBJ => _ .. !finite, !finite .. _ ;
            objects: ~$[@OBJ .. !finite] ;
            lemma: ~$["run" . @SUBJ+] %cost 3 ;
            %include "english"
            pattern: \\[{DET Number=$n} @ {!noun "<.*s>"r}] %for n in Sing Plur %cost 2 each ;
            """;

    private static final String CG3_RULES = """
            DELIMITERS = "<.>" ; LIST V = VERB ("r.*"ri NOUN) ; SET N = (NOUN) - V OR (<W>1>) ;
            TEMPLATE T = (1 N) OR (*-1C V BARRIER N) ;
            LIST C = (a b) "(.)"r "[æø]å.*"ri <W=MAX> ; APPEND ("a" N) (*) ; ADD (VSTR:$1) C OR ("<(.)>"r) ;
            SECTION
            SUBSTITUTE ("(.*)n"r) ("$1"v) V IF (NOT T:T LINK 0 $$V) ;
            MAP (@X @Y) N IF (NEGATE 0* N) (NOT 0D (a)) ; REMOVE (@OBJ) ; SELECT (VERB) ;
            """;

    private CdsTrainingRun() {}

    public static void main(String[] args) throws IOException {
        run(TEXT, "tag");
        run(TEXT, "tag", "--from", "text", "--to", "conllu", "--threads", "1");
        run(COHORTS, "parse", "--rules", "english");
        run(COHORTS, "parse", "--to", "count");
        RuleCompilers.of(new RunContext(warning -> {})).compileSet(RULES, Path.of("sample.fsig"));
        runCg3();
    }

    private static void runCg3() throws IOException {
        Path grammar = Files.createTempFile("fsig", ".cg3");
        try {
            Files.writeString(grammar, CG3_RULES);
            run(COHORTS, "cg", "-g", grammar.toString(), "--threads", "1");
            run(COHORTS, "cg", "--as", "vislcg3", "-g", grammar.toString());
            run("^Runs/run<VERB>/run<NOUN>$\n", "cg", "-w", "-g", grammar.toString());
        } finally {
            Files.delete(grammar);
        }
    }

    private static void run(String input, String... args) {
        var in = new ByteArrayInputStream(input.getBytes(UTF_8));
        if (Main.run(args, in, OutputStream.nullOutputStream(), System.err) != ExitCode.SUCCESS) {
            throw new IllegalStateException("this failed: fsig " + String.join(" ", args));
        }
    }
}
