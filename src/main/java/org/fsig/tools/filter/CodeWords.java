package org.fsig.tools.filter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;

/** Finds code that a sentence uses as a word, as in "the &amp; operator" or "call open()", and reads it as a name. */
final class CodeWords {
    /** A call, a name with a sigil or inner marks, a type in angles, a lone operator, or a lone letter. */
    private static final Pattern CODE = Pattern.compile(String.join(
            "|",
            "[\\w.:]{1,80}\\([^()]{0,80}\\)",
            "[&*$#@_./\\\\]{1,4}[A-Za-z_][\\w./\\\\-]{0,80}(?<!\\.)",
            "\\w{1,80}(?:(?:_|::|\\.(?=[a-z]))\\w{1,80}){1,9}",
            "\\w{0,80}<\\w{1,80}>",
            "[a-z]{1,40}[A-Z]\\w{0,80}",
            "(?<= )[&*?!$%+=<>|^~#@]{1,3}(?=[ ,.])",
            "(?<= )[b-df-np-tv-xz](?=[ ,.])"));

    private static final List<Reading> NAME = List.of(new Reading("X", List.of("PROPN", "Number=Sing"), null));

    private CodeWords() {}

    /** The sentence with a proper noun for each piece of code. Empty if it has no code. */
    static Optional<Sentence> asNames(Sentence sentence) {
        List<Word> words = sentence.words();
        var text = new StringBuilder();
        int[] starts = new int[words.size()];
        // For each offset at which a token ends, the index of its last word.
        Map<Integer, Integer> ends = new HashMap<>();
        for (int first = 0; first < words.size(); first += words.get(first).tokenLength()) {
            int last = first + words.get(first).tokenLength() - 1;
            starts[first] = text.length();
            ends.put(text.append(words.get(first).surface()).length(), last);
            text.append(words.get(last).after().space());
        }
        Matcher code = CODE.matcher(text).useTransparentBounds(true);
        List<Word> named = new ArrayList<>();
        boolean found = false;
        for (int first = 0; first < words.size(); ) {
            Integer last = code.region(starts[first], text.length()).lookingAt() ? ends.get(code.end()) : null;
            int next = last == null ? first + words.get(first).tokenLength() : last + 1;
            if (last == null) {
                named.addAll(words.subList(first, next));
            } else {
                named.add(new Word("X", words.get(last).after()).withReadings(NAME));
                found = true;
            }
            first = next;
        }
        return found ? Optional.of(new Sentence(sentence.place(), named)) : Optional.empty();
    }
}
