package org.fsig.parse.search.staged;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.fsig.rules.RuleSet;

/** Lends each task a search with its own {@link GrammarTables}. They share one allowance. Threads may share it. */
final class TablePool {
    /** Tables are measured after this many searches, since that takes as long as a search. */
    private static final int SEARCHES_BETWEEN_CHECKS = 64;

    private final RuleSet grammar;
    private final long allowance;
    private final Semaphore turns = new Semaphore(Runtime.getRuntime().availableProcessors());
    private final Deque<Entry> idle = new ConcurrentLinkedDeque<>();
    private final AtomicInteger count = new AtomicInteger();

    TablePool(RuleSet grammar, long allowance) {
        this.grammar = grammar;
        this.allowance = allowance;
    }

    /** Runs a task under these costs. It must not keep the search or borrow another. */
    <T> T lend(long[] costs, Function<StagedSearch, T> task) {
        turns.acquireUninterruptibly();
        Entry entry = idle.poll();
        boolean isKept = false;
        try {
            count.addAndGet(entry == null ? 1 : 0);
            StagedSearch search = entry == null ? new StagedSearch(new GrammarTables(grammar)) : entry.search;
            GrammarTables tables = search.tables;
            int searches = entry == null ? 1 : (entry.searches + 1) % SEARCHES_BETWEEN_CHECKS;
            tables.useCosts(costs);
            T result = task.apply(search);
            isKept = searches > 0 || tables.sizeInBytes() <= allowance / count.get();
            if (isKept) {
                idle.push(new Entry(search.isBloated() ? new StagedSearch(tables) : search, searches));
            }
            return result;
        } finally {
            count.addAndGet(isKept ? 0 : -1);
            turns.release();
        }
    }

    private record Entry(StagedSearch search, int searches) {}
}
