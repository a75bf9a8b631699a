package org.fsig.cfg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the statements of an NLTK grammar file. A statement is a line, and goes on after a final backslash.
 * Blank lines and comment lines are skipped. Every place is that in the file, also in a continued statement.
 */
public final class GrammarText {
    private final LineReader lines;
    private String text = "";
    private int position;

    /** The offset in the statement's text at which each of its lines begins. */
    private final IntArrayList offsets = new IntArrayList();

    private final List<Place> places = new ArrayList<>();

    public GrammarText(LineReader lines) {
        this.lines = lines;
    }

    /** Moves to the next statement, if there is one. */
    public boolean nextStatement() {
        var statement = new StringBuilder();
        offsets.clear();
        places.clear();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String content = line.strip();
            if (content.startsWith("#") || (statement.isEmpty() && content.isEmpty())) {
                continue;
            }
            offsets.add(statement.length());
            places.add(lines.place());
            if (!content.endsWith("\\")) {
                statement.append(line);
                break;
            }
            statement.append(line, 0, line.lastIndexOf('\\')).append(' ');
        }
        text = statement.toString();
        position = 0;
        return !places.isEmpty();
    }

    /** Whether only space or a comment is left of the statement. */
    public boolean atEnd() {
        skipSpace();
        return position == text.length() || text.charAt(position) == '#';
    }

    /** Whether a letter comes next, with no space before it. */
    public boolean touchesLetter() {
        return position < text.length() && Character.isLetter(text.codePointAt(position));
    }

    /** Whether these characters come next, after any space. */
    public boolean sees(String characters) {
        skipSpace();
        return text.startsWith(characters, position);
    }

    /** Moves past these characters if they come next. */
    public boolean skip(String characters) {
        boolean found = sees(characters);
        position += found ? characters.length() : 0;
        return found;
    }

    /** Moves past a match of the pattern if one comes next, and returns it. */
    public @Nullable String take(Pattern pattern) {
        skipSpace();
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    /** Moves past a quoted string if one comes next, and returns what is in it. There are no escapes. */
    public @Nullable String takeQuoted() {
        if (!sees("'") && !sees("\"")) {
            return null;
        }
        int end = text.indexOf(text.charAt(position), position + 1);
        if (end < 0) {
            throw new InputException(place(), "this quote is never closed");
        }
        String content = text.substring(position + 1, end);
        position = end + 1;
        return content;
    }

    /** The place of the statement's next token. */
    public Place place() {
        skipSpace();
        int line = offsets.size() - 1;
        while (offsets.getInt(line) > position) {
            line--;
        }
        return places.get(line).atColumn(text.codePointCount(offsets.getInt(line), position) + 1);
    }

    /** An error for the caller to throw, which also says what comes next instead. */
    public InputException expected(String what) {
        String found = atEnd() ? "the end of the line" : "'" + Character.toString(text.codePointAt(position)) + "'";
        return new InputException(place(), "expected " + what + ", found " + found);
    }

    private void skipSpace() {
        while (position < text.length()
                && (Character.isWhitespace(text.charAt(position)) || Character.isSpaceChar(text.charAt(position)))) {
            position++;
        }
    }
}
