package org.fsig.cg3;

import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fsig.document.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * Runs grammars one after another on a stream, as a pipe of processes would, and splits the work for several threads.
 * One thread {@linkplain #read reads} pieces, and any thread can {@linkplain #finish finish} them. The last grammar
 * is left to that second step if its windows are independent.
 */
public final class Cg3Chain {
    private final Cg3Options options;
    private final @Nullable Cg3Grammar deferred;
    private final Supplier<@Nullable Sentence> pieces;

    /** Chains the grammars. Unless {@code parallel} is set, no work is left to {@link #finish}. */
    public Cg3Chain(
            List<Cg3Grammar> grammars, Cg3Options options, Supplier<@Nullable Sentence> source, boolean parallel) {
        this.options = options;
        int last = grammars.size() - 1;
        boolean defers = parallel && grammars.get(last).hasIndependentWindows();
        deferred = defers ? grammars.get(last) : null;
        Supplier<@Nullable Sentence> stage = source;
        for (int i = 0; i <= last; i++) {
            var stream = new Cg3Stream(grammars.get(i), options, stage);
            stage = defers && i == last ? stream::skip : stream::read;
        }
        pieces = stage;
    }

    /** The next piece, or null at the end. */
    public @Nullable Sentence read() {
        return pieces.get();
    }

    /** Hands over the finished windows of a piece. */
    public void finish(Sentence piece, Consumer<Sentence> windows) {
        if (deferred == null || piece.words().isEmpty()) {
            windows.accept(piece);
            return;
        }
        var stream = new Cg3Stream(deferred, options, new ArrayDeque<>(List.of(piece))::poll);
        for (Sentence window = stream.read(); window != null; window = stream.read()) {
            windows.accept(window);
        }
    }
}
