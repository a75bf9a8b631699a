package org.fsig.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.automata.SymbolClasses;
import org.fsig.document.Symbol;
import org.junit.jupiter.api.Test;

class AlphabetTest {
    @Test
    void aRegularExpressionIsMatchedOnceForEachDistinctForm() {
        Alphabet alphabet = RuleSet.of(RandomRules.compile("\\{\"<.*ly>\"r} ; {\"<.*ly>\"r} => _ @ ;"))
                .alphabet();
        for (int i = 0; i < 100; i++) {
            assertEquals(2, alphabet.labelsOf(List.of(Symbol.form("w" + i % 7 + "ly"))).length);
        }
        assertEquals(7, alphabet.textsTested());
    }

    @Test
    void theIndexOfWordListsFindsTheTestsThatRunningEachWould() {
        var random = new Random(1);
        Supplier<String> word = () -> random.ints(1 + random.nextInt(2), 0, 6)
                .mapToObj(letter -> "aAß'’s".substring(letter, letter + 1))
                .collect(Collectors.joining());
        List<SymbolClasses<Symbol>> named = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            Symbol.Kind kind = random.nextBoolean() ? Symbol.Kind.FORM : Symbol.Kind.LEMMA;
            List<String> words = Stream.generate(word).limit(i % 5).toList();
            named.add(SymbolClasses.single(List.of(
                    TextTest.ofWords("list" + i, kind, words, random.nextBoolean()),
                    TextTest.ofCaseless(new Symbol(kind, word.get())),
                    TextTest.ofRegex("regex" + i, kind, word.get() + ".?", random.nextBoolean()))));
        }
        SymbolClasses<Symbol> classes = SymbolClasses.refining(named);
        var tests = new TextTests(classes);
        for (String text : Stream.generate(word).limit(200).toList()) {
            List<Symbol> expected = TextTests.namedBy(classes).stream()
                    .filter(test -> TextTest.kindOf(test) == Symbol.Kind.FORM)
                    .filter(test -> TextTest.of(test).passes(text, TextTest.fold(text)))
                    .toList();
            assertEquals(expected, tests.passedBy(Symbol.form(text)), text);
        }
    }
}
