package org.fsig.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into characters, unpacking gzip and guessing the encoding as it goes. Text is UTF-8 until a byte shows
 * otherwise; if all was ASCII up to there, it is Windows-1252, or what an HTML page declares. It waits for bytes only
 * when it has no character to give, so it suits an open pipe.
 */
final class TextDecoder implements Closeable {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** This many accented letters in a row show that the text is in another script, and not Western European. */
    private static final int FOREIGN_RUN = 4;

    /** How much of the input is searched for a signature or a declared encoding. */
    private static final int HEAD_BYTES = 2048;

    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final Decoding decoding;
    private final Supplier<Place> place;
    private InputStream source;
    private @Nullable CharsetDecoder decoder;

    /** The encoding that an HTML page names. It is used only if the page is not UTF-8, since pages get converted. */
    private @Nullable Charset declared;

    private boolean exhausted;
    private boolean onlyAscii = true;
    private boolean guessedWestern;
    private int accentedRun;

    TextDecoder(InputStream source, Decoding decoding, Supplier<Place> place) {
        this.source = source;
        this.decoding = decoding;
        this.place = place;
    }

    /** Fills the start of the array, and returns how many characters it got: 0 only at the end. */
    int read(char[] target) throws IOException {
        if (decoder == null) {
            decoder = start().newDecoder();
        }
        CharBuffer characters = CharBuffer.wrap(target);
        while (true) {
            boolean failed = guessedWestern ? decodeWestern(decoder, characters) : decode(decoder, characters);
            if (characters.position() > 0) {
                return characters.position();
            }
            if (failed) {
                decoder = recover(decoder.charset()).newDecoder();
            } else if (exhausted) {
                return 0;
            } else {
                fill();
            }
        }
    }

    /** Whether a read would go on without waiting. */
    boolean ready() throws IOException {
        return bytes.hasRemaining() || source.available() > 0;
    }

    private Charset start() throws IOException {
        fillTo(2);
        if (at(0) == 0x1f && at(1) == 0x8b) {
            var head = new ByteArrayInputStream(bytes.array().clone(), 0, bytes.limit());
            source = new GzipMembers(new SequenceInputStream(head, source));
            bytes.limit(0);
            exhausted = false;
            fillTo(2);
        }
        String head = new String(bytes.array(), 0, Math.min(bytes.limit(), HEAD_BYTES), ISO_8859_1);
        Charset charset = decoding.encoding() != null ? decoding.encoding() : guessUnicode();
        String problem = FileSignatures.problemOf(head);
        if (problem == null
                && decoding.encoding() == null
                && charset.equals(UTF_8)
                && FileSignatures.looksBinary(head)) {
            problem = "this is binary data, not text";
        }
        if (problem != null) {
            throw new NotTextException(new Place(place.get().file()), problem);
        }
        declared = FileSignatures.declaredEncoding(head);
        return charset;
    }

    private Charset guessUnicode() {
        if ((at(0) == 0xff && at(1) == 0xfe) || zeroAtEveryOther(1)) {
            return UTF_16LE;
        }
        return (at(0) == 0xfe && at(1) == 0xff) || zeroAtEveryOther(0) ? UTF_16BE : UTF_8;
    }

    /** The sign of UTF-16 with no byte order mark: most characters of the head are below 256. */
    private boolean zeroAtEveryOther(int offset) {
        int pairs = Math.min(bytes.remaining(), 512) / 2;
        int matches = 0;
        for (int pair = 0; pair < pairs; pair++) {
            matches += at(2 * pair + offset) == 0 && at(2 * pair + 1 - offset) != 0 ? 1 : 0;
        }
        return pairs >= 2 && 2 * matches > pairs;
    }

    private boolean decode(CharsetDecoder current, CharBuffer characters) {
        int before = bytes.position();
        CoderResult result = current.decode(bytes, characters, exhausted);
        onlyAscii &= bytes.position() - before == characters.position();
        return result.isError();
    }

    /** Decodes up to the first byte that makes the guess doubtful. */
    private boolean decodeWestern(CharsetDecoder current, CharBuffer characters) {
        int end = Math.min(bytes.remaining(), characters.remaining());
        int sure = 0;
        for (; sure < end && !startsUtf8(sure); sure++) {
            accentedRun = at(sure) >= 0xc0 ? accentedRun + 1 : 0;
            if (accentedRun >= FOREIGN_RUN) {
                break;
            }
        }
        int limit = bytes.limit();
        bytes.limit(bytes.position() + sure);
        boolean unmapped = current.decode(bytes, characters, false).isError();
        bytes.limit(limit);
        return unmapped || sure < end;
    }

    private boolean startsUtf8(int offset) {
        int lead = at(offset);
        int following = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
        boolean valid = lead >= 0xc2 && lead <= 0xf4;
        for (int i = 1; valid && i <= following; i++) {
            valid = (at(offset + i) & 0xc0) == 0x80;
        }
        return valid;
    }

    private Charset recover(Charset failed) {
        if (guessedWestern && !startsUtf8(0)) {
            throw new InputException(place.get(), "the text is neither UTF-8 nor Western European" + advice());
        }
        if (decoding.encoding() != null || !(guessedWestern || failed.equals(UTF_8))) {
            throw new InputException(place.get(), "the text is not valid " + failed + advice());
        }
        if (guessedWestern || !onlyAscii) {
            throw new InputException(place.get(), "the text mixes UTF-8 with other bytes" + advice());
        }
        if (declared != null && !declared.equals(UTF_8)) {
            return declared;
        }
        guessedWestern = true;
        decoding.warnings()
                .accept(place.get() + ": not UTF-8, so read as Windows-1252"
                        + decoding.settings().advice(Setting.ENCODING, "; %s names another"));
        return WINDOWS_1252;
    }

    private String advice() {
        return decoding.settings().advice(Setting.ENCODING, "; name its encoding with %s");
    }

    /** The unsigned byte at this distance from the current position, or -1 if it has not been read. */
    private int at(int offset) {
        return offset < bytes.remaining() ? Byte.toUnsignedInt(bytes.get(bytes.position() + offset)) : -1;
    }

    private void fillTo(int count) throws IOException {
        fill();
        while (!exhausted && bytes.remaining() < count && (at(0) == 0x1f || at(0) >= 0xfe)) {
            fill();
        }
    }

    private void fill() throws IOException {
        bytes.compact();
        int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
        exhausted = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
