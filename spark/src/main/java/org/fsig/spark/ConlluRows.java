package org.fsig.spark;

import static org.apache.spark.sql.types.DataTypes.StringType;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.fsig.Format;
import org.fsig.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * A row for each sentence, in CoNLL-U that stays valid however the documents are put end to end. Spark's text writer
 * adds the line break that makes the blank line after a row.
 */
final class ConlluRows implements Layout<String> {
    /** CoNLL-U has no comment without a sentence, so a bad document gets this word. */
    private static final String PLACEHOLDER = "# text = _\n1\t_\t_\tX\t_\t_\t0\troot\t_\tError=Yes\n";

    private static final String NEW_DOCUMENT = "# newdoc";
    private static final String SENTENCE_ID = "# sent_id = ";
    private static final Pattern NO_SPACE = Pattern.compile("(?<=[\t|])SpaceAfter=No(?=\\||$)");

    /** UD allows neither white space nor a slash in the id of a sentence. */
    private static final Pattern UNFIT_FOR_ID = Pattern.compile("[%/\\p{Z}\\p{Cc}]");

    @Override
    public StructType schema(DataType id) {
        return new StructType().add("conllu", StringType).add(ERROR, StringType);
    }

    @Override
    public String keep(Origin origin, int number, Sentence sentence) {
        String text = sentence.format(Format.CONLLU);
        // A flush mark may follow the blank line. It is meant for a pipe, and would spoil a file.
        List<String> lines = new ArrayList<>(
                List.of(text.substring(0, text.lastIndexOf("\n\n")).split("\n", -1)));
        if (sentence.id().isEmpty()) {
            lines.removeIf(line -> line.startsWith(SENTENCE_ID));
            int place = 0;
            while (lines.get(place).startsWith("#") && !lines.get(place).startsWith("# text =")) {
                place++;
            }
            lines.add(place, sentenceId(origin, number));
        }
        if (number == 1 || sentence.startsDocument()) {
            lines.removeIf(line -> line.startsWith(NEW_DOCUMENT));
            lines.addAll(0, header(documentName(origin, sentence), origin));
        }
        return String.join("\n", lines) + "\n";
    }

    private static @Nullable String documentName(Origin origin, Sentence sentence) {
        return sentence.documentId()
                .map(own -> sentence.isDocumentNumbered() ? Objects.toString(origin.name(), "") + "#" + own : own)
                .orElse(origin.name());
    }

    @Override
    public Iterator<Row> rows(Origin origin, List<String> sentences) {
        int last = sentences.size() - 1;
        sentences.set(last, endingInSpace(sentences.get(last)));
        return sentences.stream().map(text -> RowFactory.create(text, null)).iterator();
    }

    /** UD forbids a new document after a token that no space follows, as the last of a text may be. */
    private static String endingInSpace(String sentence) {
        String[] lines = sentence.split("\n", -1);
        int token = 0;
        String rangeEnd = null;
        for (int i = 0; i < lines.length; i++) {
            String id = lines[i].substring(0, Math.max(0, lines[i].indexOf('\t')));
            if (id.matches("\\d+-\\d+")) {
                token = i;
                rangeEnd = id.substring(id.indexOf('-') + 1);
            } else if (rangeEnd == null && id.matches("\\d+")) {
                token = i;
            } else if (id.equals(rangeEnd)) {
                rangeEnd = null;
            }
        }
        int misc = lines[token].lastIndexOf('\t');
        lines[token] = lines[token].substring(0, misc)
                + NO_SPACE.matcher(lines[token].substring(misc)).replaceFirst("SpacesAfter=\\\\n");
        return String.join("\n", lines);
    }

    @Override
    public Row error(Origin origin, String message) {
        List<String> lines = header(origin.name(), origin);
        lines.addAll(List.of(sentenceId(origin, 1), "# error = " + oneLine(message), PLACEHOLDER));
        return RowFactory.create(String.join("\n", lines), message);
    }

    private static List<String> header(@Nullable String name, Origin origin) {
        List<String> lines = new ArrayList<>();
        lines.add(name == null ? NEW_DOCUMENT : NEW_DOCUMENT + " id = " + oneLine(name));
        origin.columns()
                .forEach((column, value) ->
                        lines.add(("# meta::" + oneLine(column) + " = " + oneLine(value)).stripTrailing()));
        return lines;
    }

    /** The id of a sentence is unique in the job, even if its document has no id. */
    private static String sentenceId(Origin origin, int number) {
        String name = origin.name();
        String prefix = UNFIT_FOR_ID
                .matcher(name == null ? UUID.randomUUID().toString() : name)
                .replaceAll(unfit ->
                        URLEncoder.encode(unfit.group(), StandardCharsets.UTF_8).replace("+", "%20"));
        return SENTENCE_ID + prefix + "-" + number;
    }

    private static String oneLine(String text) {
        return text.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    }
}
