package org.fsig.automata;

/** How the costs of alternative paths combine. A cost is a negative natural logarithm, and adds up along a path. */
public enum Semiring {
    /** The cheapest path counts. */
    TROPICAL,

    /** The probabilities of all paths add up. */
    LOG;

    /** The cost that stands for the absence of a path. */
    public static final double NO_PATH = Double.POSITIVE_INFINITY;

    /** A sum over a cycle has converged once it changes by less than this tolerance. */
    public static final double CONVERGED = 1e-12;

    public double plus(double first, double second) {
        double min = Math.min(first, second);
        if (this == TROPICAL || first == NO_PATH || second == NO_PATH) {
            return min;
        }
        return min - Math.log1p(Math.exp(-Math.abs(first - second)));
    }
}
