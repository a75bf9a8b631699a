package org.fsig.base;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class GzipMembersTest {
    private static void addMember(byte[] content, ByteArrayOutputStream packed) throws IOException {
        try (var out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
    }

    /** As a slow pipe does, it gives a few bytes at a time, and never says that more are available. */
    private static InputStream trickle(byte[] bytes, int step) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, step));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
    }

    @Test
    void readsEveryMemberHoweverTheBytesArrive() throws IOException {
        for (long seed = 0; seed < 200; seed++) {
            var random = new Random(seed);
            var plain = new ByteArrayOutputStream();
            var packed = new ByteArrayOutputStream();
            for (int members = 1 + random.nextInt(4); members > 0; members--) {
                byte[] content = ("ab" + random.nextInt())
                        .repeat(random.nextInt(3) * 300)
                        .getBytes();
                plain.write(content);
                addMember(content, packed);
            }
            packed.write(new byte[random.nextInt(3)]);
            var in = new GzipMembers(trickle(packed.toByteArray(), 1 + random.nextInt(60)));
            assertArrayEquals(plain.toByteArray(), in.readAllBytes(), "seed " + seed);
        }
    }

    @Test
    void aSecondMemberThatIsCutOffOrDamagedIsAnError() throws IOException {
        var packed = new ByteArrayOutputStream();
        addMember("first".getBytes(), packed);
        int second = packed.size();
        addMember("second".getBytes(), packed);
        for (int end = second + 1; end < packed.size(); end++) {
            byte[] cut = Arrays.copyOf(packed.toByteArray(), end);
            assertThrows(IOException.class, () -> new GzipMembers(trickle(cut, 99)).readAllBytes());
        }
        byte[] damaged = packed.toByteArray();
        damaged[damaged.length - 6] ^= 1;
        assertThrows(IOException.class, () -> new GzipMembers(trickle(damaged, 99)).readAllBytes());
    }
}
