package org.fsig.cg3.source;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.fsig.cg3.rules.RuleFlag;

/** The words that may be keywords, in capitals. Whether one is depends on where it stands. */
final class Keywords {
    /** Statements of CG-3 that are not implemented. */
    static final Set<String> REFUSED = Set.of("EXTERNAL", "EXECUTE", "REMPARENT", "SWITCHPARENT", "MATCH");

    /** Rule options of CG-3 that are not implemented. */
    static final Set<String> REFUSED_FLAGS = Set.of("CAPTURE_UNIF", "DETACH");

    private static final Map<String, Integer> KINDS = new HashMap<>();

    static {
        define(Cg3Tokens.LIST, "LIST");
        define(Cg3Tokens.SET, "SET");
        define(Cg3Tokens.TEMPLATE, "TEMPLATE");
        define(Cg3Tokens.INCLUDE, "INCLUDE ANCHOR");
        define(
                Cg3Tokens.DECLARATION,
                "DELIMITERS SOFT-DELIMITERS PREFERRED-TARGETS STATIC-SETS MAPPING-PREFIX SUBREADINGS OPTIONS"
                        + " STRICT-TAGS LIST-TAGS REOPEN-MAPPINGS PARENTHESES UNDEF-SETS"
                        + " TEXT-DELIMITERS CMDARGS CMDARGS-OVERRIDE");
        define(
                Cg3Tokens.HEADER,
                "SETS END SECTION CONSTRAINTS BEFORE-SECTIONS MAPPINGS CORRECTIONS AFTER-SECTIONS NULL-SECTION");
        define(Cg3Tokens.PLAIN_RULE, "SELECT REMOVE IFF UNMAP PROTECT UNPROTECT DELIMIT REMCOHORT");
        define(Cg3Tokens.TAG_RULE, "ADD MAP REPLACE APPEND COPY SPLITCOHORT RESTORE JUMP REMVARIABLE");
        define(Cg3Tokens.PARENT_RULE, "SETPARENT SETCHILD");
        define(Cg3Tokens.RELATION_RULE, "ADDRELATION SETRELATION REMRELATION");
        define(Cg3Tokens.RELATIONS_RULE, "ADDRELATIONS SETRELATIONS REMRELATIONS");
        define(Cg3Tokens.SUBSTITUTE, "SUBSTITUTE SETVARIABLE");
        define(Cg3Tokens.MOVE, "MOVE");
        define(Cg3Tokens.SWITCH, "SWITCH");
        define(Cg3Tokens.COPYCOHORT, "COPYCOHORT");
        define(Cg3Tokens.WITHCHILD, "WITHCHILD");
        define(Cg3Tokens.NOCHILD, "NOCHILD");
        define(Cg3Tokens.ADDCOHORT, "ADDCOHORT");
        define(Cg3Tokens.MERGECOHORTS, "MERGECOHORTS");
        define(Cg3Tokens.WITH, "WITH");
        define(Cg3Tokens.TARGET, "TARGET");
        define(Cg3Tokens.IF, "IF");
        define(Cg3Tokens.EXCEPT, "EXCEPT");
        define(Cg3Tokens.SIDE, "BEFORE AFTER");
        define(Cg3Tokens.DIRECTION, "TO FROM");
        define(Cg3Tokens.NEGATE, "NEGATE");
        define(Cg3Tokens.QUANTIFIER, "NOT ALL NONE");
        define(Cg3Tokens.BARRIER, "BARRIER CBARRIER");
        define(Cg3Tokens.LINK, "LINK");
        define(Cg3Tokens.OR, "OR |");
        define(Cg3Tokens.OPERATOR, "+ - ^ \\ ∆ ∩");
        define(Cg3Tokens.OPEN_BLOCK, "{");
        define(Cg3Tokens.CLOSE_BLOCK, "}");
        REFUSED_FLAGS.forEach(flag -> KINDS.put(flag, Cg3Tokens.FLAG));
        for (RuleFlag flag : RuleFlag.values()) {
            KINDS.put(flag.name(), Cg3Tokens.FLAG);
        }
    }

    private Keywords() {}

    private static void define(int kind, String words) {
        for (String word : words.split(" ", -1)) {
            KINDS.put(word, kind);
        }
    }

    /** The kind that the word has where a keyword may stand. */
    static int kindOf(Cg3Token word) {
        String keyword = word.keyword();
        int kind = KINDS.getOrDefault(keyword, Cg3Tokens.NAME);
        if (word.text().indexOf(':') < 0) {
            return kind;
        }
        return switch (keyword) {
            case "T" -> Cg3Tokens.TEMPLATE_NAME;
            case "SUB" -> Cg3Tokens.FLAG;
            default -> startsRule(kind) ? kind : Cg3Tokens.NAME;
        };
    }

    static boolean startsRule(int kind) {
        return kind >= Cg3Tokens.PLAIN_RULE && kind <= Cg3Tokens.WITH;
    }

    static boolean startsStatement(int kind) {
        return kind >= Cg3Tokens.HEADER && kind <= Cg3Tokens.WITH;
    }

    static Stream<String> all() {
        return KINDS.keySet().stream();
    }

    static Stream<String> ofKind(IntPredicate kinds) {
        return all().filter(word -> kinds.test(KINDS.getOrDefault(word, Cg3Tokens.NAME)));
    }
}
