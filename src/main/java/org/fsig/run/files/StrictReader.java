package org.fsig.run.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Runs the JDK's strict decoder, and gives out all the text before a malformed byte. {@code InputStreamReader} drops
 * that text, so an error could not name its line.
 */
final class StrictReader extends Reader {
    private final InputStream source;
    private final CharsetDecoder decoder;
    private final boolean canWait;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private boolean ended;

    /** The source can wait if it is a pipe or a terminal. */
    StrictReader(InputStream source, Charset encoding, boolean canWait) {
        this.source = source;
        this.canWait = canWait;
        decoder = encoding.newDecoder();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        CharBuffer text = CharBuffer.wrap(target, offset, length);
        while (true) {
            CoderResult result = decoder.decode(bytes, text, ended);
            if (text.position() > offset) {
                return text.position() - offset;
            }
            if (result.isError()) {
                throw new CharacterCodingException() {
                    @Override
                    public String getMessage() {
                        return "the text is not valid " + decoder.charset();
                    }
                };
            }
            if (ended) {
                return -1;
            }
            int count = source.read(bytes.compact().array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
        }
    }

    @Override
    public boolean ready() throws IOException {
        return !canWait || bytes.hasRemaining() || source.available() > 0;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
