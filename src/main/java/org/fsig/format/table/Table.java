package org.fsig.format.table;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.csv.CSVRecord;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Header;
import org.fsig.document.Metadata;
import org.fsig.document.Sentence;
import org.fsig.document.TextPositions;
import org.fsig.format.common.Limits;

/**
 * One table of output. Each row starts with its document, its metadata and the number of its sentence. A name of
 * metadata that first comes late widens the table, and the rows before it are then filled in. Not thread-safe.
 */
public final class Table {
    private static final String SENTENCE_ID = "sent_id";

    private final Cells cells;
    private final List<String> lastColumns;
    private final Set<String> metadata = new LinkedHashSet<>();

    /** The number of metadata columns when the first sentence had been seen. */
    private int firstWidth = -1;

    /** The columns are those after {@code sentence}. */
    public Table(Cells cells, List<String> lastColumns) {
        this.cells = cells;
        this.lastColumns = lastColumns;
    }

    /** A table with a row for each word. */
    public static Table ofWords(Cells cells, boolean withConfidence) {
        return new Table(
                cells,
                WordColumn.shown(withConfidence).stream()
                        .map(WordColumn::toString)
                        .toList());
    }

    /** The sentence with a value for each column of metadata so far, in their order. Sentences come in order. */
    public Sentence align(Sentence sentence) {
        Header header = sentence.header();
        if (sentence.words().isEmpty()) {
            return sentence;
        }
        Map<String, String> given = new LinkedHashMap<>(header.allMetadata());
        if (header.id() != null && !header.id().chars().allMatch(Character::isDigit)) {
            given.put(SENTENCE_ID, header.id());
        }
        metadata.addAll(given.keySet());
        Limits.checkColumns(metadata.size(), sentence.place());
        firstWidth = firstWidth < 0 ? metadata.size() : firstWidth;
        Map<String, String> aligned = new LinkedHashMap<>();
        metadata.forEach(name -> aligned.put(name, given.getOrDefault(name, "")));
        return sentence.readAs(header.withId(header.id(), Metadata.of(aligned)));
    }

    /** The first cells of each row of an {@linkplain #align aligned} sentence, in a list to which more can be added. */
    public static List<String> firstCells(Sentence sentence) {
        List<String> row = new ArrayList<>();
        row.add(sentence.documentName());
        row.addAll(sentence.header().metadata().values().values());
        row.add(String.valueOf(sentence.header().numberInDocument()));
        return row;
    }

    /** Appends a row for each word of an aligned sentence. */
    public static void writeWords(Sentence sentence, Cells cells, boolean withConfidence, Utf8Builder out) {
        var positions = new TextPositions(sentence);
        List<String> row = firstCells(sentence);
        int shared = row.size();
        for (int word = 0; word < sentence.words().size(); word++) {
            for (WordColumn column : WordColumn.shown(withConfidence)) {
                row.add(column.of(sentence, word, () -> positions));
            }
            cells.write(row, out);
            row.subList(shared, row.size()).clear();
        }
    }

    /** The header row. Metadata whose name another column has gets {@code meta_} before it. */
    public String header() {
        Set<String> taken = new HashSet<>(lastColumns);
        taken.addAll(List.of("doc", "sentence"));
        List<String> row = new ArrayList<>(List.of("doc"));
        metadata.forEach(name -> row.add(taken.contains(name.toLowerCase(Locale.ROOT)) ? "meta_" + name : name));
        row.add("sentence");
        row.addAll(lastColumns);
        var text = new Utf8Builder();
        cells.write(row, text);
        return text.toString();
    }

    /** Copies the rows, each with an empty cell for the metadata that came after it. */
    public void fillIn(Reader rows, Writer out) throws IOException {

        if (metadata.size() == firstWidth) {
            rows.transferTo(out);
            return;
        }
        int width = 2 + metadata.size() + lastColumns.size();
        var text = new Utf8Builder();
        for (CSVRecord record : Rows.dialect(cells.separator(), false).parse(rows)) {
            List<String> row = new ArrayList<>(record.toList());
            row.addAll(row.size() - lastColumns.size() - 1, Collections.nCopies(width - row.size(), ""));
            text.clear();
            cells.write(row, text);
            out.append(text.toString());
        }
    }
}
