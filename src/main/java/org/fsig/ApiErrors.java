package org.fsig;

import java.util.function.Supplier;
import org.fsig.automata.BudgetException;
import org.fsig.base.InputException;
import org.fsig.base.LimitException;
import org.fsig.run.files.OverwriteException;

/** Keeps the exceptions of other packages from reaching a caller, who cannot name them. */
final class ApiErrors {
    private ApiErrors() {}

    static <T> T call(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | OverwriteException e) {
            throw new BadInputException(e);
        } catch (BudgetException | LimitException e) {
            throw new LimitReachedException(e);
        } catch (StackOverflowError e) {
            throw new LimitReachedException(new LimitException("the input is nested too deeply"));
        }
    }

    static void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    static float requireMargin(double margin) {
        if (!(margin >= 0 && Float.isFinite((float) margin))) {
            throw new IllegalArgumentException("the margin is " + margin + ", and must be a number from 0 up");
        }
        return (float) margin;
    }

    static void requireAtLeast(long min, long value, String name) {
        if (value < min) {
            throw new IllegalArgumentException("the " + name + " is " + value + ", and must be at least " + min);
        }
    }
}
