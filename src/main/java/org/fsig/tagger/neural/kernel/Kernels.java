package org.fsig.tagger.neural.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Chooses the kernel. The vector kernel needs the module {@code jdk.incubator.vector}, by either of two Java options.
 * {@code --add-modules} is the official one, and makes Java print a warning. With {@code --add-exports
 * java.base/jdk.internal.module=ALL-UNNAMED}, which the launchers give, this class loads the module itself. If that
 * fails for any reason, the plain kernel is used.
 */
public final class Kernels {
    public static final Kernel PLAIN = new PlainKernel();

    private static final String MODULE = "jdk.incubator.vector";

    /** Loading and compiling the vector kernel takes about as long as it saves on this many words. */
    private static final long WORDS_BEFORE_SWITCH = 25_000;

    private static final int WARM_UP_ROUNDS = 400;
    private static final int CALLS_OF_A_ROUND = 500;
    private static final long PAUSE_NANOS = 5_000_000;

    private static final AtomicLong WORDS = new AtomicLong();
    private static volatile Kernel current = PLAIN;

    private Kernels() {}

    /** The vector kernel if it is available, and otherwise the plain one. */
    public static Kernel forTraining() {
        return vector().orElse(PLAIN);
    }

    /**
     * The kernel for a sentence of so many words. Vector code is very slow until the JIT has compiled it, so a run
     * starts with the plain kernel, and a long run prepares the other in the background. The output is the same.
     */
    public static Kernel forTagging(int words) {
        long before = WORDS.get() < WORDS_BEFORE_SWITCH ? WORDS.getAndAdd(words) : WORDS_BEFORE_SWITCH;
        if (before < WORDS_BEFORE_SWITCH && before + words >= WORDS_BEFORE_SWITCH) {
            var thread = new Thread(() -> vector().ifPresent(Kernels::switchOnceFaster), "fsig-kernel");
            thread.setDaemon(true);
            thread.start();
        }
        return current;
    }

    /** Empty if the module is not available, or the processor has no suitable instructions. */
    public static Optional<Kernel> vector() {
        try {
            Module module = ModuleLayer.boot().findModule(MODULE).orElse(null);
            if (module == null) {
                module = (Module) Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            Kernels.class.getModule().addReads(module);
            return Optional.of(Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError | SecurityException e) {
            return Optional.empty();
        }
    }

    /** Runs the kernel on tiny inputs until the JIT has compiled it. A JVM that never does keeps the plain kernel. */
    private static void switchOnceFaster(Kernel vector) {
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            // On such inputs the compiled vector code is about as fast as the plain, and uncompiled code far slower.
            if (time(vector) < 2 * time(PLAIN)) {
                current = vector;
                return;
            }
            // Running on while the JIT works would only take the processor from it.
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    /** The time of the fastest call, which a busy machine does not distort. */
    private static long time(Kernel kernel) {
        int size = Kernel.BEST_WIDTH;
        float[][] matrix = new float[1][size];
        // Three tiles, as in the networks that train makes, so that the compiled code has every branch.
        var rounded = new IntegerMatrix(new short[2 * Kernel.GROUP][3 * Kernel.FIXED_POINT_TILE]);
        SparseVector[] xs = {SparseVector.of(new float[Kernel.GROUP + 1]), new SparseVector(0)};
        short[][] sums = new short[xs.length][rounded.width()];
        byte[] bytes = new byte[size];
        int[] indexes = new int[2 * Kernel.GROUP];
        float[] values = new float[size];
        float[] gates = new float[3 * size];
        float[] state = new float[size];
        long fastest = Long.MAX_VALUE;
        for (int call = 0; call < CALLS_OF_A_ROUND; call++) {
            Arrays.fill(gates, 1);
            long start = System.nanoTime();
            kernel.multiply(rounded, xs, xs.length, sums);
            kernel.addScaled(state, sums[0], values, kernel.exceeding(gates, 0, 0), state);
            kernel.addBytes(bytes, 0, 1, state);
            kernel.addRows(matrix, indexes, values, Kernel.GROUP, state);
            kernel.step(gates, state, state, state);
            fastest = Math.min(fastest, System.nanoTime() - start);
        }
        return fastest;
    }
}
