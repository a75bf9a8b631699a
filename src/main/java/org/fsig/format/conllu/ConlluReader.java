package org.fsig.format.conllu;

import java.util.ArrayList;
import java.util.List;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Fields;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.fsig.format.common.Escapes;
import org.fsig.format.common.Extras;
import org.fsig.format.common.FlushMarks;
import org.fsig.format.common.Limits;
import org.fsig.format.common.MalformedRecordException;
import org.fsig.format.common.Ranges;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/** Reads CoNLL-U and CoNLL-U Plus, and checks its columns and ids. Trees are passed on unchecked. */
public final class ConlluReader implements SentenceReader {
    public static final String NAME = "conllu";

    public static final String MARKUP_COMMENT = "# markup = ";

    private static final int COLUMNS = 10;

    private final LineReader lines;

    /** Null while the columns are the usual ten. */
    private @Nullable PlusColumns plus;

    public ConlluReader(LineReader lines) {
        this.lines = lines;
    }

    @Override
    public @Nullable Sentence read() {
        var source = new StringBuilder();
        var block = new Block();
        Place start = null;
        InputException flaw = null;
        String mark = "";
        boolean hasContent = false;
        for (String line = lines.readLineOrNul(); line != null; line = lines.readLineOrNul()) {
            mark = FlushMarks.of(line, lines);
            start = start == null ? lines.place() : start;
            if (FlushMarks.hasContent(line, lines)) {
                Limits.checkRecord(source.append(line).append('\n').length(), lines.place());
                try {
                    block.add(line.startsWith(MARKUP_COMMENT) ? line : withoutTrailingSpaces(line));
                } catch (InputException e) {
                    flaw = flaw == null ? e : flaw;
                }
                hasContent |= !line.isBlank() && !line.startsWith("#");
            }
            if (!mark.isEmpty() || (line.isBlank() && hasContent)) {
                break;
            }
        }
        if (start == null) {
            return null;
        }
        var verbatim = new Verbatim(plus == null ? NAME : NAME + "p", source.toString());
        flaw = flaw == null ? block.unfinished() : flaw;
        if (flaw != null) {
            throw new MalformedRecordException(flaw, start, verbatim, mark);
        }
        var before = new Blank(block.spaceBefore, block.comments, Verbatim.NONE);
        List<Word> words = Ranges.withoutBroken(block.words);
        return new Sentence(start, before, words, mark, verbatim);
    }

    /** Editors leave them. They are never content, which is escaped at the end of a line. */
    private static String withoutTrailingSpaces(String line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) == ' ') {
            end--;
        }
        return line.substring(0, end);
    }

    /** The lines of one sentence so far. */
    private final class Block {
        final List<String> comments = new ArrayList<>();
        final List<Word> words = new ArrayList<>();
        final List<String> emptyNodes = new ArrayList<>();
        String spaceBefore = "";

        @Nullable
        ConlluLine range;

        Place rangePlace = lines.place();
        int rangeStart;
        int rangeEnd;

        void add(String line) {
            if (line.startsWith(PlusColumns.DECLARATION) && (plus = PlusColumns.parse(line, lines.place())) != null) {
                return;
            }
            if (line.startsWith("#")) {
                comments.add(
                        line.startsWith(MARKUP_COMMENT) ? Escapes.undo(line.substring(MARKUP_COMMENT.length())) : line);
            } else if (!line.isBlank()) {
                addNode(columns(line));
            }
        }

        private String[] columns(String line) {
            int count = plus == null ? COLUMNS : plus.names().size();
            String[] columns = line.split("\t", count + 1);
            if (columns.length != count) {
                throw lines.error("a line has " + count + " columns with tabs between them, and this has "
                        + (columns.length > count ? "more" : columns.length));
            }
            for (int i = 0; i < count; i++) {
                columns[i] = i == COLUMNS - 1 ? columns[i] : ConlluLine.unpadded(columns[i]);
                if (columns[i].isEmpty()) {
                    throw lines.error("column " + (i + 1) + " is empty; write _ for no value");
                }
            }
            columns = plus == null ? columns : plus.toStandard(columns, words.size() + 1);
            Limits.checkToken(columns[1].length(), lines.place());
            return columns;
        }

        private void addNode(String[] columns) {
            String next = String.valueOf(words.size() + 1);
            if (columns[0].equals(next)) {
                addWord(new ConlluLine(columns, lines.place()));
            } else if (columns[0].matches(words.size() + "\\.[1-9][0-9]*")) {
                addEmptyNode(String.join("\t", columns));
            } else if (columns[0].matches(next + "-[1-9][0-9]{0,8}") && rangeEnd <= words.size()) {
                range = new ConlluLine(columns, lines.place());
                rangePlace = lines.place();
                rangeStart = words.size() + 1;
                rangeEnd = Integer.parseInt(columns[0].substring(next.length() + 1));
                if (rangeEnd <= rangeStart) {
                    throw lines.error("the range " + columns[0] + " does not hold two words");
                }
            } else {
                throw lines.error("the id '" + columns[0] + "' is out of order: word " + next + " comes next");
            }
        }

        private void addWord(ConlluLine line) {
            int id = words.size() + 1;
            Limits.checkFixedSentence(id, lines.place());
            ConlluLine token = range != null && id <= rangeEnd ? range : line;
            Word word = line.word(id < rangeEnd ? "" : token.spaceAfter());
            if (id == rangeStart) {
                word = token.startRange(word, rangeEnd - rangeStart + 1);
            }
            if (id == 1) {
                spaceBefore = token.spaceBefore();
                word = emptyNodes.isEmpty() ? word : word.with(Fields.EMPTY_BEFORE, String.join("\n", emptyNodes));
            }
            words.add(Extras.restore(word));
        }

        private void addEmptyNode(String line) {
            if (words.isEmpty()) {
                emptyNodes.add(line);
                return;
            }
            Word last = words.get(words.size() - 1);
            String earlier = last.fields().get(Fields.EMPTY_AFTER);
            words.set(words.size() - 1, last.with(Fields.EMPTY_AFTER, earlier == null ? line : earlier + "\n" + line));
        }

        @Nullable
        InputException unfinished() {
            if (rangeEnd > words.size()) {
                return new InputException(rangePlace, "this range runs past the last word, which is " + words.size());
            }
            return words.isEmpty() && !emptyNodes.isEmpty() ? lines.error("the sentence has no words") : null;
        }
    }
}
