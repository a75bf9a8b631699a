package org.fsig.cg3;

import java.util.function.Consumer;

/**
 * How a grammar is run on a stream, besides its {@linkplain Cg3Grammar#flags flags}.
 *
 * @param apertium whether to behave as {@code cg-proc} does, and not as {@code vislcg3}
 * @param warnings takes complete messages, from any thread
 */
public record Cg3Options(boolean apertium, Consumer<String> warnings) {}
