package org.fsig.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fsig.base.LineReader;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.format.common.MalformedRecordException;
import org.fsig.format.common.SentenceReader;
import org.fsig.run.batch.BatchWork;
import org.fsig.run.batch.OrderedExecutor;
import org.jspecify.annotations.Nullable;

/** Takes the sentences of all inputs through some work, into one output or into a folder of them. */
public final class SentenceJob {
    private final Inputs inputs;
    private final Function<LineReader, Input> reading;
    private final Format to;
    private final int threads;
    private final BatchWork work;
    private int malformed;

    /** The work writes the sentences in the given format. */
    public SentenceJob(Inputs inputs, Function<LineReader, Input> reading, Format to, int threads, BatchWork work) {
        this.inputs = inputs;
        this.reading = reading;
        this.to = to;
        this.threads = threads;
        this.work = work;
    }

    public void writeTo(OutputStream out) throws IOException {
        try (var executor = new OrderedExecutor(threads)) {
            UnaryOperator<SentenceReader> output = to.newOutput();
            inputs.forEach(lines -> pump(lines, output, executor, out));
        }
        warnOfMalformed();
    }

    public void writeTo(OutputFolder folder, OutputFolder.Listener listener) {
        try (var executor = new OrderedExecutor(threads)) {
            folder.fill(inputs.list(), listener, (file, out) -> {
                try (LineReader lines = inputs.open(file)) {
                    pump(lines, to.newOutput(), executor, out);
                }
            });
        }
        warnOfMalformed();
    }

    private void pump(
            LineReader lines, UnaryOperator<SentenceReader> output, OrderedExecutor executor, OutputStream out)
            throws IOException {
        SentenceReader reader = output.apply(reading.apply(lines));
        executor.pump(inputs.keepsGoing() ? () -> readLeniently(reader) : reader, lines::ready, work, out);
    }

    private @Nullable Sentence readLeniently(SentenceReader reader) {
        try {
            return reader.read();
        } catch (MalformedRecordException e) {
            inputs.run().warn(String.valueOf(e.getMessage()));
            malformed++;
            return e.untouched();
        }
    }

    private void warnOfMalformed() {
        if (malformed > 0) {
            String records = malformed == 1 ? " malformed record was" : " malformed records were";
            inputs.run().warn(malformed + records + " passed on untouched");
        }
    }
}
