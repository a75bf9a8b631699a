package org.fsig.run;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.fsig.base.Lazy;
import org.fsig.document.Reading;
import org.fsig.rules.check.KnownSymbols;
import org.fsig.rules.compile.SourceFacts;

/** What the tags and lemmas of a grammar are checked against while it is edited. Safe to share among threads. */
public final class ExpectedSymbols {
    private final Pipeline pipeline;
    private final boolean byDefault;
    private final Supplier<KnownSymbols> own;

    /** Takes the user's model and words, and whether the model is there only because the user named no other. */
    public ExpectedSymbols(Pipeline pipeline, boolean byDefault) {
        this.pipeline = pipeline;
        this.byDefault = byDefault;
        own = new Lazy<>(() -> pipeline.knownSymbols(List.of()));
    }

    /** The same without the model. */
    public ExpectedSymbols withoutModel() {
        return new ExpectedSymbols(pipeline.withoutWeights(), false);
    }

    /**
     * The symbols of the model and the lexicon, with those of some further readings. There are none if the grammar is
     * for another tag set than the default model's, or if only a few readings are known.
     */
    public KnownSymbols forGrammar(SourceFacts grammar, List<Reading> more) {
        KnownSymbols known = own.get();
        if (known.tags().isEmpty() || (byDefault && !known.suit(grammar))) {
            return KnownSymbols.NONE;
        }
        return more.isEmpty() ? known : pipeline.knownSymbols(more);
    }

    /** The tags to offer the writer of a grammar that names these. The default model's are not for CG-3 grammars. */
    public Set<String> tagsFor(List<String> named, boolean isCg3) {
        return byDefault && (isCg3 || !own.get().suit(named))
                ? Set.of()
                : own.get().tags();
    }
}
