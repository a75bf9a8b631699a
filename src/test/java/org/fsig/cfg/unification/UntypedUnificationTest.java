package org.fsig.cfg.unification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.fsig.base.InputException;
import org.fsig.base.LimitException;
import org.fsig.cfg.fcfg.FeatureGrammarReader;
import org.fsig.cfg.features.FeatureGrammar;
import org.fsig.run.Quiet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UntypedUnificationTest {
    static FeatureGrammar parse(String text) {
        return FeatureGrammarReader.read(Quiet.FILES.open(text, "g"), List.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            X[A=sg]                ; X[A='sg']                    ; true
            X[A=3]                 ; X[A='3']                     ; false
            X[+A]                  ; X[A=True, B=1, ]             ; true
            X[+A]                  ; X[A=1]                       ; true
            X[-A]                  ; X[A=00]                      ; true
            X[+A]                  ; X[A=2]                       ; false
            X[A=é]                 ; X[A='\\u00e9']                ; true
            X[A='a\\tb']            ; X[A="a\\x09b"]               ; true
            X[A='\\t']              ; X[A=t]                       ; false
            X[A=r'\\t']             ; X[A='\\\\t']                  ; true
            X[A=u'x']              ; X[A='''x''']                 ; true
            X[*slash*=B]           ; X/B                          ; true
            X[*slash*=B]           ; X/C                          ; false
            [*type*=X]             ; X                            ; true
            X[-A]                  ; X[A='False']                 ; false
            X[A=[B=1]]             ; X[A=[C=2]]                   ; true
            X[A=[B=1]]             ; X[A=b]                       ; false
            X[A=Y[B=1]]            ; X[A=Z[B=1]]                  ; false
            X[A=?v, B=?v]          ; X[A=1, B=2]                  ; false
            X[A=(1)[], B->(1)]     ; X[A=[C=1], B=[C=2]]          ; false
            X[A=(1)[B->(1), C=1]]  ; X[A=[B=[B=[C=1]]]]           ; true
            X[A=(1)[B->(1), C=1]]  ; X[A=[B=[B=[C=2]]]]           ; false
            X/Y                    ; X                            ; false
            X/?v                   ; X                            ; false
            X[A=1]/?v              ; X/Y[B=1]                     ; true
            X/Y                    ; X/Z                          ; false
            ?t[A=1]                ; X                            ; true
            [A=1]                  ; X[A=1]                       ; true
            X[A=[a, ?v]]           ; X[A=[?w, b]]                 ; true
            X[A=[a]]               ; X[A=[a, b]]                  ; false
            X[A=[a]]               ; X[A=[]]                      ; false
            X[A=<p -> (q | r)>]    ; X[A=<p->(q|r)>]              ; true
            X[A=<p>]               ; X[A=<q>]                     ; false
            X[A=<?f(x)>]           ; X[A=<q>]                     ; true
            X[A=(a, {b, ')'})]     ; X[A=(a,{b,')'})]             ; true
            X[A=(a, b)]            ; X[A=(?x + ?y)]               ; true
            """)
    void categoriesUnifyAsInNltk(String wanted, String given, boolean unifies) {
        FeatureGrammar grammar = parse("% start " + wanted + "\n" + given + " -> 'w' # a comment");
        DerivedGrammar derived = Derivation.derive(grammar, Derivation.Settings.DEFAULT, line -> {}, line -> {});
        assertEquals(unifies, !derived.isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            S[A=1 -> B          | g:1:7: expected ',' or ']', found '-'
            S[A] -> B           | g:1:4: expected '=' after the feature A, found ']'
            S[A=] -> B          | g:1:5: expected a value, found ']'
            S[A=1, A=2] -> B    | g:1:8: the feature A is given twice
            S[A->(1)] -> B      | g:1:6: no earlier value in this category has the tag (1)
            S[A=<f(x)] -> B     | g:1:5: this term is never closed
            S B                 | g:1:3: expected '->', found 'B'
            S -> B, C           | g:1:7: expected a category, found ','
            S -> 'a             | g:1:6: this quote is never closed
            % begin S           | g:1:3: expected 'start', the only directive, after '%', found 'b'
            """)
    void errorsHaveTheirPlace(String text, String message) {
        assertEquals(
                message, assertThrows(InputException.class, () -> parse(text)).getMessage());
    }

    @Test
    void refusesNoRulesAndEndlessNesting() {
        assertThrows(InputException.class, () -> parse("# nothing"));
        assertThrows(LimitException.class, () -> parse("S" + "[A=".repeat(10_000)));
    }
}
