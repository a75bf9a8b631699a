package com.example.core;

import java.nio.file.Path;
import org.fsig.Format;
import org.fsig.Parser;
import org.fsig.Parses;
import org.fsig.Query;
import org.fsig.Rules;
import org.fsig.Sentence;
import org.fsig.Tagger;

/** Parses with rules alone. Given a model file and a text, it also finds the nouns of that text. */
public final class WithoutEnglish {
    private static final String COHORTS = """
            "<time>"
            \t"time" NOUN @SUBJ @NN>
            "<flies>"
            \t"fly" NOUN @SUBJ
            """;

    private WithoutEnglish() {}

    public static void main(String[] args) {
        Rules rules = Rules.compile("one-subject: UNIQUE(@SUBJ) ; one-clause: \\[@/ | @< | @>] ;");
        Parses parses = Parser.of(rules).parse(COHORTS, Format.CG).get(0);
        System.out.println(parses.count() + " of " + parses.readingCount());

        if (args.length == 2) {
            Query noun = Query.compile("{NOUN}");
            for (Sentence sentence : Tagger.load(Path.of(args[0])).tag(args[1])) {
                noun.find(sentence).forEach(match -> System.out.println(match.text()));
            }
        }
    }
}
