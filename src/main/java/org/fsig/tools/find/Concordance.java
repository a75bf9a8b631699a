package org.fsig.tools.find;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.base.Json;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Document;
import org.fsig.document.Header;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.TextPositions;
import org.fsig.document.Word;
import org.fsig.format.table.Cells;
import org.fsig.format.table.Table;
import org.fsig.format.table.WordColumn;
import org.jspecify.annotations.Nullable;

/** Prints each match with its place and its context: as a line, a JSON object, or a row of a table. */
public final class Concordance implements Report {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Cntrl}\\u2028\\u2029]+");
    private static final List<String> MATCH_COLUMNS = List.of("file", "line", "start", "end", "left", "match", "right");

    /** The columns that a query without names has for all the words of a match together. */
    private static final List<WordColumn> JOINED_COLUMNS =
            List.of(WordColumn.FORM, WordColumn.LEMMA, WordColumn.UPOS, WordColumn.FUNCTION);

    private final int context;
    private final ReportFormat format;
    private final List<String> names;

    /**
     * Makes a report.
     *
     * @param context the number of words to show on each side, within the sentence
     * @param names those that the query gives to words
     */
    public Concordance(int context, ReportFormat format, List<String> names) {
        this.context = context;
        this.format = format;
        this.names = names;
    }

    @Override
    public boolean showsLinks() {
        return format != ReportFormat.TEXT && !names.isEmpty();
    }

    @Override
    public @Nullable Table table() {
        Cells cells = format.cells();
        List<String> columns = new ArrayList<>(MATCH_COLUMNS);
        names.forEach(name -> WordColumn.shown(false).forEach(column -> columns.add(name + "." + column)));
        if (names.isEmpty()) {
            JOINED_COLUMNS.forEach(column -> columns.add(column.toString()));
        }
        return cells == null ? null : new Table(cells, columns);
    }

    @Override
    public void add(Sentence sentence, List<Hit> hits, Utf8Builder out) {
        if (hits.isEmpty()) {
            return;
        }
        var positions = new TextPositions(sentence);
        Cells cells = format.cells();
        for (Hit hit : hits) {
            var shown = new Shown(hit, positions, context);
            if (cells != null) {
                cells.write(row(shown), out);
            } else {
                out.append(format == ReportFormat.JSONL ? json(shown).toString() : line(shown))
                        .append('\n');
            }
        }
    }

    /** A line such as {@code a.txt:3:41-48: chased [the cat] away}. */
    private static String line(Shown shown) {
        return shown.file() + ":" + shown.line() + ":" + shown.startOffset() + "-" + shown.endOffset() + ": "
                + oneLine(shown.left() + shown.marked() + shown.right());
    }

    private static String oneLine(String text) {
        return SPACE.matcher(text).replaceAll(" ");
    }

    private static List<String> row(Shown shown) {
        Sentence sentence = shown.hit().sentence();
        List<String> row = Table.firstCells(sentence);
        Stream.of(shown.file(), shown.line(), shown.startOffset(), shown.endOffset())
                .forEach(cell -> row.add(cell.toString()));
        Stream.of(shown.left(), shown.match(), shown.right())
                .forEach(text -> row.add(oneLine(text).strip()));
        for (int word : shown.hit().named().values()) {
            WordColumn.shown(false).forEach(column -> row.add(column.of(sentence, word, shown::positions)));
        }
        if (shown.hit().named().isEmpty()) {
            for (WordColumn column : JOINED_COLUMNS) {
                row.add(shown.hit()
                        .words()
                        .mapToObj(word -> column.of(sentence, word, shown::positions))
                        .collect(Collectors.joining(" ")));
            }
        }
        return row;
    }

    private static ObjectNode json(Shown shown) {
        Hit hit = shown.hit();
        Header header = hit.sentence().header();
        ObjectNode json = Json.object()
                .put("file", shown.file())
                .put("line", shown.line())
                .put("start", shown.startOffset())
                .put("end", shown.endOffset())
                .put("left", shown.left())
                .put("match", shown.match())
                .put("right", shown.right());
        ArrayNode words = json.putArray("words");
        hit.words().forEach(index -> words.add(jsonOf(hit.sentence().words().get(index))));
        if (!hit.named().isEmpty()) {
            ObjectNode named = json.putObject("named");
            hit.named().forEach((name, index) -> {
                Word word = hit.sentence().words().get(index);
                named.set(
                        name,
                        jsonOf(word)
                                .put("word", index + 1)
                                .put("head", word.link().hasHead() ? word.link().head() : null)
                                .put("deprel", word.link().relation()));
            });
        }
        if (header.document().id() != null) {
            json.put("doc", header.document().id());
        }
        return header.allMetadata().isEmpty() ? json : json.putPOJO("meta", header.allMetadata());
    }

    private static ObjectNode jsonOf(Word word) {
        Reading reading = word.readings().isEmpty() ? null : word.readings().get(0);
        return Json.object()
                .put("form", word.form())
                .put("lemma", reading == null ? null : reading.lemma())
                .putPOJO("tags", reading == null ? List.of() : reading.tags())
                .put("function", reading == null ? null : reading.function());
    }

    /** A match in the text of its sentence. It is shown as the whole tokens that it touches. */
    private record Shown(Hit hit, TextPositions positions, int context) {
        String file() {
            return hit.sentence().place().file();
        }

        /** The line of the match if the file is running text, and otherwise that of the sentence. */
        long line() {
            boolean countsLines = hit.sentence().content() == Document.Content.TEXT;
            return hit.sentence().place().line()
                    + (countsLines
                            ? (positions.text().substring(0, hit.start(positions)) + ".")
                                            .lines()
                                            .count()
                                    - 1
                            : 0);
        }

        long startOffset() {
            return positions.offsetOf(hit.start(positions));
        }

        long endOffset() {
            return positions.offsetOf(hit.end(positions));
        }

        String left() {
            return positions
                    .text()
                    .substring(positions.tokenStart(Math.max(0, hit.from() - context)), hit.start(positions));
        }

        String match() {
            return positions.text().substring(hit.start(positions), hit.end(positions));
        }

        String right() {
            int last = (int) Math.min(
                            (long) hit.to() + context, hit.sentence().words().size())
                    - 1;
            return last < hit.to() ? "" : positions.text().substring(hit.end(positions), positions.tokenEnd(last));
        }

        /** The match with brackets around it, or around each of its words if it binds several. */
        String marked() {
            if (hit.spans().size() == 1) {
                return "[" + match() + "]";
            }
            var text = new StringBuilder();
            int done = hit.start(positions);
            for (int word : hit.words().toArray()) {
                if (positions.start(word) >= done) {
                    text.append(positions.text(), done, positions.start(word));
                    done = positions.end(word);
                    text.append('[')
                            .append(positions.text(), positions.start(word), done)
                            .append(']');
                }
            }
            return text.append(positions.text(), done, hit.end(positions)).toString();
        }
    }
}
