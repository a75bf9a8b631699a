package org.fsig.tools.find;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.base.Spelling;
import org.fsig.document.Sentence;
import org.fsig.document.TextPositions;
import org.fsig.format.table.WordColumn;
import org.jspecify.annotations.Nullable;

/** What matches are counted by: something about their words, or the part of the corpus that they lie in. */
public sealed interface Key {
    /** The key's name in the header of a table. */
    String label();

    /**
     * Reads a key such as {@code lemma}, {@code v.lemma}, {@code o.Number}, {@code doc} or {@code genre}.
     *
     * @param names those that the query gives to words
     * @throws IllegalArgumentException if it is about a word that has no such name, or about no property of a word
     */
    static Key parse(String written, List<String> names) {
        String text = written.strip();
        int dot = text.indexOf('.');
        String name = dot < 0 ? "" : text.substring(0, dot);
        String property = text.substring(dot + 1);
        WordColumn column = WordColumn.shown(false).stream()
                .filter(each -> each.name().equalsIgnoreCase(property.equalsIgnoreCase("pos") ? "upos" : property))
                .findFirst()
                .orElse(null);
        if (name.equals("meta") && !names.contains(name)) {
            return new OfMetadata(property);
        }
        if (names.contains(name) && column == null && !property.matches("\\p{Lu}.*")) {
            List<String> known =
                    WordColumn.shown(false).stream().map(WordColumn::toString).toList();
            throw new IllegalArgumentException("a word has no '" + property + "'; "
                    + Spelling.nearest(property, known.stream())
                            .map(near -> "did you mean '" + name + "." + near + "'?")
                            .orElse("it has " + String.join(", ", known) + ", and features such as Number"));
        }
        if (names.contains(text)) {
            throw new IllegalArgumentException("'" + text + "' is a word; did you mean '" + text + ".lemma'?");
        }
        if (names.contains(name) || (dot < 0 && column != null)) {
            return new OfWords(text, name, column, property);
        }
        if (column != null) {
            throw new IllegalArgumentException(CorpusQuery.unboundName(name, names));
        }
        return text.equalsIgnoreCase("doc")
                ? Source.DOC
                : text.equalsIgnoreCase("file") ? Source.FILE : new OfMetadata(text);
    }

    /**
     * A property of a named word, or of all the words of a match.
     *
     * @param name empty for all the words
     * @param column null if the property is a feature
     */
    record OfWords(String label, String name, @Nullable WordColumn column, String feature) implements Key {
        String of(Hit hit) {
            return name.isEmpty()
                    ? hit.words().mapToObj(word -> of(hit.sentence(), word)).collect(Collectors.joining(" "))
                    : of(hit.sentence(), Objects.requireNonNull(hit.named().get(name)));
        }

        String of(Sentence sentence, int word) {
            WordColumn source = column == null ? WordColumn.FEATS : column;
            String value = source.of(sentence, word, () -> new TextPositions(sentence));
            if (column == null) {
                value = Stream.of(value.split("\\|", -1))
                        .filter(tag -> tag.startsWith(feature + "="))
                        .map(tag -> tag.substring(feature.length() + 1))
                        .findFirst()
                        .orElse("");
            }
            return !value.isEmpty()
                    ? value
                    : column == WordColumn.LEMMA ? sentence.words().get(word).form() : "_";
        }

        boolean needsLinks() {
            return column == WordColumn.HEAD || column == WordColumn.DEPREL;
        }

        boolean needsFunctions() {
            return column == WordColumn.FUNCTION;
        }
    }

    /** A key that is the same for all of a sentence, and so divides the corpus into parts. */
    sealed interface OfPart extends Key {
        String of(Sentence sentence);
    }

    /** Where a sentence comes from. */
    enum Source implements OfPart {
        DOC,
        FILE;

        @Override
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String of(Sentence sentence) {
            return this == DOC ? sentence.documentName() : sentence.place().file();
        }
    }

    /** The metadata with this name, in any letter case. */
    record OfMetadata(String label) implements OfPart {
        @Override
        public String of(Sentence sentence) {
            Map<String, String> metadata = sentence.header().allMetadata();
            String value = metadata.get(label);
            return value != null
                    ? value
                    : metadata.entrySet().stream()
                            .filter(entry -> entry.getKey().equalsIgnoreCase(label))
                            .map(Map.Entry::getValue)
                            .findFirst()
                            .orElse("");
        }
    }
}
