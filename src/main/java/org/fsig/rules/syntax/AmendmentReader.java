package org.fsig.rules.syntax;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fsig.base.ErrorCollector;
import org.fsig.base.Place;
import org.fsig.document.Symbol;
import org.fsig.rules.Rule;
import org.jspecify.annotations.Nullable;

/** Reads {@code %drop LABEL ...} and {@code %recost LABEL COST}, each of which is one token. */
final class AmendmentReader {
    private static final Pattern WORD = Pattern.compile("[^\\h\\v,]+");

    private AmendmentReader() {}

    static List<Statement.Amendment> read(Lexeme directive, ErrorCollector errors) {
        List<MatchResult> words =
                WORD.matcher(directive.text()).results().skip(1).toList();
        if (directive.text().startsWith("%drop")) {
            if (words.isEmpty()) {
                errors.add(directive.place(), "the label of a rule must follow, as in '%drop one-subject'");
            }
            return words.stream()
                    .map(label -> amendment(directive, label, null))
                    .toList();
        }
        if (words.size() != 2 || !words.get(1).group().matches("hard|[0-9]{1,6}(\\.[0-9]+)?")) {
            errors.add(directive.place(), "write a label and a number or 'hard', as in '%recost one-subject 2.5'");
            return List.of();
        }
        String cost = words.get(1).group();
        return List.of(amendment(directive, words.get(0), cost.equals("hard") ? Rule.HARD : Float.parseFloat(cost)));
    }

    private static Statement.Amendment amendment(Lexeme directive, MatchResult label, @Nullable Float cost) {
        Place place = directive.place().atColumn(directive.place().column() + label.start());
        return new Statement.Amendment(place, Symbol.parse(label.group()).text(), cost);
    }
}
