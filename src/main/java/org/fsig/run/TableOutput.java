package org.fsig.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.format.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Puts the header before the rows of a table. Where a later document may bring further columns, the rows wait in a
 * private temporary file until all have been made.
 */
final class TableOutput extends OutputStream {
    private final Table table;
    private final OutputStream out;
    private boolean columnsAreFixed;
    private boolean hasHeader;
    private @Nullable FileChannel waiting;

    TableOutput(Table table, OutputStream out) {
        this.table = table;
        this.out = out;
    }

    /** Says, before any row, that the first row shows all the columns. */
    void fixColumns() {
        columnsAreFixed = true;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0 && columnsAreFixed) {
            writeHeader();
            out.write(bytes, offset, length);
        } else if (length > 0) {
            try {
                waiting = waiting != null
                        ? waiting
                        : FileChannel.open(
                                Files.createTempFile("fsig", ".rows"),
                                StandardOpenOption.READ,
                                StandardOpenOption.WRITE,
                                StandardOpenOption.DELETE_ON_CLOSE);
                Channels.newOutputStream(waiting).write(bytes, offset, length);
            } catch (IOException e) {
                throw InputException.cannot(
                        "keep the table's rows here", new Place(System.getProperty("java.io.tmpdir")), e);
            }
        }
    }

    private void writeHeader() throws IOException {
        if (!hasHeader) {
            hasHeader = true;
            out.write(table.header().getBytes(UTF_8));
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    /** Writes all that is still due. */
    void finish() throws IOException {
        writeHeader();
        if (waiting != null) {
            var text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
            table.fillIn(Channels.newReader(waiting.position(0), UTF_8), text);
            text.flush();
        }
    }

    /** Deletes the temporary file, and leaves the output open. */
    @Override
    public void close() throws IOException {
        if (waiting != null) {
            waiting.close();
        }
    }
}
