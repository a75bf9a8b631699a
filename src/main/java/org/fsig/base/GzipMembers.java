package org.fsig.base;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Unpacks gzip (RFC 1952) of any number of members. The JDK's {@code GZIPInputStream} is not used because it silently
 * stops after a member if the next has not arrived yet, or if its header is damaged.
 */
final class GzipMembers extends InputStream {
    // The flags of a header.
    private static final int HEADER_CRC = 2;
    private static final int EXTRA = 4;
    private static final int NAME = 8;
    private static final int COMMENT = 16;

    private static final int TIME_AND_SYSTEM_BYTES = 6;

    private final InputStream source;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final byte[] packed = new byte[1 << 16];

    // The part of that array which is neither read nor given to the inflater.
    private int position;
    private int limit;

    private boolean inMember;

    GzipMembers(InputStream source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (length > 0) {
            if (!inMember && !startMember()) {
                return -1;
            }
            int count = inflate(target, offset, length);
            checksum.update(target, offset, count);
            if (inflater.finished()) {
                endMember();
            } else if (count == 0) {
                requireBytes();
                inflater.setInput(packed, position, limit - position);
                position = limit;
            }
            if (count > 0) {
                return count;
            }
        }
        return 0;
    }

    private int inflate(byte[] target, int offset, int length) throws ZipException {
        try {
            return inflater.inflate(target, offset, length);
        } catch (DataFormatException e) {
            throw new ZipException("the gzip data is damaged: " + e.getMessage());
        }
    }

    /** False at the end of the input. Zeros may pad it, as on a tape. */
    private boolean startMember() throws IOException {
        while (hasBytes() && packed[position] == 0) {
            position++;
        }
        if (!hasBytes()) {
            return false;
        }
        if (number(1) != 0x1f || number(1) != 0x8b || number(1) != 8) {
            throw new ZipException("something other than gzip follows the gzip data");
        }
        long flags = number(1);
        skipBytes(TIME_AND_SYSTEM_BYTES);
        skipBytes((flags & EXTRA) != 0 ? number(2) : 0);
        for (int strings = Long.bitCount(flags & (NAME | COMMENT)); strings > 0; ) {
            strings -= number(1) == 0 ? 1 : 0;
        }
        skipBytes((flags & HEADER_CRC) != 0 ? 2 : 0);
        inflater.reset();
        checksum.reset();
        inMember = true;
        return true;
    }

    private void endMember() throws IOException {
        position = limit - inflater.getRemaining();
        if (number(4) != checksum.getValue() || number(4) != (inflater.getBytesWritten() & 0xffffffffL)) {
            throw new ZipException("the gzip data is damaged: its checksum is wrong");
        }
        inMember = false;
    }

    /** Reads an unsigned number, lowest byte first. */
    private long number(int bytes) throws IOException {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            requireBytes();
            value |= Byte.toUnsignedLong(packed[position++]) << (Byte.SIZE * i);
        }
        return value;
    }

    private void skipBytes(long count) throws IOException {
        for (long i = 0; i < count; i++) {
            number(1);
        }
    }

    private void requireBytes() throws IOException {
        if (!hasBytes()) {
            throw new EOFException();
        }
    }

    /** Whether unread bytes are buffered. If not, it first waits for the source. */
    private boolean hasBytes() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, source.read(packed));
        }
        return position < limit;
    }

    @Override
    public int available() throws IOException {
        return (position < limit || (inMember && !inflater.needsInput()) || source.available() > 0) ? 1 : 0;
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        source.close();
    }
}
