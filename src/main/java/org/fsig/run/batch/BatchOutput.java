package org.fsig.run.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Collects the text of a batch as UTF-8. Not thread-safe. */
final class BatchOutput {
    /** A little more than tagged output usually takes, so that buffers seldom grow. */
    private static final int BYTES_PER_WORD = 128;

    private static final int USUAL_WORDS = 32;

    private final ByteArrayOutputStream bytes;
    private StringBuilder text = new StringBuilder(BYTES_PER_WORD * USUAL_WORDS);

    BatchOutput(int words) {
        bytes = new ByteArrayOutputStream(BYTES_PER_WORD * words);
    }

    /** An empty builder for the next sentence. */
    StringBuilder next() {
        byte[] encoded = text.toString().getBytes(UTF_8);
        bytes.writeBytes(encoded);
        // One character beyond Latin-1 makes a builder slow for good.
        text = encoded.length == text.length() ? text : new StringBuilder(text.length());
        text.setLength(0);
        return text;
    }

    ByteArrayOutputStream finish() {
        next();
        return bytes;
    }
}
