package org.fsig.run.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.fsig.base.NotTextException;
import org.fsig.base.Place;
import org.mozilla.universalchardet.UniversalDetector;

/** Turns the bytes of a file or a stream into text. Either may be gzipped. */
public final class TextBytes {
    /** How much of the input is searched for a signature or a declared encoding. */
    private static final int HEAD_BYTES = 2048;

    private static final int BUFFER_BYTES = 1 << 16;

    private TextBytes() {}

    /**
     * The encoding of a file; UTF-8 if none is found, so that reading it names the first bad line. The detector is
     * asked only about a file that is not valid UTF-8, because it takes some short ones for Thai.
     */
    public static Charset encodingOf(Source file) throws IOException {
        try (InputStream packed = file.open()) {
            new InputStreamReader(unpack(packed), UTF_8.newDecoder()).transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException e) {
            try (InputStream packed = file.open()) {
                InputStream bytes = unpack(packed);
                String found = DeclaredEncoding.in(peek(bytes));
                found = found != null ? found : UniversalDetector.detectCharset(bytes);
                return found != null && Charset.isSupported(found) ? Charset.forName(found) : UTF_8;
            }
        } catch (IOException e) {
            // The reader meets the same fault, and gives the text before it and its line.
            return UTF_8;
        }
    }

    /**
     * The text of the bytes. A malformed byte is an error.
     *
     * @param canWait whether the bytes come from a pipe or a terminal
     * @throws NotTextException if they start as a file of another kind does
     */
    public static Reader decode(InputStream packed, String name, Charset encoding, boolean canWait) throws IOException {
        try {
            InputStream bytes = unpack(packed);
            String problem =
                    FileSignatures.problemOf(peek(bytes), encoding.name().matches("UTF-(16|32).*"));
            if (problem != null) {
                throw new NotTextException(new Place(name), problem);
            }
            return new StrictReader(bytes, encoding, canWait);
        } catch (IOException | NotTextException e) {
            packed.close();
            throw e;
        }
    }

    private static InputStream unpack(InputStream packed) throws IOException {
        var bytes = new BufferedInputStream(packed, BUFFER_BYTES);
        return peek(bytes).startsWith("\u001f\u008b")
                ? new BufferedInputStream(
                        GzipCompressorInputStream.builder()
                                .setInputStream(bytes)
                                .setDecompressConcatenated(true)
                                .get(),
                        BUFFER_BYTES)
                : bytes;
    }

    /** The first bytes as Latin-1 characters. It waits only for the first to arrive. */
    private static String peek(InputStream bytes) throws IOException {
        byte[] head = new byte[HEAD_BYTES];
        bytes.mark(HEAD_BYTES);
        int length = Math.max(0, bytes.read(head));
        bytes.reset();
        return new String(head, 0, length, ISO_8859_1);
    }

    /** Bytes that can be read more than once. */
    public interface Source {
        InputStream open() throws IOException;
    }
}
