package org.fsig.cli.cfg;

import org.fsig.automata.Semiring;
import org.fsig.cli.options.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a language model weighs a sentence that has several trees. */
final class SemiringOption {
    @Option(
            names = "--semiring",
            paramLabel = "NAME",
            description =
                    "The cost of a sentence: tropical, its best tree's; or log, all its trees'. Default: tropical,"
                            + " but log where 'approximate' is exact.")
    private @Nullable Semiring semiring;

    /** Refuses the option unless the command uses a language model, which the phrase says how to ask for. */
    void check(boolean used, String needed) {
        if (semiring != null && !used) {
            throw new UsageException("--semiring needs " + needed);
        }
    }

    Semiring get() {
        return orElse(Semiring.TROPICAL);
    }

    Semiring orElse(Semiring usual) {
        return semiring == null ? usual : semiring;
    }
}
