package org.fsig.run;

import org.fsig.base.Lazy;
import org.fsig.base.ProblemException;
import org.fsig.rules.RuleSet;
import org.fsig.rules.compile.RuleCompiler;
import org.fsig.tagger.Model;

/** The model and the grammar in the jar, which are used when none is named. Each is loaded once. */
public final class BundledLanguage {
    public static final String NAME = "english";

    private static final Lazy<Model> MODEL = new Lazy<>(() -> Model.bundled(NAME));
    private static final Lazy<RuleSet> RULES = new Lazy<>(() -> RuleCompiler.bundled(NAME));
    private static final Lazy<Pipeline> PIPELINE = new Lazy<>(() -> Pipeline.of(MODEL, RULES));

    private BundledLanguage() {}

    /** Always the same object, so that all its users share one cache. */
    public static Pipeline pipeline() {
        return PIPELINE.get();
    }

    public static RuleSet rules() {
        return RULES.get();
    }

    /** Starts to load the model, and the grammar if it is wanted, each on a thread of its own. */
    public static void preload(boolean withRules) {
        loadInBackground(MODEL);
        if (withRules) {
            loadInBackground(RULES);
        }
    }

    private static void loadInBackground(Lazy<?> part) {
        var loader = new Thread(() -> {
            try {
                part.get();
            } catch (ProblemException | OutOfMemoryError e) {
                // The thread that needs it loads it again, and reports the failure.
            }
        });
        loader.setDaemon(true);
        loader.start();
    }
}
