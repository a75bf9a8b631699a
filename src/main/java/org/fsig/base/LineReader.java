package org.fsig.base;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads text by lines or by characters, and knows where it is. A line ends at LF, CRLF or CR, and at nothing else. A
 * leading byte order mark is dropped.
 */
public final class LineReader implements AutoCloseable {
    public static final int END = -1;

    /** In characters. It bounds memory on a file that is not what it should be. */
    public static final int MAX_LINE_LENGTH = 1 << 24;

    private static final int BUFFER_SIZE = 1 << 14;
    private static final char BYTE_ORDER_MARK = '\ufeff';

    private final String name;
    private final Reader text;
    private final Consumer<String> warnings;
    private final Setting.Names settings;
    private final char[] buffer;
    private int position;
    private int limit;
    private boolean started;
    private int linesEnded;
    private int lastLine;
    private int previous = END;

    /** Closing this closes the text. The settings give the option names for error messages. */
    public LineReader(Reader text, String name, Consumer<String> warnings, Setting.Names settings) {
        this(text, name, warnings, settings, BUFFER_SIZE);
    }

    private LineReader(Reader text, String name, Consumer<String> warnings, Setting.Names settings, int bufferSize) {
        buffer = new char[bufferSize];
        this.text = text;
        this.name = name;
        this.warnings = warnings;
        this.settings = settings;
    }

    /** Reads text that is part of fsig, or that fsig wrote, so nobody is warned about it. */
    public static LineReader of(String text, String name) {
        return new LineReader(new StringReader(text), name, warning -> {}, Setting.Names.NONE);
    }

    /** Reads a text that lies inside this one, such as a cell of a table, and starts on the given line. */
    public LineReader part(String partText, int firstLine) {
        var part = new LineReader(
                new StringReader(partText), name, warnings, settings, Math.min(BUFFER_SIZE, partText.length() + 1));
        part.started = true;
        part.linesEnded = firstLine - 1;
        part.lastLine = firstLine;
        return part;
    }

    /** The next line without its ending, or null at the end. */
    public @Nullable String readLine() {
        return readUntil('\n');
    }

    /** As {@link #readLine}, but NUL ends a line too, as it does a request on an open pipe. */
    public @Nullable String readLineOrNul() {
        return readUntil('\0');
    }

    public boolean endedAtNul() {
        return previous == 0;
    }

    /** The buffered text, without consuming it. It is empty only at the end of the input. */
    public String lookAhead() {
        return peek() == END ? "" : new String(buffer, position, limit - position);
    }

    /** After a line was read, the first character of the next, or {@link #END}. It is not consumed. */
    public int peekAtNextLine() {
        if (previous == '\r' && peek() == '\n') {
            read();
        }
        return peek();
    }

    private @Nullable String readUntil(char also) {
        if (peekAtNextLine() == END) {
            return null;
        }
        lastLine = linesEnded + 1;
        String line = "";
        StringBuilder longLine = null;
        while (peek() != END) {
            int start = position;
            while (position < limit
                    && buffer[position] != '\n'
                    && buffer[position] != '\r'
                    && buffer[position] != also) {
                position++;
            }
            if (line.isEmpty()) {
                line = new String(buffer, start, position - start);
            } else {
                longLine =
                        (longLine == null ? new StringBuilder(line) : longLine).append(buffer, start, position - start);
            }
            if (longLine != null && longLine.length() > MAX_LINE_LENGTH) {
                throw new LimitException(place(), "the line is longer than " + MAX_LINE_LENGTH + " characters");
            }
            previous = position > start ? buffer[position - 1] : previous;
            if (position < limit) {
                read();
                break;
            }
        }
        return longLine == null ? line : longLine.toString();
    }

    /** The rest of the text, with each line ended by LF. */
    public String readAll() {
        var rest = new StringBuilder();
        for (String line = readLine(); line != null; line = readLine()) {
            rest.append(line).append('\n');
        }
        return rest.toString();
    }

    /** The next UTF-16 unit as it stands, line endings too, or {@link #END}. */
    public int read() {
        int next = peek();
        if (next != END) {
            position++;
            if (previous != '\r' || next != '\n') {
                lastLine = linesEnded + 1;
                linesEnded += next == '\n' || next == '\r' ? 1 : 0;
            }
            previous = next;
        }
        return next;
    }

    /** Reads up to white space, NUL or the end. It gives up once it has more than so many characters. */
    public String readUpToSpace(int maxLength) {
        String word = "";
        StringBuilder longWord = null;
        while ((longWord == null || longWord.length() <= maxLength) && peek() != END) {
            int start = position;
            position = endOfWord(buffer, start, limit);
            if (position > start) {
                if (word.isEmpty()) {
                    word = new String(buffer, start, position - start);
                } else {
                    longWord = (longWord == null ? new StringBuilder(word) : longWord)
                            .append(buffer, start, position - start);
                }
                previous = buffer[position - 1];
                lastLine = linesEnded + 1;
            }
            if (position < limit) {
                break;
            }
        }
        return longWord == null ? word : longWord.toString();
    }

    private static int endOfWord(char[] text, int start, int limit) {
        for (int at = start; at < limit; at++) {
            char c = text[at];
            if ((c <= ' ' || c >= 0x80) && (c == 0 || Characters.isSpace(c))) {
                return at;
            }
        }
        return limit;
    }

    /** Reads a plain space if the buffered text shows that no more white space follows it. Returns whether it did. */
    public boolean readLoneSpace() {
        return position + 1 < limit
                && buffer[position] == ' '
                && !Characters.isSpace(buffer[position + 1])
                && read() == ' ';
    }

    /** What {@link #read} would return. */
    public int peek() {
        return position < limit ? buffer[position] : refill();
    }

    private int refill() {
        try {
            while (position == limit) {
                limit = Math.max(0, text.read(buffer));
                position = !started && limit > 0 && buffer[0] == BYTE_ORDER_MARK ? 1 : 0;
                started = true;
                if (limit == 0) {
                    return END;
                }
            }
            return buffer[position];
        } catch (CharacterCodingException e) {
            throw new InputException(
                    new Place(name, linesEnded + 1),
                    e.getMessage() + "; convert it to UTF-8"
                            + settings.advice(Setting.ENCODING, ", or if it is the input, name its encoding with %s"));
        } catch (IOException e) {
            throw InputException.cannot("read", place(), e);
        }
    }

    /** Whether more text is available now. If not, a read may wait for the other end of a pipe. */
    public boolean ready() {
        try {
            return position < limit || text.ready();
        } catch (IOException e) {
            throw InputException.cannot("read", place(), e);
        }
    }

    public String name() {
        return name;
    }

    /** Option names for error messages. */
    public Setting.Names settings() {
        return settings;
    }

    /** The number of the line that was read last. */
    public int line() {
        return lastLine;
    }

    /** The line that was read last. */
    public Place place() {
        return new Place(name, lastLine);
    }

    /** An error in the line that was read last, for the caller to throw. */
    public InputException error(String problem) {
        return new InputException(place(), problem);
    }

    /** Warns the user about the line that was read last. */
    public void warn(String problem) {
        warn(place(), problem);
    }

    public void warn(Place place, String problem) {
        warnings.accept(place + ": " + problem);
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException e) {
            throw InputException.cannot("close", new Place(name), e);
        }
    }
}
