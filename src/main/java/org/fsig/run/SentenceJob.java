package org.fsig.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.format.Output;
import org.fsig.format.common.SentenceReader;
import org.fsig.format.table.Table;
import org.fsig.run.batch.BatchWork;
import org.fsig.run.batch.OrderedExecutor;

/** Takes the sentences of all inputs through some work, into one output or into a folder of them. */
public final class SentenceJob {
    private final Inputs inputs;
    private final Function<LineReader, Input> reading;
    private final Function<Boolean, Output> outputs;
    private final int threads;
    private final BatchWork work;
    private final KeepGoing faults;

    /** The function makes an output for the work to write, given whether several inputs share it. */
    public SentenceJob(
            Inputs inputs,
            Function<LineReader, Input> reading,
            Function<Boolean, Output> outputs,
            int threads,
            BatchWork work) {
        this.inputs = inputs;
        this.reading = reading;
        this.outputs = outputs;
        this.threads = threads;
        this.work = work;
        faults = new KeepGoing(inputs.run());
    }

    public void writeTo(OutputStream out) throws IOException {
        try (var executor = new OrderedExecutor(threads)) {
            List<InputFile> files = inputs.list(faults);
            write(files, files.size() > 1 || files.stream().anyMatch(InputFile::inFolder), executor, out);
        }
        faults.report();
    }

    public void writeTo(OutputFolder folder, OutputFolder.Listener listener) {
        try (var executor = new OrderedExecutor(threads)) {
            folder.fill(
                    inputs.list(faults),
                    listener,
                    (file, out) -> write(List.of(new InputFile(file, file, false)), false, executor, out));
        }
        faults.report();
    }

    private void write(List<InputFile> files, boolean areSeveral, OrderedExecutor executor, OutputStream out)
            throws IOException {
        Output output = outputs.apply(areSeveral);
        Table table = output.table();
        try (TableOutput rows = table == null ? null : new TableOutput(table, out)) {
            inputs.forEach(files, lines -> {
                Input input;
                try {
                    input = reading.apply(lines);
                } catch (InputException e) {
                    if (!inputs.keepsGoing() || !e.place().file().equals(lines.name())) {
                        throw e;
                    }
                    faults.skip(e);
                    return;
                }
                if (rows != null && !areSeveral && input.format().hasFixedMetadata()) {
                    rows.fixColumns();
                }
                SentenceReader reader = inputs.keepsGoing()
                        ? faults.reader(lines, input.format(), output.passesOn(), () -> output.prepare(input.anew()))
                        : output.prepare(input);
                executor.pump(reader, lines::ready, work, rows == null ? out : rows);
            });
            if (rows != null) {
                rows.finish();
            }
        }
    }
}
