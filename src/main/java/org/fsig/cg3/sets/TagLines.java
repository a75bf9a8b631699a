package org.fsig.cg3.sets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.fsig.cg3.limits.RunawayException;

/**
 * Makes {@link TagLine}s, and remembers what it has worked out at three levels: the tests that a tag passes, the sets
 * that follow from a combination of passed tests, and whole lines. Each table is emptied when it is full. Thread-safe.
 */
public final class TagLines {
    /** The default capacity in lines: enough for a long text, in some 50 MB with the largest grammars. */
    public static final int USUAL_CAPACITY = 1 << 17;

    private static final int MAX_LINE_LENGTH = 5000;

    /** The number of tags in a line, or characters in a tag, that counts as one more unit of the capacity. */
    private static final int USUAL_SIZE = 32;

    private final SetIndex index;
    private final char mappingPrefix;
    private final Table<String, KnownTag> tags;
    private final Table<Tests, long[]> sets;
    private final Table<Line, TagLine> lines;

    /** Creates a cache whose capacity is counted in lines. */
    public TagLines(SetIndex index, char mappingPrefix, int capacity) {
        this.index = index;
        this.mappingPrefix = mappingPrefix;
        tags = new Table<>(capacity / 2);
        sets = new Table<>(capacity / 4);
        lines = new Table<>(capacity);
    }

    public boolean isMapping(String tag) {
        return !tag.isEmpty() && tag.charAt(0) == mappingPrefix;
    }

    public TagLine of(List<String> written) {
        return of(written.toArray(new String[0]));
    }

    /** The line with these tags. The caller must not change the array afterwards. */
    public TagLine of(String[] written) {
        var key = new Line(written);
        TagLine line = lines.entries.get(key);
        if (line == null) {
            line = describe(written);
            if (lines.put(key, line, written.length)) {
                tags.clear();
                sets.clear();
            }
        }
        return line;
    }

    /** Stops a rule that makes a reading grow without end. */
    public static void checkGrowth(List<String> tags) {
        RunawayException.check(tags.size(), MAX_LINE_LENGTH, "tags on a reading");
    }

    private TagLine describe(String[] written) {
        var passed = new IntArrayList();
        String mapping = null;
        for (int i = 0; i < written.length; i++) {
            KnownTag tag = tags.entries.get(written[i]);
            if (tag == null) {
                tag = new KnownTag(written[i], index.testsPassedBy(written[i]));
                forgetLinesIf(tags.put(tag.text, tag, tag.text.length()));
            }
            written[i] = tag.text;
            passed.addElements(passed.size(), tag.tests);
            mapping = i >= TagLine.FIRST_TAG && isMapping(tag.text) ? tag.text : mapping;
        }
        index.addLineTests(written, passed);
        var key = new Tests(passed.toIntArray());
        long[] bits = sets.entries.get(key);
        if (bits == null) {
            bits = index.setsMatchedGiven(key.ids);
            forgetLinesIf(sets.put(key, bits, key.ids.length / 2));
        }
        return new TagLine(written, bits, mapping);
    }

    /** Empties the table of lines if another table was emptied, since lines would keep its entries in memory. */
    private void forgetLinesIf(boolean emptied) {
        if (emptied) {
            lines.clear();
        }
    }

    private static final class Table<K, V> {
        final Map<K, V> entries;
        private final AtomicInteger load = new AtomicInteger();
        private final int capacity;

        Table(int capacity) {
            this.capacity = capacity;
            entries = new ConcurrentHashMap<>(capacity / 8);
        }

        /** Adds an entry, and returns whether the table was emptied to make room. */
        boolean put(K key, V value, int size) {
            boolean full = load.addAndGet(1 + size / USUAL_SIZE) > capacity;
            if (full) {
                clear();
            }
            entries.put(key, value);
            return full;
        }

        void clear() {
            entries.clear();
            load.set(0);
        }
    }

    private static final class KnownTag {
        final String text;
        final int[] tests;

        KnownTag(String text, int[] tests) {
            this.text = text;
            this.tests = tests;
        }
    }

    private static final class Line {
        private final String[] tags;
        private final int hash;

        Line(String[] tags) {
            this.tags = tags;
            int sum = 0;
            for (String tag : tags) {
                sum = 1_000_003 * sum + tag.hashCode();
            }
            hash = sum;
        }

        @Override
        public boolean equals(Object other) {
            if (!(other instanceof Line that) || tags.length != that.tags.length) {
                return false;
            }
            for (int i = 0; i < tags.length; i++) {
                if (!tags[i].equals(that.tags[i])) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private static final class Tests {
        final int[] ids;

        Tests(int[] ids) {
            this.ids = ids;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Tests that && Arrays.equals(ids, that.ids);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(ids);
        }
    }
}
