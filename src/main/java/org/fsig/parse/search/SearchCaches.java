package org.fsig.parse.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.fsig.rules.RuleSet;

/**
 * Lends each running search a {@link SearchCache}. The caches share one allowance. There are no more of them than the
 * processors and the heap can serve, so further threads wait. Safe to share among threads.
 */
final class SearchCaches {
    /** A million words of English fill about this much of one cache. */
    private static final long MAX_BYTES_PER_CACHE = 96L << 20;
    /** Even an empty cache takes a few megabytes, so there is at most one for this much of the heap. */
    private static final long HEAP_PER_CACHE = 32L << 20;

    private final RuleSet grammar;
    private final long allowance;
    private final Semaphore turns = new Semaphore((int) Math.min(
            Runtime.getRuntime().availableProcessors(), 1 + Runtime.getRuntime().maxMemory() / HEAP_PER_CACHE));
    private final List<Idle> idle = new ArrayList<>();
    private volatile int count;

    SearchCaches(RuleSet grammar, long allowance) {
        this.grammar = grammar;
        this.allowance = allowance;
    }

    /** Runs a search, which must not keep the cache or borrow another. */
    <T> T lend(Function<SearchCache, T> search) {
        turns.acquireUninterruptibly();
        SearchCache cache = null;
        try {
            cache = take();
            return search.apply(cache);
        } finally {
            if (cache != null) {
                cache.shrinkTo(Math.min(MAX_BYTES_PER_CACHE, allowance / count));
                putBack(cache);
            }
            turns.release();
        }
    }

    /** Prefers the cache that this thread had last, which its processor still holds. */
    private synchronized SearchCache take() {
        if (idle.isEmpty()) {
            count = count + 1;
            return new SearchCache(grammar);
        }
        int index = idle.size() - 1;
        while (index > 0 && idle.get(index).thread() != Thread.currentThread().getId()) {
            index--;
        }
        return idle.remove(index).cache();
    }

    private synchronized void putBack(SearchCache cache) {
        idle.add(new Idle(cache, Thread.currentThread().getId()));
    }

    private record Idle(SearchCache cache, long thread) {}
}
