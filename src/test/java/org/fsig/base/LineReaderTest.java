package org.fsig.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineReaderTest {
    private static final String TEXT = "one\n\nthe “café”\n".repeat(9000);

    private final List<String> warnings = new ArrayList<>();

    private String read(byte[] bytes, Charset named) {
        try (var lines = new Decoding(named, warnings::add, setting -> "--encoding")
                .open(new ByteArrayInputStream(bytes), "in")) {
            return lines.readAll();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithOrWithoutAMark(String encoding) throws IOException {
        assertEquals(TEXT, read(TEXT.getBytes(encoding), null));
        assertEquals(TEXT, read(("\ufeff" + TEXT).getBytes(encoding), null));
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r"})
    void readsEveryLineEnding(String ending) {
        assertEquals(TEXT, read(TEXT.strip().replace("\n", ending).getBytes(UTF_8), null));
    }

    @Test
    void unpacksGzip() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(TEXT.getBytes(UTF_8));
        }
        assertEquals(TEXT, read(packed.toByteArray(), null));
    }

    @Test
    void fallsBackOnWindows1252AndSaysSo() throws IOException {
        assertEquals(TEXT, read(TEXT.getBytes("windows-1252"), null));
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("in:3: not UTF-8"), warnings.get(0));
    }

    @Test
    void refusesToGuessAnotherScript() throws IOException {
        byte[] russian = "a\nпривет\n".getBytes("windows-1251");
        String message =
                assertThrows(InputException.class, () -> read(russian, null)).getMessage();
        assertTrue(message.startsWith("in:2: ") && message.contains("--encoding"), message);
        assertEquals("a\nпривет\n", read(russian, Charset.forName("windows-1251")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cafÃ©\ncafé.\n", "café\ncafÃ©.\n"})
    void refusesAMixOfEncodings(String bytes) {
        String message = assertThrows(InputException.class, () -> read(bytes.getBytes(ISO_8859_1), null))
                .getMessage();
        assertTrue(message.startsWith("in:2: the text mixes"), message);
    }

    @Test
    void stopsAtAnEndlessLine() {
        assertThrows(LimitException.class, () -> read(new byte[LineReader.MAX_LINE_LENGTH + 1], null));
    }
}
