package org.fsig.parse.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fsig.document.Blank;
import org.fsig.document.InternedReading;
import org.fsig.document.Reading;
import org.fsig.document.Segment;
import org.fsig.document.Word;
import org.fsig.rules.RandomRules;
import org.fsig.rules.RuleSet;
import org.junit.jupiter.api.Test;

class WordTransitionsTest {
    private static final List<String> FORMS = List.of("saw", "Saw", "sees");
    private static final List<String> FUNCTIONS = List.of("@A", "@B", "@C");

    @Test
    void anInternedReadingIsOfTheKindOfItsSymbolsInEveryGrammar() {
        List<RuleSet> grammars = List.of(
                RuleSet.of(RandomRules.compile("\\[\"<saw>\" \"see\" V @A] ; \\{\"<s.*>\"r N} ;")),
                RuleSet.of(RandomRules.compile("\\{\"<saw>\"i @B} ; \\[\"saw\" N] ;")));
        List<WordTransitions> readers =
                grammars.stream().map(WordTransitions::new).toList();
        List<InternedReading> interned = new ArrayList<>();
        for (String form : FORMS) {
            interned.add(new InternedReading(form, new Reading("see", List.of("V"), null)));
            interned.add(new InternedReading(form, new Reading("saw", List.of("N"), null)));
        }
        var random = new Random(1);
        for (int round = 0; round < 500; round++) {
            int grammar = random.nextInt(grammars.size());
            int number = random.nextInt(interned.size());
            var word = new Word(FORMS.get(number / 2), Blank.NONE);
            Reading reading = interned.get(number).withFunction(round % 7 == 0 ? null : FUNCTIONS.get(round % 3));
            var plain = new Segment.OfWord(word, reading);
            WordTransitions reader = readers.get(grammar);
            if (round % 100 == 0) {
                reader.forgetClasses();
            }
            LabelClass labelClass = reader.classOf(new Segment.OfWord(word, reading, interned.get(number)));
            assertArrayEquals(grammars.get(grammar).classesOf(plain.symbols()), labelClass.labels);
            assertSame(reader.classOf(plain), labelClass);
        }
    }
}
