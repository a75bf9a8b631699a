package org.fsig.run.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Sentence;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/**
 * Processes the sentences of a reader on any number of threads, and writes the results in input order. Only a few
 * batches are in memory at once. All pending output is written at a flush mark, and before waiting for more input.
 */
public final class OrderedExecutor implements AutoCloseable {
    private static final int BATCHES_FOR_A_THREAD = 4;

    /** So many characters that are passed on unread count as a word of a batch. */
    private static final int CHARACTERS_PER_WORD = 1000;

    /** A buffer that has held more is not used again, so that one huge sentence does not keep its memory. */
    private static final int MAX_SPARE_BYTES = 1 << 20;

    private final int threads;
    private final @Nullable ExecutorService workers;
    private final Deque<Future<Result>> pending = new ArrayDeque<>();
    private final Deque<Utf8Builder> spareOutputs = new ArrayDeque<>();
    private List<Sentence> batch = new ArrayList<>();
    private int batchWords;

    public OrderedExecutor(int threads) {
        this.threads = threads;
        workers = threads == 1 ? null : Executors.newFixedThreadPool(threads);
    }

    /** Reads to the end. The supplier says whether more input can be read without waiting. */
    public void pump(SentenceReader reader, BooleanSupplier ready, BatchWork work, OutputStream out)
            throws IOException {
        while (true) {
            Sentence sentence;
            try {
                sentence = reader.read();
            } catch (RuntimeException e) {
                drain(work, out);
                throw e;
            }
            if (sentence == null) {
                drain(work, out);
                return;
            }
            batch.add(sentence);
            batchWords +=
                    1 + sentence.words().size() + sentence.verbatim().text().length() / CHARACTERS_PER_WORD;
            if (!sentence.flushMark().isEmpty() || !ready.getAsBoolean()) {
                drain(work, out);
            } else if (batchWords >= work.words()) {
                submit(work);
                write(out, threads == 1 ? 0 : BATCHES_FOR_A_THREAD * threads);
            }
        }
    }

    private void drain(BatchWork work, OutputStream out) throws IOException {
        submit(work);
        write(out, 0);
        out.flush();
    }

    private void submit(BatchWork work) {
        List<Sentence> sentences = batch;
        Utf8Builder output = spareOutputs.isEmpty() ? new Utf8Builder() : spareOutputs.pop();
        var task = new FutureTask<>(() -> {
            try {
                work.run(sentences, output);
                return new Result(output, null);
            } catch (RuntimeException e) {
                return new Result(output, e);
            }
        });
        pending.add(task);
        if (workers == null) {
            task.run();
        } else {
            workers.execute(task);
        }
        batch = new ArrayList<>();
        batchWords = 0;
    }

    private void write(OutputStream out, int mostPending) throws IOException {
        while (pending.size() > mostPending) {
            Result result = Futures.resultOf(pending.remove());
            Utf8Builder output = result.output();
            output.writeTo(out);
            if (output.length() <= MAX_SPARE_BYTES) {
                output.clear();
                spareOutputs.push(output);
            }
            if (result.failure() != null) {
                out.flush();
                throw result.failure();
            }
        }
    }

    @Override
    public void close() {
        if (workers != null) {
            workers.shutdownNow();
        }
    }

    /** The output of a batch, up to the sentence that failed if one did. */
    private record Result(Utf8Builder output, @Nullable RuntimeException failure) {}
}
