package org.fsig.cg3;

import org.fsig.cg3.Dice.Feature;

/**
 * Makes the random sets and contexts of {@link RandomCg3}. It leaves out the known differences: {@code lcc},
 * {@code lpp}, {@code Slp}, {@code Srp}, {@code B} beside {@code DELIMIT}, and {@code META:} and {@code <<<} where
 * cohorts go or move.
 */
record RandomTests(Dice dice) {
    String destination() {
        String position = dice.pick("1", "-1", "*1", "*-1", "**1", "*-2");
        position = dice.uses(Feature.TREES, 2)
                ? dice.pick("c", "s", "lc", "rc", "ls", "llc", "rrc", "cc", "pp", "rcc", "rrcc", "cS")
                : position;
        String test = "(" + position + " " + set()
                + (position.startsWith("*") && dice.oneIn(3) ? " BARRIER " + set() : "") + ")";
        return " " + (dice.oneIn(8) ? "(@0 (*))" : test) + (dice.oneIn(4) ? " (" + step(false) + ")" : "");
    }

    String contexts() {
        var contexts = new StringBuilder();
        for (int count = dice.below(3); count > 0; count--) {
            contexts.append(contexts.isEmpty() ? " IF (" : " (");
            contexts.append(dice.uses(Feature.TEMPLATES, 3) ? group() : chain()).append(')');
        }
        return contexts.toString();
    }

    private String group() {
        String group = dice.oneIn(2)
                ? dice.pick("T:T", "T:T", "T:S", "[A, B]", "1 T:P", "-1 T:P")
                : "(" + chain() + ") OR (" + chain() + ")";
        return (dice.oneIn(6) ? "NEGATE " : "") + group + (dice.oneIn(3) ? " LINK " + step(false) : "");
    }

    private String chain() {
        String last = step(true);
        var chain = new StringBuilder(negated(last, 8));
        // CG-3 refuses a link from NONE.
        while (dice.below(5) < (last.contains("O ") ? 4 : 2) && !last.startsWith("NONE")) {
            last = step(false);
            chain.append(" LINK ").append(negated(last, 12));
        }
        return chain.toString();
    }

    private String negated(String step, int oneIn) {
        return dice.oneIn(oneIn) && !step.contains("f (") ? "NEGATE " + step : step;
    }

    private String step(boolean first) {
        if (dice.uses(Feature.DEPENDENCIES, 2) || dice.uses(Feature.TREES, 2)) {
            String kin = dice.pick("p", "c", "s", "p", "c", "s", "pp", "cc", "p*", "c*", "s*", "p**", "c**");
            String side =
                    dice.oneIn(4) && !kin.contains("*") ? dice.pick(kin.length() > 1 ? "r" : "l", "r", "ll", "rr") : "";
            return linked(side + kin + (dice.uses(Feature.SPANNING, 3) ? "W" : ""), kin.length() > 1);
        }
        if (dice.uses(Feature.RELATIONS, 2)) {
            return linked(dice.pick("r:r", "r:r", "r:*", "r:/^r/r"), false);
        }
        if (dice.uses(Feature.ENCLOSURES, 4)) {
            return dice.pick("", "NOT ") + dice.pick("L ", "R ") + set();
        }
        if (dice.uses(Feature.POSITIONS, 6) && !dice.has(Feature.COHORTS)) {
            return dice.pick("", "NOT ") + "B " + dice.pick("(a b c d)", "(\"<xy>\")", "(k)", "(sg) - (pl)");
        }
        return positional(first);
    }

    /** A step along dependency links or relations. */
    private String linked(String position, boolean deep) {
        return dice.pick("", "", "", "NONE ", "NOT ", "ALL ")
                + (dice.oneIn(5) ? "C" : "")
                + (dice.oneIn(5) && !position.matches("[lr]p[W]?") ? "S" : "")
                + (dice.uses(Feature.ORIGINS, 8) ? dice.pick("X", "x", "O") : "")
                + position + " " + set()
                + (deep && dice.oneIn(3) ? " BARRIER " + set() : "");
    }

