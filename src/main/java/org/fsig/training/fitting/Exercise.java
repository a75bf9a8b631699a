package org.fsig.training.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.fsig.document.Boundary;
import org.fsig.document.Lattice;
import org.fsig.document.Reading;
import org.fsig.document.Segment;
import org.fsig.document.Sentence;
import org.fsig.parse.search.Parse;
import org.fsig.parse.search.staged.StagedParser;
import org.fsig.tagger.Tagger;

/**
 * A gold sentence to learn from, with a tagger whose weights have not seen it.
 *
 * @param gold has one reading and one boundary for each word
 */
public record Exercise(Sentence gold, Tagger tagger) {
    /** The network's readings that cost more than this over the best are never worth a rule. */
    private static final float MARGIN = 12;

    /** The loss of wrong features. A wrong part of speech, function or boundary has a loss of 1. */
    private static final double FEATURES = 0.25;

    /** A cost that any beam prunes at once. */
    private static final double WRONG_ARC = 100;

    private static final int FOLDS = 8;

    /** Exercises for sentences that the tagger's model has not seen. */
    public static List<Exercise> of(List<Sentence> gold, Tagger tagger) {
        return gold.stream().map(sentence -> new Exercise(sentence, tagger)).toList();
    }

    /**
     * Exercises for sentences that the model has counted. Each is weighed as if its part of the treebank were new, or
     * else no word would ever be unknown, and the rules would learn to trust the counts too much.
     */
    public static List<Exercise> heldOut(List<Sentence> gold, Function<List<Sentence>, Tagger> taggerWithout) {
        List<Exercise> exercises = new ArrayList<>();
        for (long fold = 0; fold < FOLDS; fold++) {
            List<Sentence> part =
                    gold.subList((int) (gold.size() * fold / FOLDS), (int) (gold.size() * (fold + 1) / FOLDS));
            exercises.addAll(of(part, taggerWithout.apply(part)));
        }
        return exercises;
    }

    /**
     * A path that the parser finds, and the path that it should have found: the closest to gold that the weights offer.
     *
     * @param extraWeight how much more the readings and boundaries of the first cost
     * @param applied the numbers of the rules that took the search time
     */
    public record Attempt(List<Segment> found, List<Segment> right, double loss, double extraWeight, BitSet applied) {}

    /** Parses the sentence with each mistake made cheaper by so much, so that near misses show too. */
    public Attempt attempt(StagedParser parser, double handicap) {
        Lattice lattice = tagger.candidates(gold.unanalysed().withoutLinks()).within(MARGIN);
        double[] losses = lossesIn(lattice);
        int[] right = new int[lattice.end()];
        for (int node = 0; node < lattice.end(); node++) {
            int best = lattice.firstArc(node);
            for (int arc = best; arc < lattice.endArc(node); arc++) {
                if (losses[arc] < losses[best]
                        || (losses[arc] == losses[best] && lattice.cost(arc) < lattice.cost(best))) {
                    best = arc;
                }
            }
            right[node] = best;
        }
        StagedParser.Sketch sketch =
                parser.parseHastily(lattice.withCosts(arc -> lattice.cost(arc) - handicap * losses[arc]));
        int[] found = sketch.arcs();
        return new Attempt(
                Arrays.stream(found).mapToObj(lattice::segment).toList(),
                Arrays.stream(right).mapToObj(lattice::segment).toList(),
                Arrays.stream(found).mapToDouble(arc -> losses[arc]).sum()
                        - Arrays.stream(right).mapToDouble(arc -> losses[arc]).sum(),
                Arrays.stream(found).mapToDouble(lattice::cost).sum()
                        - Arrays.stream(right).mapToDouble(lattice::cost).sum(),
                sketch.applied());
    }

    /** Whether some path with the gold parts of speech, functions and boundaries breaks none of the parser's rules. */
    public boolean survives(StagedParser parser) {
        Lattice all = tagger.candidates(gold.unanalysed().withoutLinks()).all();
        double[] losses = lossesIn(all);
        Lattice wrongArcsCost = all.withCosts(arc -> Math.floor(losses[arc]) * WRONG_ARC);
        Parse best = parser.parse(wrongArcsCost, 1).get(0);
        return best.broken().isEmpty() && best.cost() == 0;
    }

    private double[] lossesIn(Lattice lattice) {
        double[] losses = new double[lattice.arcCount()];
        for (int node = 0; node < lattice.end(); node++) {
            for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
                losses[arc] = lossOf(lattice.segment(arc), Lattice.positionOf(node));
            }
        }
        return losses;
    }

    private double lossOf(Segment segment, int position) {
        if (segment instanceof Segment.OfBoundary between) {
            return between.boundary() == Boundary.SENTENCE
                            || between.boundary()
                                    == gold.words()
                                            .get(position - 1)
                                            .boundaries()
                                            .get(0)
                    ? 0
                    : 1;
        }
        Reading given = ((Segment.OfWord) segment).reading();
        Reading right = gold.words().get(position).readings().get(0);
        if (given == null || given.tags().isEmpty() || right.tags().isEmpty()) {
            return 0;
        }
        return (given.tags().get(0).equals(right.tags().get(0)) ? 0 : 1)
                + (Objects.equals(given.function(), right.function()) ? 0 : 1)
                + (given.tags().containsAll(right.tags()) ? 0 : FEATURES);
    }
}
