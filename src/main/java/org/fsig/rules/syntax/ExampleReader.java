package org.fsig.rules.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.ErrorCollector;
import org.fsig.document.Boundary;
import org.fsig.document.Symbol;
import org.fsig.rules.Rule;

/**
 * Reads an example, such as {@code %accept I know{VERB @+FMAINV} @/ it is{"be" @+FMAINV}}. A word's lemma is its form
 * in lower case unless one is given, and {@code @} stands between two words unless another boundary does.
 */
final class ExampleReader {
    private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
    private static final Pattern WORD =
            Pattern.compile("\\G\\h*+(" + QUOTED + "|[^\\h{}#]++)(?:\\{((?:" + QUOTED + "|[^{}])*+)})?");
    private static final Pattern TAG = Pattern.compile(QUOTED + "|'(?:[^'\\\\]++|\\\\.)++'|\\H++");

    private ExampleReader() {}

    static Optional<Rule.Example> read(Lexeme directive, ErrorCollector errors) {
        String text = directive.text();
        List<Symbol> reading = new ArrayList<>();
        Boundary boundary = Boundary.SENTENCE;
        int end = "%accept".length();
        Matcher word = WORD.matcher(text).region(end, text.length());
        while (word.find()) {
            end = word.end();
            Boundary written = word.group(2) == null ? Boundary.of(word.group(1)) : null;
            if (written == null) {
                reading.add(boundary.symbol());
                addWord(word.group(1), word.group(2) == null ? "" : word.group(2), reading);
            }
            boundary = written == null ? Boundary.SAME_CLAUSE : written;
        }
        if (reading.isEmpty() || !text.substring(end).matches("\\h*(#.*)?")) {
            errors.add(
                    directive.place().atColumn(directive.place().column() + end),
                    "an example is words with their tags in braces, as in: the{DET} dog{NOUN @SUBJ} @/ barks");
            return Optional.empty();
        }
        reading.add(Boundary.SENTENCE.symbol());
        return Optional.of(new Rule.Example(directive.place(), text.startsWith("%accept"), List.copyOf(reading)));
    }

    private static void addWord(String written, String tags, List<Symbol> reading) {
        String form = written.startsWith("\"") ? Symbol.parse(written).text() : written;
        List<Symbol> symbols = TAG.matcher(tags)
                .results()
                .map(tag -> Symbol.parse(tag.group()))
                .toList();
        reading.add(Symbol.form(form));
        if (symbols.isEmpty() || symbols.get(0).kind() != Symbol.Kind.LEMMA) {
            reading.add(Symbol.lemma(form.toLowerCase(Locale.ROOT)));
        }
        reading.addAll(symbols);
    }
}
