package org.fsig.cg3;

import java.util.ArrayList;
import java.util.List;
import org.fsig.cg3.Dice.Feature;

/** Makes random CG-3 grammars over a few tags, so that most rules find something to do. */
final class RandomCg3 {
    static final String HEADER = """
            DELIMITERS = "<.>" ; SOFT-DELIMITERS = "<y>" ; STATIC-SETS = A ;
            LIST A = a b ; LIST B = c (a d) ; LIST NUM = sg pl ; LIST L = "x" "<y>" ; LIST BC = b c ;
            SET U = A OR B ; SET V = A - (c) ; SET W = L OR B OR (d) ; SET ALIAS = A ; SET ALIAS = B ;
            LIST VETO = a b ^c ; SET EXCEPTED = A ^ (d) OR (sg) ; LIST LONGER = sg ; LIST LONGER += d ;
            SET MINUS = A \\ BC ; SET BOTH = A ∩ BC ; SET EITHER = A ∆ BC ; LIST C = c ; SET ONES = C OR (d) ;
            TEMPLATE T = (1 (a) LINK 1 A) OR (1 B) ; TEMPLATE S = [A, NUM] ; TEMPLATE P = ? (b) ;
            LIST CAUGHT = ("z(.)"r a) ("z(.)"r b sg) (c "(y)"r) ("<(x.*)>"r d) (c /^\\(.\\)l$/r) (a sg) ;
            """;

    private final Dice dice;
    private final RandomTests tests;

    RandomCg3(Dice dice) {
        this.dice = dice;
        tests = new RandomTests(dice);
    }

    /** A grammar with flags and a stream of about so many cohorts. */
    Cg3Case withStream(int cohorts) {
        String brackets = dice.has(Feature.ENCLOSURES) ? "PARENTHESES = (\"<L>\" \"<R>\") ;\n" : "";
        String trees = dice.has(Feature.TREES) ? "NULL-SECTION\nSELECT (a) IF (p (a)) ;\nBEFORE-SECTIONS\n" : "";
        List<String> flags = flags();
        String rules = String.join("\n", rules()) + "\n";
        if (flags.contains("-1") || flags.contains("-g")) {
            // Which of two tied readings comes first is a known difference.
            rules = rules.replaceAll("(?m)^.*(APPEND|COPY|ADD .*\\(@[pqr]).*\n", "");
        }
        if (rules.contains("DELIMIT") && dice.has(Feature.DEPENDENCIES)) {
            // A parent that is cut off and then removed is a known difference.
            rules = rules.replace("REMCOHORT", "REMOVE");
        }
        return new Cg3Case(
                dice.has(Feature.APERTIUM),
                flags,
                HEADER + brackets + trees,
                // An unsafe IFF is a known difference.
                flags.contains("-u") ? rules.replace("IFF", "SELECT") : rules,
                String.join("", new RandomStream(dice).cohorts(cohorts)));
    }

    /** The flags of {@code vislcg3}, or of {@code cg-proc}. */
    private List<String> flags() {
        List<String> flags = new ArrayList<>(dice.has(Feature.TRACE) ? List.of("-t") : List.of());
        for (int i = 0; i < 2 && dice.has(Feature.FLAGS); i++) {
            String flag = dice.has(Feature.APERTIUM)
                    ? dice.pick(
                            "-w",
                            "-n",
                            "-z",
                            "-d",
                            "-s 1",
                            "-s 2",
                            dice.has(Feature.TRACE) ? "-d" : dice.pick("-1", "-g"))
                    : dice.pick(
                            "-u",
                            "-s 2",
                            "-s 2-3",
                            dice.has(Feature.JUMPS) ? "-B" : "--rules 8-14",
                            "--no-mappings",
                            "--no-corrections",
                            "--no-sections",
                            "--no-before-sections",
                            "--no-after-sections",
                            "--single-run",
                            "--max-runs 2",
                            "--unique-tags",
                            "--num-windows 1",
                            "--always-span",
                            dice.has(Feature.POSITIONS) ? "-B" : "--soft-limit 4",
                            "--hard-limit 5",
                            "--dep-absolute",
                            "--unicode-tags",
                            "--dep-allow-loops",
                            "--no-magic-readings",
                            "-o",
                            "--split-mappings",
                            dice.has(Feature.MOVES) || dice.has(Feature.MERGING) ? "-B" : "-e",
                            "-B",
                            "-2",
                            "--ordered",
                            "--trace-no-removed",
                            "--trace-name-only",
                            "-p k");
            // A tree that a limit cuts is a known difference.
            flags.addAll(dice.has(Feature.TREES) && flag.contains("-limit") ? List.of() : List.of(flag.split(" ")));
        }
        return flags;
    }

