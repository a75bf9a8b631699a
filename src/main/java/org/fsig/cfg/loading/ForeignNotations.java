package org.fsig.cfg.loading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the notations for grammars that fsig does not read, so that their users get more than a syntax error. */
final class ForeignNotations {
    private static final List<Notation> KNOWN = List.of(
            new Notation("a finite-state grammar of Sphinx", "FSG_BEGIN\\b"),
            new Notation("an ARPA language model", "\\\\data\\\\"),
            new Notation("a CG-3 grammar", "(DELIMITERS|LIST|SET|SELECT|REMOVE)\\b.*;"),
            new Notation("BNF", "<[^<>\n]++>\\s*+::="),
            new Notation("GBNF or W3C's EBNF", "[\\w-]++\\s*+::="),
            new Notation("JSGF without its header (#JSGF V1.0; grammar name;)", "(public )?<[^<>\\s]++>\\s*+="),
            new Notation("SRGS without its header (#ABNF 1.0;)", "(root|public) \\$\\w"),
            new Notation("an HParse grammar of HTK", "\\$\\w++\\s*+="),
            new Notation("a parsing expression grammar", "\\w++\\s*+<-\\s"),
            new Notation("a definite clause grammar", "\\w++(\\(.*\\))?\\s*+-->"),
            new Notation("EBNF or the ABNF of RFC 5234", "\\w[\\w -]*+\\s*+="),
            new Notation("a grammar for ANTLR, Lark or yacc", "\\??\\w++\\s*+:\\s"));

    private static final Pattern NLTK_RULE = Pattern.compile("^[^#\n]*[^-\n]->", Pattern.MULTILINE);

    private ForeignNotations() {}

    /** Names the notation that the start of a file resembles, unless the file has a rule in NLTK's notation. */
    static Optional<String> of(String head) {
        if (NLTK_RULE.matcher(head).find()) {
            return Optional.empty();
        }
        return KNOWN.stream()
                .filter(notation -> Pattern.compile("^[ \t]*+" + notation.lineStart(), Pattern.MULTILINE)
                        .matcher(head)
                        .find())
                .map(Notation::name)
                .findFirst();
    }

    private record Notation(String name, String lineStart) {}
}
