package org.fsig.benchmarks;

import java.lang.management.ManagementFactory;

/** Times work by the processor time of the calling thread, which other programs disturb least. */
final class Clock {
    private Clock() {}

    static double seconds(Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }
}
