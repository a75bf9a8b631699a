package org.fsig.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.fsig.base.InputException;
import org.fsig.base.LimitException;
import org.fsig.base.LineReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
    private static final String TEXT = "one\n\nthe “café”\n".repeat(9000);

    private final List<String> warnings = new ArrayList<>();
    private final RunContext run = new RunContext(warnings::add, setting -> "--encoding");

    private String file(byte[] bytes) {
        return run.open(bytes, "in").readAll();
    }

    private static String errorOf(Executable reading) {
        return assertThrows(InputException.class, reading).getMessage();
    }

    private static byte[] gzip(String... members) throws IOException {
        var packed = new ByteArrayOutputStream();
        for (String member : members) {
            try (var out = new GZIPOutputStream(packed)) {
                out.write(member.getBytes(UTF_8));
            }
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"No más.\n", "\ufeffNo más.\n", "Größe\n", "£5\n", "GIF89a is old.\n", "%PDF-1.4 is old.\n"})
    void validUtf8IsNeverTakenForAnythingElse(String text) {
        assertEquals(text.replace("\ufeff", ""), file(text.getBytes(UTF_8)));
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void anAccentFarFromTheStartCounts(String encoding) throws IOException {
        String text = "plain text\n".repeat(20_000) + "the café is open\n";
        assertEquals(text, file(text.getBytes(encoding)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16LE, '\ufeffthe “café”'",
        "UTF-16BE, '\ufeffпривет'",
        "windows-1252, the “café”",
        "KOI8-R, 'Привет, как дела?'",
        "Shift_JIS, 日本語のテキストです。",
        "ISO-8859-2, '#JSGF V1.0 ISO8859-2; Łódź'",
        "ISO-8859-2, '<!-- <meta charset=koi8-r> --><meta charset=iso-8859-2>Łódź'"
    })
    void anotherEncodingIsReadAndNamed(String encoding, String text) throws IOException {
        assertEquals(text.replace("\ufeff", "") + "\n", file(text.getBytes(encoding)));
        assertEquals(List.of("in: not UTF-8, so read as " + encoding + "; --encoding names another"), warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r"})
    void readsEveryLineEnding(String ending) {
        assertEquals(TEXT, file(TEXT.strip().replace("\n", ending).getBytes(UTF_8)));
    }

    @Test
    void anUnknownEncodingIsRefusedAtItsLine() throws IOException {
        byte[] polish = "a\nMr Wałęsa visited Łódź.\n".getBytes("windows-1250");
        String message = errorOf(() -> file(polish));
        assertTrue(message.startsWith("in:2: the text is not valid UTF-8") && message.contains("--encoding"), message);
        assertEquals(
                "a\nMr Wałęsa visited Łódź.\n",
                run.inEncoding(Charset.forName("windows-1250"))
                        .open(polish, "in")
                        .readAll());
    }

    @Test
    void aStrayByteInUtf8IsRefusedAtItsLine() {
        byte[] mixed = ("cafÃ©\n".repeat(20) + "café.\n").getBytes(ISO_8859_1);
        assertTrue(errorOf(() -> file(mixed)).startsWith("in:21: the text is not valid UTF-8"));
    }

    @Test
    void utf16WithNoMarkMustBeNamed() throws IOException {
        byte[] wide = TEXT.substring(0, 8).repeat(3).getBytes("UTF-16LE");
        assertTrue(errorOf(() -> file(wide)).contains("UTF-16"));
        assertTrue(run.inEncoding(Charset.forName("UTF-16LE"))
                .open(wide, "in")
                .readAll()
                .startsWith("one\n"));
    }

    @Test
    void aStreamIsUtf8UpToItsFirstBadByte() {
        LineReader lines = run.open(new ByteArrayInputStream("one\ncafé\n".getBytes(ISO_8859_1)), "in");
        assertEquals("one", lines.readLine());
        assertTrue(errorOf(lines::readLine).startsWith("in:2: the text is not valid UTF-8"));
    }

    @Test
    void readsEveryGzipMemberHoweverTheBytesArrive() throws IOException {
        InputStream slowPipe = new ByteArrayInputStream(gzip(TEXT, "", "more\n")) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 7));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
        assertEquals(TEXT + "more\n", run.open(slowPipe, "in").readAll());
    }

    @Test
    void aSecondGzipMemberThatIsCutOffOrDamagedIsAnError() throws IOException {
        byte[] packed = gzip("first", "second");
        for (int end = gzip("first").length + 1; end < packed.length; end++) {
            byte[] cut = Arrays.copyOf(packed, end);
            assertThrows(InputException.class, () -> file(cut));
        }
        packed[packed.length - 6] ^= 1;
        assertThrows(InputException.class, () -> file(packed));
    }

    @Test
    void stopsAtAnEndlessLine() {
        assertThrows(LimitException.class, () -> file(new byte[LineReader.MAX_LINE_LENGTH + 1]));
    }
}
