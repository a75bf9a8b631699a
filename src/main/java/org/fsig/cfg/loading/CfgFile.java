package org.fsig.cfg.loading;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.automata.Budget;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.CfgReader;
import org.fsig.cfg.ChartRecognizer;
import org.fsig.cfg.LooseSpelling;
import org.fsig.cfg.SentenceRecognizer;
import org.fsig.cfg.TaggedGrammar;
import org.fsig.cfg.approximation.CfgApproximation;
import org.fsig.cfg.approximation.SelfEmbeddingException;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.cfg.speech.SpeechCompiler;
import org.fsig.cfg.speech.SpeechFormat;
import org.fsig.cfg.unification.Derivation;
import org.fsig.cfg.unification.DerivedGrammar;
import org.jspecify.annotations.Nullable;

/**
 * A context-free grammar as written, or as derived from a feature grammar, with the name of its file.
 *
 * @param recognizers makes recognisers that accept just the sentences of the file's own grammar
 * @param tagged the same grammar with its tags, if it is a speech grammar that has any
 */
public record CfgFile(
        String name,
        Cfg grammar,
        Supplier<SentenceRecognizer> recognizers,
        @Nullable TaggedGrammar tagged) {
    private CfgFile(String name, Cfg grammar, @Nullable TaggedGrammar tagged) {
        this(
                name,
                grammar,
                () -> {
                    var chart = new ChartRecognizer(grammar);
                    return (words, budget) -> chart.accepts(grammar.terminals(words), budget);
                },
                tagged);
    }

    /**
     * Reads a grammar in the format that its first lines or name show. A feature grammar is first made context-free.
     *
     * @param imports opens the files that a speech grammar or a typed grammar refers to
     * @param notices takes a line for each choice that is made for a feature grammar
     * @param warnings takes a line for each thing in the grammar that is legal but doubtful
     */
    public static CfgFile read(
            LineReader lines, ImportOpener imports, Consumer<String> notices, Consumer<String> warnings) {
        return read(lines, imports, null, notices, warnings);
    }

    /** The same for the sentences of another rule or category than the grammar's own start, unless that is null. */
    public static CfgFile read(
            LineReader lines,
            ImportOpener imports,
            @Nullable String start,
            Consumer<String> notices,
            Consumer<String> warnings) {
        if (FeatureGrammars.isTypedName(lines.name())) {
            return derive(lines, imports, start, notices, warnings);
        }
        Optional<SpeechFormat> speech = SpeechFormat.of(lines);
        if (speech.isPresent()) {
            SpeechCompiler.Compiled compiled = SpeechCompiler.read(lines, speech.get(), imports, start);
            return new CfgFile(lines.name(), compiled.grammar(), compiled.tagged());
        }
        Optional<String> foreign = ForeignNotations.of(lines.lookAhead());
        if (foreign.isPresent()) {
            throw new InputException(
                    new Place(lines.name()),
                    "this looks like " + foreign.get() + ", which fsig does not read;"
                            + " write it in JSGF, in SRGS, or in NLTK's notation, as in S -> NP 'sleeps'");
        }
        return FeatureGrammars.isUntypedName(lines.name())
                ? derive(lines, imports, start, notices, warnings)
                : new CfgFile(lines.name(), CfgReader.read(lines, start, warnings), null);
    }

    private static CfgFile derive(
            LineReader lines,
            ImportOpener imports,
            @Nullable String start,
            Consumer<String> notices,
            Consumer<String> warnings) {
        DerivedGrammar derived = Derivation.derive(
                FeatureGrammars.read(lines, imports, Stream.ofNullable(start).toList(), Derivation.DEFAULT_BUDGET),
                Derivation.Settings.DEFAULT,
                progress -> {},
                choice -> notices.accept(lines.name() + ": " + choice));
        if (start != null && derived.isEmpty()) {
            throw new InputException(new Place(lines.name()), "no rule or word gives the start category " + start);
        }
        warnIfEmpty(derived, lines.name(), warnings);
        return new CfgFile(lines.name(), derived.grammar(), derived.parsers(), null);
    }

    /** Whether a file's extension is that of a context-free, feature or speech grammar. */
    public static boolean isGrammarName(String file) {
        return file.matches("(?is).*\\.([pf]?cfg|tdl|j?gram|jsgf|abnf|grxml|srgs|xml)(\\.gz)?");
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
        return new CfgFile(name, labelled, recognizers, tagged);
    }

    /** A grammar with the same terminals that has every string of them. */
    public CfgFile withWordsInAnyOrder() {
        Cfg.Builder builder = grammar.withSameSymbols();
        int start = grammar.start();
        builder.add(start, IntList.of());
        IntStream.range(0, grammar.symbolCount())
                .filter(grammar::isTerminal)
                .forEach(word -> builder.add(start, IntList.of(start, word)));
        return new CfgFile(name, builder.build(start), null);
    }

    /** The grammar with {@linkplain LooseSpelling no regard for capitals and punctuation}. */
    public CfgFile loosened() {
        TaggedGrammar spellings = LooseSpelling.withSpellings(grammar);
        return new CfgFile(
                name,
                LooseSpelling.loosen(grammar),
                () -> {
                    // A feature grammar knows only its own spellings, so they are restored first.
                    SentenceRecognizer strict = recognizers.get();
                    return (words, budget) -> spellings
                            .tagsOf(words, budget)
                            .filter(spelt -> strict.accepts(spelt, budget))
                            .isPresent();
                },
                tagged == null ? null : new TaggedGrammar(LooseSpelling.loosen(tagged.grammar())));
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
