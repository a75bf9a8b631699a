package org.fsig.tools.find;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Sentence;
import org.fsig.format.table.Table;
import org.jspecify.annotations.Nullable;

/** What is made of the matches of a search. Safe to share among threads. */
public interface Report {
    /** Takes each analysed sentence, also one with no matches, and appends what is to be printed for it. */
    void add(Sentence sentence, List<Hit> hits, Utf8Builder out);

    /** Appends what is to be printed after the last sentence. */
    default void finish(Appendable out) throws IOException {}

    /** The table that the printed rows belong to, if they are rows. */
    default @Nullable Table table() {
        return null;
    }

    /** Whether the report makes no sense without dependency links. */
    default boolean needsLinks() {
        return false;
    }

    /** Whether the report counts functions. */
    default boolean needsFunctions() {
        return false;
    }

    /** Whether the report shows dependency links where there are any. */
    default boolean showsLinks() {
        return needsLinks();
    }

    /** The report that prints only the number of matches. */
    static Report count() {
        var count = new AtomicLong();
        return new Report() {
            @Override
            public void add(Sentence sentence, List<Hit> hits, Utf8Builder out) {
                count.addAndGet(hits.size());
            }

            @Override
            public void finish(Appendable out) throws IOException {
                out.append(count + "\n");
            }
        };
    }
}
