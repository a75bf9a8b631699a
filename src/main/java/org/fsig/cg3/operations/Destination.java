package org.fsig.cg3.operations;

import java.util.List;
import org.fsig.cg3.contexts.Context;

/**
 * How a rule finds the other end of a link.
 *
 * @param first the test that finds a candidate
 * @param further that test with a distance of one, to go on from a candidate that is turned down
 * @param conditions the tests that must hold around the candidate
 * @param reversed whether the link runs from the candidate to the target
 */
public record Destination(Context first, Context further, List<Context> conditions, boolean reversed) {}
