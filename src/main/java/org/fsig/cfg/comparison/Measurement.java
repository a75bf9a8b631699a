package org.fsig.cfg.comparison;

import java.util.OptionalLong;
import org.fsig.cfg.approximation.Method;

/**
 * The figures for one method. A figure is missing if the work for it outgrew the budget.
 *
 * @param seconds the time to build the minimal automaton, or to give up
 * @param accepted the number of sentences that the automaton accepts
 */
public record Measurement(
        String method,
        Method.Direction direction,
        OptionalLong compactSize,
        OptionalLong states,
        OptionalLong arcs,
        double seconds,
        OptionalLong accepted) {}