    private String positional(boolean first) {
        boolean scans = dice.below(5) < 2;
        String position = scans
                ? dice.pick("*1", "*-1", "*1", "*-1", "**1", "**-1", "*2", "*-2", "0*")
                : dice.pick("0", "1", "-1", "1", "-1", "2", "-2", "@1", "@-1");
        position += dice.oneIn(4) ? "C" : "";
        position += dice.uses(Feature.ORIGINS, first ? 2 : 8) ? "O" : "";
        position += dice.uses(Feature.ORIGINS, 8) ? dice.pick("X", "x", "X", "x", "o") : "";
        position += !position.startsWith("@") && dice.uses(Feature.SPANNING, 2) ? dice.pick("W", "<", ">") : "";
        position += dice.uses(Feature.STORES, 2) ? dice.pick("D", "d", "I", "Dd") : "";
        position += dice.uses(Feature.POSITIONS, 3) ? dice.pick("S", "SN") : "";
        String part = dice.uses(Feature.SUBREADINGS, 3) ? dice.pick("/1", "/-1", "/*") : "";
        String barrier = scans && dice.oneIn(2) ? dice.pick(" BARRIER ", " BARRIER ", " CBARRIER ") + set() : "";
        if (!position.contains("C") && dice.uses(Feature.PATTERNS, 10)) {
            return position + "f (" + dice.tag() + " <W>1>)" + barrier;
        }
        return (dice.oneIn(4) ? "NOT " : scans && dice.uses(Feature.POSITIONS, 8) ? "ALL " : "") + position + part + " "
                + set() + barrier;
    }

    /** A set, with a tab after it by which {@link KnownDifference} finds its end. */
    String set() {
        if (dice.uses(Feature.UNIFICATION, 2)) {
            return dice.pick("$$NUM", "$$NUM", "A + $$NUM", "&&W", "$$A", "$$B", "&&V", "&&ONES") + "\t";
        }
        return (dice.oneIn(6) ? plainSet() + dice.pick(" OR ", " + ", " - ") + plainSet() : plainSet()) + "\t";
    }

    private String plainSet() {
        if (dice.uses(Feature.PATTERNS, 3)) {
            return dice.pick(
                    "(\".*x\"r)",
                    "(\"<z>\"i)",
                    "(\"<x.+>\"r)",
                    "(<W>1>)",
                    "(<W=MAX>)",
                    "(<W=MIN>)",
                    "(<W<=2>)",
                    "(<W!=1>)",
                    "(<W>:2>)",
                    "(\"Z.\"ri)",
                    "(/^[sp]/r)",
                    "(/SG/i)");
        }
        if (dice.uses(Feature.CAPTURES, 3)) {
            return dice.pick(
                    "(\"z(.)\"r)", "(/^\\([a-d]\\)$/r)", "(/^\\([sp]\\)/r a)", "(\"<(x.*)>\"r)", "(\"$1\"v)", "CAUGHT");
        }
        if (dice.uses(Feature.SETS, 2)) {
            return dice.pick(
                    "VETO", "EXCEPTED", "MINUS", "BOTH", "EITHER", "(SET:A)", "_S_DELIMITERS_", "ALIAS", "LONGER");
        }
        if (dice.uses(Feature.VARIABLES, 4)) {
            return dice.pick("(VAR:v)", "(VAR:v=1)", "(VAR:w)", "(VAR:w=2)");
        }
        if (dice.uses(Feature.TEXT, 6)) {
            return dice.pick("(own)", dice.has(Feature.COHORTS) || dice.has(Feature.MERGING) ? "A" : "(META:/<p>/r)");
        }
        if (dice.uses(Feature.ENCLOSURES, 6)) {
            return dice.pick("_LEFT_", "_RIGHT_", "_PAREN_", "_ENCL_");
        }
        if (dice.uses(Feature.MAPPINGS, 4)) {
            return "(" + dice.mapping() + ")";
        }
        return dice.oneIn(2)
                ? "(" + dice.tag() + ")"
                : dice.pick(
                        "A",
                        "B",
                        "U",
                        "V",
                        "L",
                        "NUM",
                        "(*)",
                        "(a b)",
                        "(>>>)",
                        dice.has(Feature.MOVES) || dice.has(Feature.MERGING) ? "A" : "(<<<)");
    }
}
