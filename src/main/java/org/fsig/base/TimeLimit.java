package org.fsig.base;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Runs the tasks of a server on threads of its own, and gives up each that takes too long. Budgets bound each piece of
 * work, but someone who waits for an answer needs a bound on their sum.
 */
public final class TimeLimit implements AutoCloseable {
    private static final int THREADS = 4;

    private final Duration limit;
    private final ExecutorService workers = Executors.newFixedThreadPool(THREADS, Worker::new);

    public TimeLimit(Duration limit) {
        this.limit = limit;
    }

    /** Returns the task's result, or throws what it throws. It throws {@link LimitException} when the time is up. */
    public <T> T run(Supplier<T> task) {
        Future<T> result = workers.submit(task::get);
        try {
            return result.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new LimitException("this took more than " + limit.toSeconds() + " s, and was given up");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError || e.getCause() instanceof StackOverflowError) {
                throw new LimitException("this is too large, or is nested too deeply");
            }
            throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e.getCause());
        } finally {
            result.cancel(true);
        }
    }

    /** Ends the current task if it has been given up. On any other thread this does nothing. */
    public static void check() {
        if (Thread.currentThread() instanceof Worker worker && worker.isInterrupted()) {
            throw new CancellationException();
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(work, "fsig worker");
            setDaemon(true);
        }
    }
}
