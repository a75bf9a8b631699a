package org.fsig.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Builds text as UTF-8, so that it can be written without being copied again. A lone surrogate is kept by {@link
 * #toString}, and is written as a question mark. Not thread-safe.
 */
public final class Utf8Builder {
    private static final int BYTES_IN_SURROGATE = 3;

    /** The three digits of each number below 1000, with the first in the lowest byte. */
    private static final int[] THREE_DIGITS = new int[1000];

    static {
        for (int n = 0; n < THREE_DIGITS.length; n++) {
            THREE_DIGITS[n] = ('0' + n / 100) | (('0' + n / 10 % 10) << 8) | (('0' + n % 10) << 16);
        }
    }

    private byte[] bytes = new byte[256];
    private int length;

    /** How many lone surrogates were appended. Each is stored as if it were a code point, which UTF-8 forbids. */
    private int loneSurrogates;

    /** The number of bytes. */
    public int length() {
        return length;
    }

    public void clear() {
        length = 0;
        loneSurrogates = 0;
    }

    public Utf8Builder append(char c) {
        return c < 0x80 && length < bytes.length ? put(c) : encode(c);
    }

    private Utf8Builder put(int b) {
        bytes[length++] = (byte) b;
        return this;
    }

    public Utf8Builder append(String text) {
        int count = text.length();
        byte[] into = roomFor(count);
        int start = length;
        int ascii = 0;
        for (char c; ascii < count && (c = text.charAt(ascii)) < 0x80; ascii++) {
            into[start + ascii] = (byte) c;
        }
        length = start + ascii;
        for (int i = ascii; i < count; i++) {
            append(text.charAt(i));
        }
        return this;
    }

    /** Appends a part of the text up to its first character beyond ASCII, and returns the index where it stopped. */
    public int appendAscii(char[] text, int start, int end) {
        byte[] into = roomFor(end - start);
        int shift = length - start;
        int at = start;
        for (; at < end && text[at] < 0x80; at++) {
            into[at + shift] = (byte) text[at];
        }
        length = at + shift;
        return at;
    }

    /**
     * Appends the text if it has only the given ASCII characters, and returns whether it did.
     *
     * @param allowed whether each of the first 128 characters may occur
     */
    public boolean appendIfOnly(boolean[] allowed, String text) {
        int count = text.length();
        byte[] into = roomFor(count);
        int start = length;
        for (int i = 0; i < count; i++) {
            char c = text.charAt(i);
            if (c >= allowed.length || !allowed[c]) {
                return false;
            }
            into[start + i] = (byte) c;
        }
        length = start + count;
        return true;
    }

    public Utf8Builder append(Encoded text) {
        byte[] from = text.bytes;
        System.arraycopy(from, 0, roomFor(from.length), length, from.length);
        length += from.length;
        loneSurrogates += text.loneSurrogates;
        return this;
    }

    /** Appends the decimal digits. */
    public Utf8Builder append(long number) {
        if (number < 0 || number > Integer.MAX_VALUE) {
            return append(Long.toString(number));
        }
        // This is the quotient by 1000 of any int. The JVM's quick compiler would divide, which is much slower.
        long thousands = (number * 274_877_907L) >>> 38;
        int rest = (int) (number - 1000 * thousands);
        if (thousands > 0) {
            append(thousands);
        }
        int zeros = thousands > 0 || rest >= 100 ? 0 : rest >= 10 ? 1 : 2;
        int digits = THREE_DIGITS[rest] >> (Byte.SIZE * zeros);
        byte[] into = roomFor(3);
        int at = length;
        into[at] = (byte) digits;
        into[at + 1] = (byte) (digits >> Byte.SIZE);
        into[at + 2] = (byte) (digits >> (2 * Byte.SIZE));
        length = at + 3 - zeros;
        return this;
    }

    private Utf8Builder encode(char c) {
        boolean endsPair = Character.isLowSurrogate(c) && length > 0 && isHighSurrogate(lastCodePoint());
        int code = endsPair ? Character.toCodePoint((char) lastCodePoint(), c) : c;
        length -= endsPair ? BYTES_IN_SURROGATE : 0;
        loneSurrogates += endsPair ? -1 : Character.isSurrogate(c) ? 1 : 0;
        int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
        roomFor(1 + following);
        put(following == 0 ? code : (0xff80 >> following) | (code >> (6 * following)));
        for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
            put(0x80 | ((code >> shift) & 0x3f));
        }
        return this;
    }

    private static boolean isHighSurrogate(int code) {
        return code >= Character.MIN_HIGH_SURROGATE && code <= Character.MAX_HIGH_SURROGATE;
    }

    /** The last code point of a text that is not empty. */
    public int lastCodePoint() {
        return bytes[length - 1] >= 0 ? bytes[length - 1] : codePointAt(startOfLast());
    }

    /** Removes the last code point of a text that is not empty. */
    public void removeLast() {
        length = startOfLast();
    }

    private int startOfLast() {
        int start = length - 1;
        while (isContinuation(bytes[start])) {
            start--;
        }
        return start;
    }

    private int codePointAt(int start) {
        int code = bytes[start];
        int count = code >= 0 ? 1 : Integer.numberOfLeadingZeros(~code << 24);
        code &= code >= 0 ? 0x7f : 0x7f >> count;
        for (int i = 1; i < count; i++) {
            code = (code << 6) | (bytes[start + i] & 0x3f);
        }
        return code;
    }

    private static boolean isContinuation(byte b) {
        return (b & 0xc0) == 0x80;
    }

    /** Makes room for so many more bytes. */
    public void reserve(int count) {
        roomFor(count);
    }

    private byte[] roomFor(int count) {
        return count <= bytes.length - length ? bytes : grow(count);
    }

    private byte[] grow(int count) {
        bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(length, count), 2 * bytes.length));
        return bytes;
    }

    public void writeTo(OutputStream out) throws IOException {
        if (loneSurrogates > 0) {
            out.write(toString().getBytes(UTF_8));
        } else {
            out.write(bytes, 0, length);
        }
    }

    @Override
    public String toString() {
        if (loneSurrogates == 0) {
            return new String(bytes, 0, length, UTF_8);
        }
        var text = new StringBuilder(length);
        for (int at = 0; at < length; at++) {
            if (!isContinuation(bytes[at])) {
                text.appendCodePoint(codePointAt(at));
            }
        }
        return text.toString();
    }

    /** A text that is appended often, and so is encoded once. It must not complete a surrogate pair. Immutable. */
    public static final class Encoded {
        private final byte[] bytes;
        private final int loneSurrogates;

        public Encoded(String text) {
            var builder = new Utf8Builder().append(text);
            bytes = Arrays.copyOf(builder.bytes, builder.length);
            loneSurrogates = builder.loneSurrogates;
        }

        public boolean isEmpty() {
            return bytes.length == 0;
        }
    }
}
