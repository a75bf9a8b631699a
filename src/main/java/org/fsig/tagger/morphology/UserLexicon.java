package org.fsig.tagger.morphology;

import static java.util.function.Predicate.not;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.base.Spelling;
import org.fsig.document.Boundary;
import org.fsig.document.Reading;
import org.fsig.document.Sentence.Alternative;
import org.fsig.document.Word;
import org.fsig.tagger.segment.Forms;
import org.fsig.tagger.segment.ListedWords;
import org.jspecify.annotations.Nullable;

/**
 * Words that the user lists, a reading a line: form, lemma and tags, separated by tabs, commas, semicolons or spaces.
 * A header is skipped. A listed word has these readings and no others. An entry in lower case matches any capitals.
 */
public final class UserLexicon implements ListedWords {
    public static final UserLexicon EMPTY = new UserLexicon(Map.of(), Map.of(), null);

    private static final Pattern SPACE = Pattern.compile("\\s++");
    private static final int MAX_WORDS_IN_A_MULTIWORD = 10;

    /** A listed multiword wins over its parts unless the weights or the rules are against it by more than this. */
    private static final float MULTIWORD_BONUS = 3;

    /** A line has the first layout that gives it three columns. The last two are for a quotation mark as a word. */
    private static final List<CSVFormat> LAYOUTS = List.of(
            layout('\t', '"'),
            layout(',', '"'),
            layout(';', '"'),
            layout(' ', '"'),
            layout('\t', null),
            layout(' ', null));

    /** A comment, or a blank line or spreadsheet row. */
    private static final Pattern NO_ENTRY = Pattern.compile("(?s)#( .*)?|,*|;*");

    private static final Pattern FORM_HEADING =
            Pattern.compile("(?i)(word|token|surface|text|(word|surface)?.?form)s?");
    private static final Pattern LEMMA_HEADING = Pattern.compile("(?i)(lemma|lemmata|base|base.?form)s?");
    private static final Pattern BETWEEN_TAGS = Pattern.compile("[\\s|]");

    /** A comma before a plain value belongs to a feature, as in Case=Acc,Dat. */
    private static final Pattern BETWEEN_TAGS_IN_CSV = Pattern.compile("[\\s|;]|,(?![A-Z][a-z]+([ |,]|$))");

    private final Map<String, List<Reading>> entries;

    /** The entries with a space in them, in lower case. */
    private final NavigableSet<String> multiwords = new TreeSet<>();

    /** The place of each tag's first use, in file order. */
    private final Map<String, Place> tagPlaces;

    private final @Nullable Analyzer analyzer;

    private UserLexicon(Map<String, List<Reading>> entries, Map<String, Place> tagPlaces, @Nullable Analyzer analyzer) {
        this.analyzer = analyzer;
        this.tagPlaces = tagPlaces;
        this.entries = entries;
        entries.keySet().stream()
                .filter(form -> form.contains(" "))
                .map(Forms::lower)
                .forEach(multiwords::add);
    }