    /** The lines of a grammar after its header. */
    private List<String> rules() {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            if (dice.oneIn(5) && !dice.has(Feature.JUMPS)) {
                lines.add(dice.pick("SECTION", "SECTION", "SECTION", "BEFORE-SECTIONS", "AFTER-SECTIONS"));
            }
            if (dice.uses(Feature.JUMPS, 4)) {
                lines.add(
                        "JUMP (j" + i + ") (a b sg)" + tests.contexts() + " ;\n" + rule() + " ;\nANCHOR j" + i + " ;");
            }
            lines.add((dice.oneIn(15) ? dice.pick("\"<y>\" ", "\"<x.*>\"r ", "\"x\" ") : "") + rule() + " ;");
        }
        if (dice.has(Feature.JUMPS)) {
            // A jump past the last rule is a known difference.
            lines.add("REMOVE (never) ;");
        }
        return lines;
    }

    /** The root of a tree of the input is a known difference. */
    private String notRoot() {
        return dice.has(Feature.TREES) ? " (NOT 0 (>>>))" : "";
    }

    private boolean removesCohorts() {
        return dice.has(Feature.COHORTS) || dice.has(Feature.MERGING);
    }

    private String rule() {
        String rule = operation();
        if (dice.has(Feature.PROTECTION)) {
            // SELECT and IFF beside a protected reading are a known difference.
            rule = rule.replaceFirst("IFF|SELECT", "REMOVE");
        }
        if (dice.uses(Feature.ENCLOSURES, 2)) {
            return rule.replaceFirst(" ", dice.pick(" ENCL_INNER ", " ENCL_OUTER ", " ENCL_FINAL ", " ENCL_ANY "));
        }
        if (dice.uses(Feature.OPTIONS, 2) && rule.matches("(SELECT|REMOVE) \\(.*")) {
            return rule.replaceFirst(
                    " ",
                    dice.pick(
                            ":name ",
                            " UNSAFE ",
                            " SAFE ",
                            " NOITERATE ",
                            " REPEAT ",
                            " REMEMBERX ",
                            " KEEPORDER ",
                            " UNMAPLAST "));
        }
        return rule;
    }

    private String operation() {
        String part = dice.uses(Feature.SUBREADINGS, 5) ? " SUB:" + dice.pick("1", "-1") : "";
        // CG-3 drops a target that has failed, whatever happens to its variables, and there is no way round that.
        String rest = " " + tests.set().replaceAll("VAR:[^)]*", "a") + tests.contexts();
        if (dice.uses(Feature.DEPENDENCIES, 2)) {
            return dice.pick(
                            "SETPARENT",
                            "SETPARENT",
                            "SETCHILD",
                            "SETPARENT NEAREST",
                            "SETPARENT REVERSE",
                            "SETPARENT ALLOWLOOP")
                    + rest
                    + dice.pick(" TO", " TO", " FROM")
                    + tests.destination()
                    + notRoot();
        }
        if (dice.uses(Feature.RELATIONS, 2)) {
            return dice.pick("ADD", "ADD", "SET", "REM")
                    + dice.pick("RELATION (r)", "RELATION (r)", "RELATION (s)", "RELATION (aa)", "RELATIONS (r) (s)")
                    + rest
                    + dice.pick(" TO", " TO", " FROM")
                    + tests.destination();
        }
        if (dice.uses(Feature.COHORTS, 4)) {
            // It is a known difference to cut a tree of the input, or to cut or shorten a window with enclosures.
            // After a move, CG-3 takes the wrong cohort for the last.
            String edge = dice.uses(Feature.TREES, 2) ? " WITHCHILD A" : "";
            String added = "ADDCOHORT (\"<n>\" \"n\" b) "
                    + dice.pick(
                            "BEFORE" + edge + " (sg) IF (NOT *-1 (\"n\"))",
                            "AFTER" + edge + " (sg) IF (1 (*)) (NOT *1 (\"n\"))");
            return dice.pick(
                    added,
                    added,
                    dice.has(Feature.ENCLOSURES) || dice.has(Feature.MOVES)
                            ? added
                            : "REMCOHORT (d pl)" + tests.contexts(),
                    dice.has(Feature.TREES) || dice.has(Feature.ENCLOSURES)
                            ? added
                            : "DELIMIT (a pl)" + tests.contexts());
        }
        if (dice.uses(Feature.MERGING, 4)) {
            // A second split in a window is a known difference, as is one before the text of a removed cohort.
            return dice.has(Feature.APERTIUM) || (dice.oneIn(2) && !dice.has(Feature.TEXT))
                    ? "SPLITCOHORT (\"<m>\" \"m\" a \"<n>\" \"n\" b) (d pl) (NOT *-1 (\"n\")) (NOT *1 (\"n\"))"
                    : "MERGECOHORTS (\"<m>\" \"m\" b) (c sg) - (\"<.>\") WITH (1 A - (\"<.>\"))";
        }
        if (dice.uses(Feature.MOVES, 3)) {
            String children = dice.uses(Feature.TREES, 2) ? " WITHCHILD " + dice.pick("A", "(*)") : "";
            if (dice.oneIn(8)) {
                return "MOVE REVERSE" + rest + " BEFORE (*1 A)";
            }
            return dice.oneIn(3)
                    ? "SWITCH" + rest + " WITH" + tests.destination()
                    : "MOVE" + dice.pick("", children) + rest + dice.pick(" BEFORE", " AFTER") + dice.pick("", children)
                            + tests.destination() + notRoot();
        }
        return onReadings(part, rest);
    }

    private String onReadings(String part, String rest) {
        if (dice.uses(Feature.STORES, 2)) {
            // The ignored readings of a removed cohort are a known difference.
            String store = dice.pick("", " DELAYED", removesCohorts() ? "" : " IGNORED");
            return dice.pick("REMOVE" + store, "SELECT" + store, "RESTORE" + store + " (" + dice.tag() + ")") + rest;
        }
        if (dice.uses(Feature.VARIABLES, 3)) {
            return dice.pick(
                            "SETVARIABLE (w) (1)",
                            "SETVARIABLE (w) (2)",
                            "SETVARIABLE OUTPUT (v) (*)",
                            "REMVARIABLE (w)",
                            "REMVARIABLE OUTPUT (v)")
                    + rest;
        }
        if (dice.uses(Feature.PROTECTION, 2)) {
            return dice.pick("PROTECT", "PROTECT", "UNPROTECT", "REMOVE", "ADD (k)") + rest;
        }
        return onTags(part, rest);
    }

    private String onTags(String part, String rest) {
        if (dice.uses(Feature.CAPTURES, 2)) {
            return dice.pick(
                    "ADD (VSTR:f$1) (\"<(x.*)>\"r)",
                    "ADD (VSTR:%U$1) (\"z(.)\"r)",
                    "SUBSTITUTE (\"z(.)\"r) (\"$1\"v) (a)",
                    "REMOVE (\"z(.)\"r) IF (1 (\"$1\"v))",
                    "SELECT (\"<(.)y>\"r) + A IF (-1 (VSTR:\"<$1.*>\"r))",
                    "ADD (VSTR:n{$$NUM}) $$NUM\t",
                    "ADD (VSTR:t$1) (/^\\([a-d]\\)$/r)\t",
                    "SUBSTITUTE (/^[a-d]$/r) (k) (sg)",
                    "ADD $$A (sg)\t IF (1 $$A)",
                    "ADD LONGER (sg)\t",
                    "SUBSTITUTE (\".*\"r) (\"\\\\*$1\"v) (\"<(.y)>\"r)",
                    "ADD (k) + $$NUM $$NUM IF (1 $$NUM)");
        }
        if (dice.uses(Feature.MAPPINGS, 10)) {
            return dice.pick("UNMAP", "UNMAP UNSAFE", "REMOVE UNMAPLAST") + rest;
        }
        if (dice.uses(Feature.MAPPINGS, 2)) {
            String tags = dice.pick("(" + dice.mapping() + ")", "(@p @q)", "(@r k)");
            return dice.pick("MAP " + tags, "MAP " + tags, "ADD " + tags, "SUBSTITUTE (@p) (@q)") + rest;
        }
        if (dice.uses(Feature.TAGS, 8)) {
            // The test for k keeps the readings from doubling with each sweep. Two copies of one reading have no fixed
            // order.
            return dice.pick("APPEND (\"ap\" k) ", "COPY (k) EXCEPT (" + dice.tag() + ") ", "COPY (k) BEFORE (b) ")
                    + tests.set() + " IF (NOT 0 (k))";
        }
        if (dice.uses(Feature.TAGS, 2)) {
            return dice.pick(
                            "ADD" + part + " (" + dice.tag() + ")",
                            "ADD (m) " + dice.pick("BEFORE", "AFTER") + " (" + dice.tag() + ")",
                            "SUBSTITUTE" + part + " (" + dice.tag() + ") (" + dice.tag() + " k)",
                            "SUBSTITUTE (a b) (c)",
                            "SUBSTITUTE (d) (*)",
                            "SUBSTITUTE (\"x\") (\"y\")",
                            "REPLACE (" + dice.tag() + " k)",
                            "MAP (k)")
                    + rest;
        }
        if (dice.uses(Feature.POSITIONS, 6)) {
            return dice.pick("SELECT", "REMOVE", "ADD (k)") + " " + tests.set() + " IF ("
                    + dice.pick("1A", "-1A", "*1A") + " A)";
        }
        return dice.pick("SELECT", "SELECT", "REMOVE", "REMOVE", "REMOVE", "IFF") + part + rest;
    }
}
