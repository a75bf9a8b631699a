package org.fsig.cfg.tdl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.base.ErrorCollector;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.fsig.cfg.Cfg;

/**
 * The spelling change of an inflectional rule, such as {@code %suffix (* ed) (e ed) (!ty !tied)}. Of the patterns that
 * match a stem the longest applies, and among equals the last. A letter set, {@code !t}, stands for the same letter
 * throughout a pair. A wild card, {@code ?t}, stands for any of its letters each time.
 */
final class SpellingChange {
    private static final Pattern GROUP = Pattern.compile("(?s)\\(((?:[^()\\\\]|\\\\.)*+)\\)");
    private static final Pattern WORD = Pattern.compile("(?sU)(?:[^\\s\\\\]|\\\\.)++");
    private static final Pattern LETTER = Pattern.compile("(?s)[!?\\\\]?.");
    private static final int MAX_FORMS = 1000;

    private final boolean isPrefix;
    private final Map<String, List<String>> sets;
    private final Place place;

    /** Each pattern and its replacement, as letters and names of sets. An escaped letter keeps its backslash. */
    private final List<Change> changes = new ArrayList<>();

    SpellingChange(TdlToken token, Map<String, List<String>> sets, ErrorCollector errors) {
        this.sets = sets;
        place = token.place();
        isPrefix = token.lowerCase().startsWith("%prefix");
        for (List<List<String>> pair : groups(token)) {
            if (pair.size() != 2) {
                errors.add(place, "each bracket needs a pattern and its replacement, as in (e ed)");
                continue;
            }
            List<String> pattern = withoutNull(pair.get(0));
            List<String> replacement = withoutNull(pair.get(1));
            List<String> undefined = Stream.concat(pattern.stream(), replacement.stream())
                    .filter(letter -> isSet(letter) && !sets.containsKey(letter))
                    .toList();
            undefined.forEach(name -> errors.add(place, "the letter set " + name + " is not defined"));
            if (undefined.isEmpty()) {
                changes.add(new Change(pattern, replacement));
            }
        }
    }

    /** Reads the declarations of letter sets and wild cards. */
    static Map<String, List<String>> letterSets(List<TdlToken> declarations, ErrorCollector errors) {
        Map<String, List<String>> sets = new HashMap<>();
        for (TdlToken declaration : declarations) {
            List<List<String>> parts = groups(declaration).stream().findFirst().orElse(List.of());
            if (parts.size() < 2
                    || parts.get(0).size() != 1
                    || !isSet(parts.get(0).get(0))) {
                errors.add(declaration.place(), "expected a name and its letters, as in (!v aeiou)");
                continue;
            }
            String letters = parts.stream()
                    .skip(1)
                    .flatMap(List::stream)
                    .map(SpellingChange::unescape)
                    .collect(Collectors.joining());
            sets.put(parts.get(0).get(0), lettersOf(letters));
        }
        return sets;
    }

    /** For each innermost bracket, its words as letters. */
    private static List<List<List<String>>> groups(TdlToken token) {
        return GROUP.matcher(Cfg.key(token.text()))
                .results()
                .map(group -> WORD.matcher(group.group(1))
                        .results()
                        .map(word -> LETTER.matcher(word.group())
                                .results()
                                .map(MatchResult::group)
                                .toList())
                        .toList())
                .toList();
    }

    private static List<String> withoutNull(List<String> letters) {
        return letters.equals(List.of("*")) ? List.of() : letters;
    }

    private static boolean isSet(String letter) {
        return letter.length() > 1 && (letter.startsWith("!") || letter.startsWith("?"));
    }

    private static String unescape(String letter) {
        return letter.length() > 1 && letter.startsWith("\\") ? letter.substring(1) : letter;
    }

    private static List<String> lettersOf(String text) {
        return text.codePoints().mapToObj(Character::toString).toList();
    }

    boolean isPrefix() {
        return isPrefix;
    }

    /** The forms of a stem: none if no pattern matches, and several only if the replacement leaves a letter open. */
    List<String> apply(String stem) {
        List<String> letters = lettersOf(Cfg.key(stem));
        List<String> forms = List.of();
        int longest = 0;
        for (Change change : changes) {
            int length = change.pattern.size();
            if (length < longest || length > letters.size()) {
                continue;
            }
            int split = isPrefix ? length : letters.size() - length;
            List<String> before = letters.subList(0, split);
            List<String> after = letters.subList(split, letters.size());
            Map<String, String> bound = new HashMap<>();
            if (matches(change.pattern, isPrefix ? before : after, bound)) {
                longest = length;
                String kept = String.join("", isPrefix ? after : before);
                forms = spell(change.replacement, bound).stream()
                        .map(affix -> isPrefix ? affix + kept : kept + affix)
                        .filter(form -> !form.isEmpty())
                        .toList();
            }
        }
        return forms;
    }

    private boolean matches(List<String> pattern, List<String> letters, Map<String, String> bound) {
        for (int i = 0; i < pattern.size(); i++) {
            String wanted = pattern.get(i);
            String letter = letters.get(i);
            if (choices(wanted, bound).stream().noneMatch(letter::equalsIgnoreCase)) {
                return false;
            }
            if (wanted.startsWith("!")) {
                bound.put(wanted, letter);
            }
        }
        return true;
    }

    private List<String> spell(List<String> replacement, Map<String, String> bound) {
        List<String> forms = List.of("");
        for (String part : replacement) {
            forms = forms.stream()
                    .flatMap(start -> choices(part, bound).stream().map(letter -> start + letter))
                    .toList();
            if (forms.size() > MAX_FORMS) {
                throw new LimitException(place, "a replacement gives one stem more than " + MAX_FORMS + " forms");
            }
        }
        return forms;
    }

    private List<String> choices(String part, Map<String, String> bound) {
        return bound.containsKey(part) ? List.of(bound.get(part)) : sets.getOrDefault(part, List.of(unescape(part)));
    }

    private record Change(List<String> pattern, List<String> replacement) {}
}