    /** This lexicon with the entries of a file added. */
    public UserLexicon plus(LineReader lines) {
        Map<String, List<Reading>> more = new HashMap<>();
        entries.forEach((form, readings) -> more.put(form, new ArrayList<>(readings)));
        Map<String, Place> places = new LinkedHashMap<>(tagPlaces);
        boolean isFirst = true;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String entry = Forms.normalise(line.replace('\t', '\0'))
                    .replace('\0', '\t')
                    .strip();
            if (NO_ENTRY.matcher(entry).matches()) {
                continue;
            }
            List<String> parts = LAYOUTS.stream()
                    .map(layout -> split(entry, layout))
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElseThrow(() ->
                            lines.error("an entry is a form, a lemma and tags, as in: geese goose NOUN Number=Plur"));
            boolean isHeader = isFirst && isHeader(parts, lines);
            isFirst = false;
            if (isHeader) {
                continue;
            }
            List<String> tags = parts.subList(2, parts.size());
            if (tags.stream().anyMatch(tag -> Boundary.of(tag) != null)) {
                throw lines.error("a boundary cannot be a tag");
            }
            tags.forEach(tag -> places.putIfAbsent(tag, lines.place()));
            more.computeIfAbsent(parts.get(0), unused -> new ArrayList<>())
                    .addAll(Reading.forEachFunction(parts.get(1), tags, null));
        }
        return new UserLexicon(more, places, analyzer);
    }

    private static boolean isHeader(List<String> cells, LineReader lines) {
        List<String> forms =
                cells.stream().filter(FORM_HEADING.asMatchPredicate()).toList();
        List<String> lemmas =
                cells.stream().filter(LEMMA_HEADING.asMatchPredicate()).toList();
        if (forms.isEmpty() || lemmas.isEmpty()) {
            return false;
        }
        if (!cells.subList(0, 2).equals(List.of(forms.get(0), lemmas.get(0)))) {
            throw lines.error("put the columns in this order: form, lemma, tags");
        }
        return true;
    }

    private static CSVFormat layout(char delimiter, @Nullable Character quote) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setQuote(quote)
                .setTrim(true)
                .setIgnoreSurroundingSpaces(delimiter != ' ')
                .get();
    }

    /** Returns the form, the lemma and each tag, or an empty list if the line does not have this layout. */
    private static List<String> split(String line, CSVFormat layout) {
        String delimiter = layout.getDelimiterString();
        List<String> cells;
        try (CSVParser parser = CSVParser.parse(line, layout)) {
            cells = parser.iterator().next().stream()
                    .filter(not(String::isEmpty))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
        // The commas of "1,000,000" and of "Case=Acc,Dat" separate no columns.
        boolean isPunctuation = !delimiter.isBlank();
        if (cells.size() < 3
                || (line.contains("\t") && !delimiter.equals("\t"))
                || (isPunctuation
                        && (Character.isDigit(cells.get(2).charAt(0))
                                || cells.get(0).matches(".* .*=.*")))) {
            return List.of();
        }
        Stream<String> tags = (isPunctuation ? BETWEEN_TAGS_IN_CSV : BETWEEN_TAGS)
                .splitAsStream(String.join(delimiter, cells.subList(2, cells.size())))
                .filter(tag -> !tag.isEmpty() && !tag.equals("_"));
        return Stream.concat(cells.stream().limit(2), tags).toList();
    }

    /** The same lexicon, in which the analyser adds the features and the valency that a reading leaves open. */
    public UserLexicon completedBy(Analyzer newAnalyzer) {
        return new UserLexicon(entries, tagPlaces, newAnalyzer);
    }

    /** A warning, with its place, for each line that is the first to use a tag other than these. */
    public List<String> warningsAboutTags(Set<String> known) {
        Map<Place, List<String>> unknown = new LinkedHashMap<>();
        tagPlaces.forEach((tag, place) -> {
            if (!known.contains(tag) && !Reading.isWeight(tag)) {
                unknown.computeIfAbsent(place, unused -> new ArrayList<>()).add(tag);
            }
        });
        List<String> warnings = new ArrayList<>();
        unknown.forEach(
                (place, tags) -> warnings.add(place + ": the model has no tag '" + String.join("' or '", tags) + "'"
                        + Spelling.nearest(tags.get(0), known.stream())
                                .map(tag -> "; did you mean '" + tag + "'?")
                                .orElse("; a line has a form, a lemma and tags, and nothing else")));
        return warnings;
    }

    /** The readings of all words, as they are listed. */
    public Stream<Reading> readings() {
        return entries.values().stream().flatMap(List::stream);
    }

    @Override
    public boolean isEmpty() {
        return entries.isEmpty();
    }

    @Override
    public boolean has(String form) {
        return !listed(form).isEmpty();
    }

    /** The word's readings, or none if it is not listed. */
    public List<Reading> readingsOf(String form) {
        List<Reading> listed = listed(form);
        return analyzer == null || listed.isEmpty() ? listed : analyzer.completed(form, listed);
    }

    private List<Reading> listed(String form) {
        if (entries.isEmpty()) {
            return List.of();
        }
        String normal = keyOf(form);
        return entries.getOrDefault(normal, entries.getOrDefault(Forms.lower(normal), List.of()));
    }

    /** A multiword may be wrapped, so any white space in it counts as one space. */
    private static String keyOf(String form) {
        String normal = Forms.normalise(form);
        return normal.chars().anyMatch(c -> c <= ' ') ? SPACE.matcher(normal).replaceAll(" ") : normal;
    }

    /** Offers each listed multiword in place of its parts. */
    @Override
    public void findMultiwords(List<Word> words, List<Alternative> alternatives) {
        int rangeEnd = 0;
        for (int from = 0; from < words.size() && !multiwords.isEmpty(); from++) {
            Word.Range range = words.get(from).range();
            rangeEnd = range == null ? rangeEnd : from + range.length();
            var form = new StringBuilder();
            int last = from < rangeEnd ? from : Math.min(words.size(), from + MAX_WORDS_IN_A_MULTIWORD);
            for (int i = from; i < last && words.get(i).range() == null; i++) {
                String text = form.append(words.get(i).form()).toString();
                String start = Forms.lower(keyOf(text));
                if (!Objects.requireNonNullElse(multiwords.ceiling(start), "").startsWith(start)) {
                    break;
                }
                if (i > from && has(text)) {
                    alternatives.add(new Alternative(
                            from, i + 1, List.of(new Word(text, words.get(i).after())), -MULTIWORD_BONUS));
                }
                form.append(words.get(i).after().space());
            }
        }
    }
}
