package org.fsig.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.fsig.base.Place;
import org.fsig.document.Sentence;
import org.junit.jupiter.api.Test;

class BatchesTest {
    private final Queue<Sentence> unread =
            new ArrayDeque<>(Collections.nCopies(5, Sentence.ofForms(new Place("test"), List.of("Dogs", "bark"))));

    @Test
    void readsNoFurtherThanItMust() {
        var batches = new Batches(unread::poll);
        assertEquals(1, batches.next(0).size());
        assertEquals(4, unread.size());
        assertEquals(2, batches.next(4).size());
        assertEquals(2, batches.next(100).size());
        assertEquals(List.of(), batches.next(100));
    }

    @Test
    void anErrorLosesNoSentenceBeforeIt() {
        var batches = new Batches(unread::remove);
        assertEquals(5, batches.next(100).size());
        assertThrows(NoSuchElementException.class, () -> batches.next(100));
    }
}
