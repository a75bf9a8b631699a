package org.fsig.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fsig.automata.Budget;
import org.fsig.base.FileAccess;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.cfg.approximation.CfgApproximation;
import org.fsig.cfg.approximation.Method;
import org.fsig.cfg.export.GrammarRules;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cfg.loading.MethodName;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.rules.Rule;
import org.fsig.rules.compile.GrammarImporter;
import org.fsig.rules.compile.RuleCompiler;
import org.fsig.rules.syntax.IncludeOptions;

/** Makes rule compilers that also take context-free grammars. */
public final class RuleCompilers {
    private RuleCompilers() {}

    public static RuleCompiler of(FileAccess files) {
        return of(files, RuleCompiler.DEFAULT_BUDGET);
    }

    /** The budget is for each rule, and so for each grammar. */
    public static RuleCompiler of(FileAccess files, long budget) {
        return new RuleCompiler(files, budget, new Importer(files));
    }

    private record Importer(FileAccess files) implements GrammarImporter {
        @Override
        public boolean takes(String fileName) {
            return CfgFile.isGrammarName(fileName);
        }

        @Override
        public Rule read(LineReader lines, IncludeOptions options, Consumer<Path> beforeImport, Budget budget) {
            List<MethodChoice> methods =
                    methodsOf(options, options.placeOfMethod().orElse(new Place(lines.name())));
            ImportOpener imports = path -> {
                beforeImport.accept(path);
                return ImportOpener.of(files).open(path);
            };
            CfgFile file =
                    CfgFile.read(lines, imports, notice -> {}, files::warn).withLabels(methods);
            CfgApproximation approximation = file.approximate(
                    methods, budget, "; '%method rtn' gives a superset, and '%method subset' a subset");
            return GrammarRules.of(
                    new Place(file.name()),
                    approximation,
                    file.grammar(),
                    options.terminals(),
                    options.scope(),
                    budget);
        }
    }

    private static List<MethodChoice> methodsOf(IncludeOptions options, Place place) {
        List<MethodChoice> methods = new ArrayList<>();
        for (String spelling : options.methods().isEmpty() ? List.of("rtn") : options.methods()) {
            MethodName name = MethodName.of(spelling)
                    .orElseThrow(() -> new InputException(
                            place, "'%method' takes one of: " + String.join(", ", MethodName.spellings())));
            boolean numbered = name.parameter() != MethodName.Parameter.NONE;
            var method = new MethodChoice(name, numbered ? options.parameter().orElse(name.usual()) : name.usual());
            if (method.number() < name.min()) {
                throw new InputException(place, "the number after " + name + " must be at least " + name.min());
            }
            if (options.methods().size() > 1 && method.create().direction() == Method.Direction.SUBSET) {
                throw new InputException(place, "only supersets can be intersected, and " + name + " gives a subset");
            }
            methods.add(method);
        }
        if (options.parameter().isPresent()
                && methods.stream().allMatch(method -> method.name().parameter() == MethodName.Parameter.NONE)) {
            throw new InputException(place, "this method takes no number");
        }
        return methods;
    }
}
