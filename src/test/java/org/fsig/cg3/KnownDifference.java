package org.fsig.cg3;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The manual's known differences that random grammars meet. Each has a work-around, which is a grammar with the same
 * meaning on which CG-3 must give fsig's output, or a mask, which hides just that difference in both outputs. The
 * others are constructs that the generator leaves out.
 */
enum KnownDifference {
    /** CG-3 does not remember the absence of a set that tests a variable. */
    HIDDEN_SET {
        @Override
        Cg3Case workAround(Cg3Case given) {
            return given.withRules(given.rules().replace("\t", " - (VAR:never)\t"));
        }
    },
    /** CG-3 takes up each target that tests a variable again in a cohort to which a star is added. */
    DROPPED_TARGET {
        @Override
        Cg3Case workAround(Cg3Case given) {
            String word = " (/^\"[^<]/r) ;";
            // A mapped reading takes no star, and tests of removed readings would see one that is made for it.
            String poke = given.rules().contains("RESTORE") && !given.rules().matches("(?s).*@[pqr].*")
                    ? "ADD:poke (*)" + word
                    : "APPEND (\"poke\")" + word + " ADD (*) (\"poke\") ; REMOVE NOITERATE (\"poke\") ;";
            String changing = "ADD|MAP|SUBSTITUTE|REPLACE|RESTORE|UNMAP|UNMAPLAST|COPY|APPEND|UNPROTECT"
                    + (given.rules().contains("<W=M") ? "|SELECT|REMOVE|IFF" : "");
            return given.withRules(
                    HIDDEN_SET.workAround(given).rules().replaceAll("(?m)^.*\\b(" + changing + ") .*", "$0 " + poke));
        }

        @Override
        String mask(String output, Cg3Case given) {
            return output.replaceAll("(?m)^;\t\"poke\".*\n|/¬poke[^/$]*|[ <](ADD:([0-9]+:)?poke|\\*)>?", "");
        }
    },
    REORDERED_CONTEXTS {
        @Override
        Cg3Case workAround(Cg3Case given) {
            String head = "(?m)^((?:\"\\S+ )?[A-Z]+\\S*) (?!KEEPORDER)(?=.* IF .*\\) OR \\(.*)(?=.*(\\$|&&))";
            return given.withRules(given.rules().replaceAll(head, "$1 KEEPORDER "));
        }
    },
    LOST_MEMBER {
        @Override
        Cg3Case workAround(Cg3Case given) {
            return given.withRules(given.rules().replace("(a b) OR ", "(a b) - (never) OR "));
        }
    },
    TIED_READINGS {
        @Override
        String mask(String output, Cg3Case given) {
            boolean copies = given.rules().contains("COPY");
            boolean twins = given.rules().matches("(?s).*(ADD [A-Z_ ]*\\(@|@p\\)? \\(?@q).*");
            return eachCohort(output, given, readings -> {
                String all = String.join("", readings);
                if (all.toLowerCase(Locale.ROOT).contains("ap")
                        || (copies && all.contains("k"))
                        || (twins && (all.contains("@") || given.rules().contains("UNMAP")))) {
                    Collections.sort(readings);
                }
            });
        }
    },
    PLACE_OF_TWIN {
        @Override
        String mask(String output, Cg3Case given) {
            return eachCohort(output, given, readings -> {
                if (String.join("", readings).contains(" @")) {
                    readings.sort(Comparator.comparing(reading -> reading.startsWith(";") ? reading : ""));
                }
            });
        }
    },
    REPEATED_RELATION {
        @Override
        String mask(String output, Cg3Case given) {
            String stream = output;
            for (String longer = ""; !longer.equals(stream); ) {
                longer = stream;
                stream = longer.replaceAll("(<R:[a-z]+:[0-9]+>)([^/$]*)\\1", "$1$2");
            }
            return stream;
        }
    },
    /** Numbers the identifiers in the order in which they occur. */
    NUMBERS_AFTER_DELIMIT {
        @Override
        String mask(String output, Cg3Case given) {
            List<String> seen = new ArrayList<>();
            return !given.rules().contains("DELIMIT")
                    ? output
                    : Pattern.compile("(ID|R:[a-z]+):([0-9]+)").matcher(output).replaceAll(tag -> {
                        seen.add(tag.group(2));
                        return tag.group(1) + ":" + seen.indexOf(tag.group(2));
                    });
        }
    },
    LOST_BLANK {
        @Override
        String mask(String output, Cg3Case given) {
            return given.rules().contains("REMCOHORT") && given.apertium()
                    ? output.replaceAll("(?s)(^|\\$)(?:[^^\\\\]|\\\\.)*", "$1")
                    : output;
        }
    },
    EMPTY_READING {
        @Override
        String mask(String output, Cg3Case given) {
            return given.rules().matches("(?s).*(IGNORED|RESTORE).*") ? output.replaceAll("([/^])/", "$1") : output;
        }
    },
    EMPTY_WINDOW {
        @Override
        String mask(String output, Cg3Case given) {
            return given.rules().contains("REMCOHORT") && !given.apertium() ? output.replaceAll("(?m)^\n", "") : output;
        }
    };

    Cg3Case workAround(Cg3Case given) {
        return given;
    }

    String mask(String output, Cg3Case given) {
        return output;
    }

    private static String eachCohort(String output, Cg3Case given, Consumer<List<String>> edit) {
        String unit = given.flags().contains("-n") ? "(?<=(?<!\\\\)\\^)[^$]*" : "(?<=/)[^$]*";
        return Pattern.compile(given.apertium() ? unit : "(?m)(?:^;?\t.*\n)+")
                .matcher(output)
                .replaceAll(cohort -> {
                    List<String> readings = new ArrayList<>(
                            List.of(cohort.group().split(given.apertium() ? "/" : "(?m)^(?=;?\t\")", -1)));
                    edit.accept(readings);
                    return Matcher.quoteReplacement(String.join(given.apertium() ? "/" : "", readings));
                });
    }
}
