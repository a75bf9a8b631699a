package org.fsig;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.rules.RuleSetFile;
import org.fsig.run.BundledLanguage;
import org.fsig.run.RuleCompilers;
import org.fsig.run.RunContext;
import org.jspecify.annotations.Nullable;

/** Compiled rules that hold together. */
public final class Rules {
    private static final Rules NONE = new Rules(RuleSet.EMPTY);

    private static @Nullable Rules english;

    final RuleSet grammar;

    /** The run that read the sources of these rules, which {@link #save} must not replace; null if none did. */
    private final @Nullable RunContext origin;

    Rules(RuleSet grammar) {
        this(grammar, null);
    }

    private Rules(RuleSet grammar, @Nullable RunContext origin) {
        this.origin = origin;
        this.grammar = grammar;
    }

    /** {@return the bundled English grammar} It is loaded once. */
    public static synchronized Rules english() {
        if (english == null) {
            english = new Rules(ApiErrors.call(BundledLanguage::rules));
        }
        return english;
    }

    /** {@return no rules, which allow every reading} */
    public static Rules none() {
        return NONE;
    }

    /**
     * Compiles rules. A file that they include is looked for from the working directory.
     *
     * @param source statements of the rule language
     * @return the rules
     * @throws BadInputException if the source has mistakes; the message lists them
     * @throws LimitReachedException if a rule is too large to compile
     */
    public static Rules compile(String source) {
        return compile(source, Runs.LOG);
    }

    /**
     * {@return the rules of a source, as {@link #compile(String)} gives them}
     *
     * @param source statements of the rule language
     * @param warnings takes each warning, which is then not logged
     */
    public static Rules compile(String source, Consumer<String> warnings) {
        var run = new RunContext(warnings);
        return ApiErrors.call(() -> new Rules(RuleCompilers.of(run).compileSet(source, Path.of("rules")), run));
    }

    /**
     * Reads rules from a file, and compiles them if they are not compiled yet.
     *
     * @param file source, a compiled {@code .fsg} file, an acceptor in a {@code .att} file, or a context-free grammar
     * @return the rules
     * @throws BadInputException if the file cannot be read or has mistakes
     * @throws LimitReachedException if a rule is too large to compile
     */
    public static Rules load(Path file) {
        return load(file, Runs.LOG);
    }

    /**
     * {@return the rules of a file, as {@link #load(Path)} gives them}
     *
     * @param file source, a compiled {@code .fsg} file, an acceptor in a {@code .att} file, or a context-free grammar
     * @param warnings takes each warning, which is then not logged
     */
    public static Rules load(Path file, Consumer<String> warnings) {
        var run = new RunContext(warnings);
        return ApiErrors.call(() -> new Rules(RuleCompilers.of(run).load(file), run));
    }

    /**
     * {@return compiled rules that come from a stream}
     *
     * @param compiled the bytes of a {@code .fsg} file; it is read to its end, and not closed
     * @throws BadInputException if it cannot be read, or holds no compiled rules
     */
    public static Rules read(InputStream compiled) {
        return ApiErrors.call(() ->
                new Rules(RuleSetFile.read(Runs.logged().read(compiled, Runs.STREAM), Runs.STREAM)));
    }

    /**
     * {@return these rules and then the others}
     *
     * @param others more rules that must hold
     */
    public Rules and(Rules others) {
        return new Rules(RuleSet.join(List.of(grammar, others.grammar)));
    }

    /** {@return the name of each rule, in order} A rule with no label is named by its file and line. */
    public List<String> names() {
        return grammar.rules().stream().map(Rule::name).toList();
    }

    /**
     * Writes a compiled {@code .fsg} file, whole or not at all.
     *
     * @param file the file, which is replaced if it exists
     * @throws BadInputException if it cannot be written, or these rules were read from it
     */
    public void save(Path file) {
        ApiErrors.run(() ->
                (origin != null ? origin : Runs.logged()).write(file, out -> out.write(RuleSetFile.write(grammar))));
    }

    /**
     * Writes the bytes of a compiled {@code .fsg} file.
     *
     * @param out the stream, which is not closed
     * @throws BadInputException if it cannot be written
     */
    public void writeTo(OutputStream out) {
        try {
            out.write(RuleSetFile.write(grammar));
        } catch (IOException e) {
            throw new BadInputException(InputException.cannot("write", new Place(Runs.STREAM), e));
        }
    }
}
