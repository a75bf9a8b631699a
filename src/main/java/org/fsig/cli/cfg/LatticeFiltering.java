package org.fsig.cli.cfg;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Dfa;
import org.fsig.base.InputException;
import org.fsig.cli.cfg.VerdictWriter.Judged;
import org.fsig.tools.filter.Filter;
import org.fsig.tools.filter.lattice.BestPaths;
import org.fsig.tools.filter.lattice.LatticeReader;
import org.fsig.tools.filter.lattice.WordLattice;
import org.jspecify.annotations.Nullable;

/**
 * Prunes or ranks the lattices of one input. An n-best list that is rescored is read as lattices too.
 *
 * @param nbest how many paths to print, or null to print the pruned lattice
 */
record LatticeFiltering(
        FilterRun run, @Nullable Integer nbest, @Nullable Double beam, RescoringOptions rescoring, Writer out) {

    void filter(LatticeReader reader) throws IOException {
        for (LatticeReader.Unparsed next = reader.next(); next != null; next = reader.next()) {
            try {
                filter(next.parse());
            } catch (InputException e) {
                run.reportBadInput(e);
            }
            out.flush();
        }
    }

    private void filter(LatticeReader.Parsed parsed) throws IOException {
        WordLattice spoken = parsed.lattice().spoken(run.settings.nonWords());
        WordLattice lattice = beam == null ? spoken : spoken.within(beam);
        String place = lattice.origin().toString();
        run.reportUnknownWords(place, lattice.vocabulary());
        boolean pruning = nbest == null && !run.settings.stretches();
        try {
            if (run.verdicts.why()) {
                explain(lattice);
            }
            if (!(pruning ? printPruned(lattice, parsed.writer()) : printBest(lattice))) {
                tell(place + ": nothing passes");
                run.verdicts.writeFailure(
                        lattice.origin().place(),
                        "",
                        "nothing passes in " + lattice.origin().name(),
                        out);
            }
        } catch (BudgetException e) {
            run.reportLimit(e.naming(place), pruning ? "; --nbest and --beam search less" : "; --beam searches less");
            run.verdicts.writeFailure(
                    lattice.origin().place(),
                    "",
                    e.naming(lattice.origin().name()).problem(),
                    out);
        }
    }

    private boolean printPruned(WordLattice lattice, LatticeReader.Writer writer) throws IOException {
        Runnable partial = () -> tell(lattice.origin() + ": too wide to judge every path; only its "
                + Filter.JUDGED_IN_FULL + " best hypotheses were judged, and the rest are left out");
        Dfa paths = run.filter.prune(lattice, run.budget.fresh(), partial).dfa();
        if (!paths.isEmpty()) {
            writer.write(paths, out);
        }
        return !paths.isEmpty();
    }

    private boolean printBest(WordLattice lattice) throws IOException {
        String name = lattice.origin().name();
        boolean any = false;
        int rank = 0;
        for (BestPaths.Path path : ranked(rescoring.apply(lattice, run.budget.fresh()))) {
            rank++;
            if (run.settings.stretches()) {
                any |= run.printStretches(nbest == null ? name : name + "-" + rank, path.words(), out);
            } else {
                run.verdicts.writeRanked(
                        name, path.cost(), () -> judged(lattice, path), String.join(" ", path.words()), out);
                any = true;
            }
        }
        return any;
    }

    /** Stretches are sought in the recogniser's own best paths, which need not pass as a whole. */
    private List<BestPaths.Path> ranked(WordLattice lattice) {
        if (run.settings.stretches()) {
            return best(Filter.NONE, lattice);
        }
        boolean keepFailing = run.verdicts.scores();
        return keepFailing || rescoring.hasScoreWeight()
                ? run.filter.rescore(lattice, wanted(), rescoring.scoreWeight(), keepFailing, run.budget.fresh())
                : best(run.filter, lattice);
    }

    private void explain(WordLattice lattice) {
        for (BestPaths.Path path : best(Filter.NONE, lattice)) {
            Judged judged = judged(lattice, path);
            run.verdicts.explain(lattice.origin() + ": rejected \"" + judged.text() + "\"", judged);
        }
    }

    private Judged judged(WordLattice lattice, BestPaths.Path path) {
        return new Judged(
                lattice.origin().place(),
                String.join(" ", path.words()),
                run.filter.judge(path.words(), run.budget.fresh()),
                offset -> offset,
                run.tagsOf(path.words()));
    }

    private List<BestPaths.Path> best(Filter by, WordLattice lattice) {
        return by.best(lattice, wanted(), run.budget.fresh());
    }

    private int wanted() {
        return Objects.requireNonNullElse(nbest, 1);
    }

    private void tell(String message) {
        run.verdicts.console().tell(message);
    }
}
