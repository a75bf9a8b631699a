package org.fsig.cfg.comparison;

import java.util.OptionalLong;
import org.fsig.cfg.approximation.Method;

/**
 * What one method came to. A figure is missing if the work for it outgrew the budget.
 *
 * @param seconds the time to build the minimal automaton, or to give up
 * @param accepted how many of the sentences
 */
public record Measurement(
        String method,
        Method.Direction direction,
        OptionalLong compactSize,
        OptionalLong states,
        OptionalLong arcs,
        double seconds,
        OptionalLong accepted) {}
