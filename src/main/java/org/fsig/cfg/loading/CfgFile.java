package org.fsig.cfg.loading;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fsig.automata.Budget;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.CfgReader;
import org.fsig.cfg.approximation.CfgApproximation;
import org.fsig.cfg.approximation.SelfEmbeddingException;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.cfg.speech.SpeechCompiler;
import org.fsig.cfg.speech.SpeechFormat;
import org.fsig.cfg.unification.Derivation;
import org.fsig.cfg.unification.DerivedGrammar;

/** A context-free grammar as written, with the name of its file. */
public record CfgFile(String name, Cfg grammar) {
    /**
     * Reads a grammar in the format that its first lines or name show. A feature grammar is first made context-free.
     *
     * @param imports opens the files that a speech grammar refers to
     * @param notices takes a line for each choice that is made for a feature grammar
     * @param warnings takes a line for each thing in the grammar that is legal but doubtful
     */
    public static CfgFile read(
            LineReader lines, ImportOpener imports, Consumer<String> notices, Consumer<String> warnings) {
        Optional<SpeechFormat> speech = SpeechFormat.of(lines);
        if (speech.isPresent()) {
            return new CfgFile(lines.name(), SpeechCompiler.read(lines, speech.get(), imports));
        }
        Optional<String> foreign = ForeignNotations.of(lines.lookAhead());
        if (foreign.isPresent()) {
            throw new InputException(
                    new Place(lines.name()),
                    "this looks like " + foreign.get() + ", which fsig does not read;"
                            + " write it in JSGF, in SRGS, or in NLTK's notation, as in S -> NP 'sleeps'");
        }
        if (!Derivation.takes(lines.name())) {
            return new CfgFile(lines.name(), CfgReader.read(lines, warnings));
        }
        DerivedGrammar derived = Derivation.byDefault(lines, choice -> notices.accept(lines.name() + ": " + choice));
        warnIfEmpty(derived, lines.name(), warnings);
        return new CfgFile(lines.name(), derived.grammar());
    }

    /** Whether a file's extension is that of a context-free, feature or speech grammar. */
    public static boolean isGrammarName(String file) {
        return file.matches("(?is).*\\.([pf]?cfg|j?gram|jsgf|abnf|grxml|srgs|xml)(\\.gz)?");
    }

    public static void warnIfEmpty(DerivedGrammar derived, String file, Consumer<String> warnings) {
        if (derived.isEmpty()) {
            warnings.accept(file + ": no node unifies with the root, so the grammar has no sentence");
        }
    }

    /** Extends the grammar with a terminal for each label that the automata of these methods can have. */
    public CfgFile withLabels(List<MethodChoice> methods) {
        Cfg labelled = grammar;
        for (MethodChoice method : methods) {
            labelled = method.create().withLabels(labelled);
        }
        return new CfgFile(name, labelled);
    }

    /**
     * Intersects the approximations of all the methods. The grammar must have their {@linkplain #withLabels labels}.
     *
     * @param advice appended to the error if a method is exact and the grammar is self-embedding
     */
    public CfgApproximation approximate(List<MethodChoice> methods, Budget budget, String advice) {
        try {
            return new CfgApproximation(
                    grammar, methods.stream().map(MethodChoice::create).toList(), budget);
        } catch (SelfEmbeddingException e) {
            throw new InputException(new Place(name, e.line()), e.getMessage() + advice);
        }
    }
}
