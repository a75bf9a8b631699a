package org.fsig.cg3;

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
}
