package org.fsig.cg3.limits;

/** A rule has gone past one of the engine's limits. The engine adds the rule's name, warns, and carries on. */
public final class RunawayException extends RuntimeException {
    /** Creates the exception with a message that completes "rule X ...". */
    public RunawayException(String message) {
        super(message, null, false, false);
    }

    /** Throws if a rule has made more of something than the limit allows. */
    public static void check(int count, int limit, String what) {
        if (count > limit) {
            throw new RunawayException("makes more than " + limit + " " + what);
        }
    }
}
