package org.fsig.format.common;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fsig.document.Blank;
import org.fsig.document.Fields;
import org.fsig.document.Link;
import org.fsig.document.Word;

/**
 * Carries a word's range, link and fields through a format that has no syntax for them, as one piece of markup after
 * the word: {@code #fsig deprel=aux head=3 range=2:Don't}.
 */
public final class Extras {
    private static final String PREFIX = "#fsig ";
    private static final String RANGE = "range";
    private static final String RELATION = "deprel";

    private Extras() {}

    /** The word's fields, and its link as two more. */
    public static Map<String, String> fieldsOf(Word word) {
        Map<String, String> fields = new TreeMap<>(word.fields());
        if (word.link().hasHead()) {
            fields.put(Fields.HEAD, String.valueOf(word.link().head()));
        }
        if (!word.link().relation().isEmpty()) {
            fields.put(RELATION, word.link().relation());
        }
        return fields;
    }

    /** Undoes {@link #fieldsOf}. The map is changed. */
    public static Word withFields(Word word, Map<String, String> fields) {
        var link = Link.parse(
                fields.getOrDefault(Fields.HEAD, ""), Objects.requireNonNullElse(fields.remove(RELATION), ""));
        if (link.hasHead()) {
            fields.remove(Fields.HEAD);
        }
        return word.withLink(link).withFields(fields);
    }

    /** The markup for the word's range, its link, and all but the format's own fields; empty if there are none. */
    public static List<String> markup(Word word, Set<String> ownFields, boolean withRange) {
        Word.Range range = withRange ? word.range() : null;
        if (range == null && word.fields().isEmpty() && word.link().isEmpty()) {
            return List.of();
        }
        Map<String, String> extras = fieldsOf(word);
        extras.keySet().removeAll(ownFields);
        if (range != null) {
            extras.put(RANGE, range.length() + ":" + range.form());
        }
        return extras.isEmpty()
                ? List.of()
                : List.of(extras.entrySet().stream()
                        .map(extra -> Escapes.item(extra.getKey()) + "=" + Escapes.item(extra.getValue()))
                        .collect(Collectors.joining(" ", PREFIX, "")));
    }

    public static boolean isExtras(String markup) {
        return markup.startsWith(PREFIX);
    }

    /** The word with the range and fields that such markup after it gives, and without that markup. */
    public static Word restore(Word word) {
        Blank after = word.after();
        if (after.markup().isEmpty()) {
            return word;
        }
        List<String> rest =
                after.markup().stream().filter(markup -> !isExtras(markup)).toList();
        return restore(
                word.withAfter(new Blank(after.space(), rest, after.verbatim())),
                after.markup().stream().filter(Extras::isExtras).toList());
    }

    /** The word with the range and fields that these pieces of markup give. */
    public static Word restore(Word word, List<String> extras) {
        if (extras.isEmpty()) {
            return word;
        }
        Map<String, String> fields = fieldsOf(word);
        for (String markup : extras) {
            for (String extra : markup.substring(PREFIX.length()).split(" ", -1)) {
                String[] sides = extra.split("=", 2);
                fields.put(Escapes.undo(sides[0]), sides.length < 2 ? "" : Escapes.undo(sides[1]));
            }
        }
        Word restored = word;
        String range = fields.remove(RANGE);
        if (range != null && range.matches("(?s)[1-9][0-9]{0,3}:.+")) {
            String[] sides = range.split(":", 2);
            restored = restored.withRange(new Word.Range(sides[1], Integer.parseInt(sides[0])));
        }
        return withFields(restored, fields);
    }
}
