package org.fsig.cli.cfg;

import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cfg.loading.MethodName;
import org.fsig.cfg.trees.LanguageModel;
import org.fsig.cli.options.PositiveNumber;
import org.fsig.cli.options.UsageException;
import org.fsig.tools.filter.lattice.Rescorer;
import org.fsig.tools.filter.lattice.WordLattice;
import org.fsig.tools.filter.lists.ScoreKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Whether and how {@code filter} ranks hypotheses by the probabilities of their trees, and by their scores. */
final class RescoringOptions {
    @Option(
            names = "--rescore",
            paramLabel = "SCALE",
            converter = PositiveNumber.AsMargin.class,
            description = "Add SCALE times each hypothesis's cost under the .pcfg to its own, and print the best."
                    + " Needs --method tree-yields.")
    private @Nullable Float scale;

    @Option(
            names = "--score-weight",
            paramLabel = "X",
            converter = PositiveNumber.AsMargin.class,
            description = "Add X times each hypothesis's score under the rules to its own cost, and print the best."
                    + " Only hard rules then drop any.")
    private @Nullable Float scoreWeight;

    @Option(
            names = "--list-scores",
            paramLabel = "KIND",
            description = "What the scores of an n-best list are: cost, log or probability."
                    + " Default: auto, which goes by their order.")
    private ScoreKind listScores = ScoreKind.AUTO;

    @Mixin
    private final SemiringOption semiring = new SemiringOption();

    private @Nullable Rescorer rescorer;

    boolean isGiven() {
        return scale != null;
    }

    boolean hasScoreWeight() {
        return scoreWeight != null;
    }

    double scoreWeight() {
        return scoreWeight == null ? 1 : scoreWeight;
    }

    /** Whether hypotheses get new costs, and so must be ranked again. */
    boolean reranks() {
        return isGiven() || hasScoreWeight();
    }

    ScoreKind listScores() {
        return listScores;
    }

    /** Gets ready to rescore by this grammar, if that was asked for. */
    void prepare(CfgFile file, List<MethodChoice> choices) {
        semiring.check(isGiven(), "--rescore");
        if (scale == null) {
            return;
        }
        if (choices.get(0).name() != MethodName.TREE_YIELDS) {
            throw new UsageException("--rescore needs --method tree-yields");
        }
        if (!file.grammar().isWeighted()) {
            throw new UsageException("--rescore needs a grammar with probabilities, and " + file.name() + " has none");
        }
        rescorer = new Rescorer(new LanguageModel(file.grammar(), choices.get(0).number(), semiring.get()), scale);
    }

    /** The lattice with its new costs, or as it is. */
    WordLattice apply(WordLattice lattice, Budget budget) {
        return rescorer == null ? lattice : rescorer.rescore(lattice, budget);
    }
}
