package org.fsig.tools.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fsig.document.Symbol;
import org.fsig.rules.TextTest;

/** Reads the symbols of a question such as "why not NOUN @SUBJ?" in the ways that people write them. */
final class WantedSymbols {
    private static final Pattern SYMBOL = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']++'|\\S++");

    /** Tags as Apertium writes them. */
    private static final Pattern IN_ANGLES = Pattern.compile("(?:<[^<>]++>)++");

    private WantedSymbols() {}

    /**
     * Parses symbols that are separated by spaces, and may stand in braces. A tag that is not among those on offer is
     * taken for the one that it plainly means, as {@code noun}, {@code <n>}, {@code subj} and {@code Plur} do.
     */
    static List<Symbol> parse(String written, Set<Symbol> offered) {
        String inside = written.strip().replaceFirst("(?s)^\\{(.*)}$", "$1");
        List<Symbol> wanted = new ArrayList<>();
        for (String word :
                SYMBOL.matcher(inside).results().map(MatchResult::group).toList()) {
            Symbol symbol = Symbol.parse(word);
            if (offered.contains(symbol) || symbol.isBoundary() || !word.equals(symbol.text())) {
                wanted.add(symbol);
            } else if (IN_ANGLES.matcher(word).matches()) {
                for (String tag : word.substring(1, word.length() - 1).split("><", -1)) {
                    wanted.add(meantBy(tag, Symbol.tag("<" + tag + ">"), offered));
                }
            } else {
                wanted.add(meantBy(word, symbol, offered));
            }
        }
        return wanted;
    }

    /** The symbol on offer that a word names: exactly, in another case, or else as the only one with such a part. */
    private static Symbol meantBy(String word, Symbol otherwise, Set<Symbol> offered) {
        if (offered.contains(otherwise) || offered.contains(Symbol.tag(word))) {
            return offered.contains(otherwise) ? otherwise : Symbol.tag(word);
        }
        List<Symbol> candidates = offered.stream()
                .filter(symbol -> symbol.kind() != Symbol.Kind.FORM
                        && namesOf(symbol.text()).anyMatch(word::equalsIgnoreCase))
                .toList();
        List<Symbol> whole = candidates.stream()
                .filter(symbol -> symbol.text().equalsIgnoreCase(word))
                .toList();
        return whole.size() == 1 ? whole.get(0) : candidates.size() == 1 ? candidates.get(0) : otherwise;
    }

    private static Stream<String> namesOf(String tag) {
        if (tag.indexOf('=') < 1) {
            return Stream.of(tag, tag.replaceFirst("^@", ""), tag.replaceFirst("^<(.*)>$", "$1"));
        }
        return Stream.concat(
                Stream.of(tag),
                TextTest.valuesOf(tag).stream().flatMap(one -> Stream.of(one, one.substring(one.indexOf('=') + 1))));
    }
}
