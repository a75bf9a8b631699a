package org.fsig.tools.filter.lattice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Costs from the posterior probabilities of links. PocketSphinx writes those and no language scores, so its acoustic
 * scores alone would rank paths as if there were no language model.
 *
 * <p>A link's posterior is that of all paths through it. Divided by the sum for the links that leave the same node, it
 * is the probability of taking the link from there, and the product of those along a path is the path's posterior.
 */
final class Posteriors {
    /** The value for a posterior that was rounded to zero, since a grammar may rule out all likelier paths. */
    private static final double MIN_POSTERIOR = 1e-30;

    /**
     * By default PocketSphinx divides acoustic scores by 20 for its posteriors ({@code -ascale}), but in effect by only
     * 9.5 when it chooses the best path ({@code -bestpathlw}). Adding this share of them makes up the difference.
     */
    static final double MISSING_ACOUSTIC_SCALE = 1 / 9.5 - 1 / 20.0;

    private final WordLattice.Origin origin;
    private final Map<String, Double> sumsBySource = new HashMap<>();

    Posteriors(WordLattice.Origin origin, List<SlfLine> links) {
        this.origin = origin;
        links.forEach(link -> sumsBySource.merge(String.valueOf(link.get("S")), posterior(link), Double::sum));
    }

    /** Whether every link has a posterior, and none has a language score. */
    static boolean areTheOnlyFullScores(List<SlfLine> links) {
        return links.stream().allMatch(link -> link.get("p") != null && link.get("l") == null);
    }

    double cost(SlfLine link) {
        return Math.log(sumsBySource.getOrDefault(String.valueOf(link.get("S")), 1.0) / posterior(link));
    }

    private double posterior(SlfLine link) {
        double posterior = Numbers.real(String.valueOf(link.get("p")), "p=", origin, link.number());
        if (posterior < 0) {
            throw origin.error(link.number(), "p= is a probability and cannot be negative");
        }
        return Math.max(MIN_POSTERIOR, posterior);
    }
}
