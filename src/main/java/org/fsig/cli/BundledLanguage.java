package org.fsig.cli;

import java.util.Arrays;
import java.util.concurrent.FutureTask;
import org.fsig.rules.Grammar;
import org.fsig.rules.source.RuleCompiler;
import org.fsig.tagger.Model;

/** The model and the grammar that are used when none is named. Each is loaded once. */
final class BundledLanguage {
    private static final String NAME = ModelOptions.BUNDLED.toString();

    private static final FutureTask<Model> MODEL = new FutureTask<>(() -> Model.bundled(NAME));
    private static final FutureTask<Grammar> GRAMMAR = new FutureTask<>(() -> RuleCompiler.bundled(NAME));

    private BundledLanguage() {}

    /** Reading the arguments takes as long as loading the model, so where that will be needed, it starts at once. */
    static void anticipate(String[] args) {
        if (args.length > 0 && args[0].equals("tag") && Arrays.stream(args).noneMatch(arg -> arg.contains("-model"))) {
            var loader = new Thread(MODEL);
            loader.setDaemon(true);
            loader.start();
        }
    }

    static Model model() {
        MODEL.run();
        return Tasks.resultOf(MODEL);
    }

    static Grammar grammar() {
        GRAMMAR.run();
        return Tasks.resultOf(GRAMMAR);
    }
}
