package org.fsig.cg3;

import java.util.function.Consumer;
import java.util.regex.*;
import java.util.*;
enum KnownDifference {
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
    REORDERED_CONTEXTS {
        @Override
        Cg3Case workAround(Cg3Case given) {
            return given.withRules(given.rules().replaceAll("(?m)^((?:\"\\S+ )?[A-Z]+\\S*) (?!KEEPORDER)(?=.* IF )", "$1 KEEPORDER "));
        }
    },
    LOST_MEMBER {
        @Override
        Cg3Case workAround(Cg3Case given) {
            return given.withRules(given.rules().replace("(a b) OR ", "(a b) - (never) OR "));
        }
    },
    HIDDEN_SET {
        @Override
        Cg3Case workAround(Cg3Case given) {
            return given.withRules(given.rules().replace("\t", " - (VAR:never)\t"));
        }
    },
    DROPPED_TARGET {
        @Override
        Cg3Case workAround(Cg3Case given) {
            return given.withRules(HIDDEN_SET.workAround(given).rules()
                    .replaceAll(
                            "(?m)^.*\\b(ADD|MAP|SUBSTITUTE|REPLACE|RESTORE|UNMAP|UNMAPLAST|COPY|APPEND|UNPROTECT) .*",
                            "$0 APPEND (\"poke\" poke) (\"x\") OR (\"y\") OR (\"zx\") OR (k) ; ADD (*) (poke) ; REMOVE NOITERATE (poke) ;"));
        }

        @Override
        String mask(String output, Cg3Case given) {
            return output.replaceAll("(?m)^;\t\"poke\".*\n|/¬poke[^/$]*", "");
        }
    },
    LOST_BLANK {
        @Override
        String mask(String output, Cg3Case given) {
            return given.rules().contains("REMCOHORT") && given.apertium() ? output.replaceAll("(?s)(^|\\$)(?:[^^\\\\]|\\\\.)*", "$1") : output;
        }
    },
    TIED_READINGS {
        @Override
        String mask(String output, Cg3Case given) {
            boolean copies = given.rules().contains("COPY");
            boolean twins = given.rules().contains("ADD (@") || given.rules().contains("(@p) (@q)");
            return eachCohort(output, given, readings -> {
                String all = String.join("", readings);
                if (all.contains("ap") || (copies && all.contains("k")) || (twins && all.contains("@"))) {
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
        return Pattern.compile(given.apertium() ? "(?<=/)[^$]*" : "(?m)(?:^;?\t.*\n)+")
                .matcher(output)
                .replaceAll(cohort -> {
                    List<String> readings = Arrays.asList(cohort.group().split(given.apertium() ? "/" : "(?m)^(?=;?\t\")", -1));
                    edit.accept(readings);
                    return Matcher.quoteReplacement(String.join(given.apertium() ? "/" : "", readings));
                });
    }
}
