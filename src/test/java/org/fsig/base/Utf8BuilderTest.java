package org.fsig.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Utf8BuilderTest {
    private static final String CHARACTERS = "ab \0\u007f\u0080é\u07ff\u0800\ud7ff\ud83d\ude00\udbff\udfff\ue000\uffff";

    @Test
    void agreesWithStringBuilder() throws IOException {
        var allowed = new boolean[0x80];
        allowed['a'] = true;
        var builder = new Utf8Builder();
        for (long seed = 0; seed < 500; seed++) {
            var random = new Random(seed);
            var expected = new StringBuilder();
            builder = seed % 2 == 0 ? new Utf8Builder() : builder;
            builder.clear();
            for (int step = random.nextInt(200); step > 0; step--) {
                String text = randomText(random);
                switch (random.nextInt(7)) {
                    case 0 -> builder.append(text);
                    case 1 -> {
                        for (char c : text.toCharArray()) {
                            builder.append(c);
                        }
                    }
                    case 2 -> {
                        text = "x" + text;
                        builder.append(new Utf8Builder.Encoded(text));
                    }
                    case 3 -> {
                        long number = random.nextLong() >> random.nextInt(64);
                        text = String.valueOf(number);
                        builder.append(number);
                    }
                    case 4 -> {
                        assertEquals(text.matches("a*"), builder.appendIfOnly(allowed, text));
                        text = text.matches("a*") ? text : "";
                    }
                    case 5 -> {
                        int stop = builder.appendAscii(("é" + text + "x").toCharArray(), 1, text.length() + 1);
                        text = text.replaceFirst("(?s)\\P{ASCII}.*", "");
                        assertEquals(1 + text.length(), stop);
                    }
                    default -> {
                        text = "";
                        if (!expected.isEmpty()) {
                            int last = expected.codePointBefore(expected.length());
                            assertEquals(last, builder.lastCodePoint(), "seed " + seed);
                            expected.setLength(expected.length() - Character.charCount(last));
                            builder.removeLast();
                        }
                    }
                }
                expected.append(text);
            }
            var bytes = new ByteArrayOutputStream();
            builder.writeTo(bytes);
            assertEquals(expected.toString(), builder.toString(), "seed " + seed);
            assertArrayEquals(expected.toString().getBytes(UTF_8), bytes.toByteArray(), "seed " + seed);
        }
    }

    @Test
    void writesNumbersAtEachChangeOfLength() {
        for (long power = 1; power < 1e12; power *= 10) {
            assertEquals(
                    (power - 1) + " " + power,
                    new Utf8Builder()
                            .append(power - 1)
                            .append(' ')
                            .append(power)
                            .toString());
        }
    }

    private static String randomText(Random random) {
        var text = new StringBuilder();
        for (int i = random.nextInt(5); i > 0; i--) {
            text.append(CHARACTERS.charAt(random.nextInt(CHARACTERS.length())));
        }
        return text.toString();
    }
}
