package org.fsig.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fsig.base.Characters;
import org.fsig.document.Sentence.Alternative;

/**
 * Turns readings that cut their word up into other tokenisations. Such a reading has a {@code "<form>"} tag on each
 * of its parts, as GiellaLT's tokenisers write.
 */
public final class Splits {
    private Splits() {}

    public static Sentence open(Sentence sentence) {
        if (!anySplits(sentence.words())) {
            return sentence;
        }
        List<Word> words = new ArrayList<>();
        List<Alternative> alternatives = new ArrayList<>();
        for (Word word : sentence.words()) {
            List<Reading> whole =
                    word.readings().stream().filter(reading -> !splits(reading)).toList();
            List<List<Word>> ways = new ArrayList<>();
            if (!whole.isEmpty() || word.readings().isEmpty()) {
                ways.add(List.of(word.withReadings(whole)));
            }
            ways.addAll(cutsOf(word));
            int from = words.size();
            words.addAll(ways.get(0));
            ways.stream().skip(1).forEach(way -> alternatives.add(new Alternative(from, words.size(), way, 0)));
        }
        return sentence.withWords(words, alternatives);
    }

    private static boolean anySplits(List<Word> words) {
        for (Word word : words) {
            for (int i = 0; i < word.readings().size(); i++) {
                if (splits(word.readings().get(i))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean splits(Reading reading) {
        return reading.previous() != null
                && reading.parts().stream()
                        .allMatch(part -> part.tags().stream().anyMatch(Splits::isForm));
    }

    private static boolean isForm(String tag) {
        return tag.startsWith("\"<") && Symbol.parse(tag).kind() == Symbol.Kind.FORM;
    }

    /** Readings that cut the word alike pool their parts, as {@code cg-mwesplit} does. */
    private static List<List<Word>> cutsOf(Word word) {
        Map<List<String>, List<List<Reading>>> byForms = new LinkedHashMap<>();
        word.readings().stream()
                .filter(Splits::splits)
                .map(Reading::parts)
                .forEach(parts -> byForms.computeIfAbsent(formsOf(parts), unused -> new ArrayList<>())
                        .add(parts));
        List<List<Word>> ways = new ArrayList<>();
        byForms.forEach((forms, readings) -> {
            List<Word> way = new ArrayList<>();
            for (int i = 0; i < forms.size(); i++) {
                int index = i;
                List<Reading> own = readings.stream()
                        .map(parts -> alone(parts.get(index)))
                        .distinct()
                        .toList();
                boolean last = i + 1 == forms.size();
                String space = last ? "" : spaceAfter(word.form(), forms, i);
                way.add(new Word(forms.get(i).strip(), last ? word.after() : Blank.of(space))
                        .withAnalysis(own, last ? word.boundaries() : Boundary.INNER)
                        .withLink(i == 0 ? word.link() : Link.NONE)
                        .withFields(i == 0 ? word.fields() : Map.of()));
            }
            ways.add(way);
        });
        return ways;
    }

    /** The space between a part and the next comes from the whole form, or else from around the parts' forms. */
    private static String spaceAfter(String whole, List<String> parts, int index) {
        int end = 0;
        for (int i = 0; i <= index + 1; i++) {
            String part = parts.get(i).strip();
            int start = whole.indexOf(part, end);
            if (start < 0 || !whole.substring(end, start).chars().allMatch(Characters::isSpace)) {
                break;
            }
            if (i > index) {
                return whole.substring(end, start);
            }
            end = start + part.length();
        }
        return parts.get(index).endsWith(" ") || parts.get(index + 1).startsWith(" ") ? " " : "";
    }

    private static List<String> formsOf(List<Reading> parts) {
        return parts.stream()
                .map(part ->
                        part.tags().stream().filter(Splits::isForm).findFirst().orElseThrow())
                .map(tag -> Symbol.parse(tag).text())
                .toList();
    }

    private static Reading alone(Reading part) {
        return new Reading(
                part.lemma(), part.tags().stream().filter(tag -> !isForm(tag)).toList(), part.function());
    }
}
