package org.alea.kernels;

import java.lang.invoke.MethodHandle;
import java.util.concurrent.locks.LockSupport;

/**
 * Warms a kernel's vector twin in the background, and adopts it once it outruns the plain one. Where it never does (no
 * optimising compiler, or a processor whose vectors the JIT cannot use) the kernel stays plain.
 */
final class Trial implements Runnable {
    /** With the calls in each, several times what HotSpot needs to hand a method to its optimising compiler. */
    private static final int RACES = 50;

    private static final int CALLS_IN_A_RACE = 150;

    /** Pause n is n^2 times this. It leaves the processor to the compiler, and ends a vain trial in about 20 s. */
    private static final long PAUSE_NANOS = 500_000;

    private final Kernel kernel;

    private Trial(Kernel kernel) {
        this.kernel = kernel;
    }

    static void request(Kernel kernel) {
        Thread thread = new Thread(new Trial(kernel), "alea-vector-trial");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        try {
            Twins twins = Twins.of(kernel);
            MethodHandle vector = twins.vector();
            if (outruns(vector, twins.plain(), twins.sample().toArray())) {
                kernel.use(vector);
            }
        } catch (LinkageError unwired) {
            // The framework does not offer the module to this bundle, or this JDK has changed the incubating API.
            kernel.use(null);
        } catch (Throwable thrown) {
            throw Kernel.unchecked(thrown);
        }
    }

    private static boolean outruns(MethodHandle vector, MethodHandle plain, Object[] sample) throws Throwable {
        for (int race = 1; race <= RACES; race++) {
            if (bestNanos(vector, sample) < bestNanos(plain, sample)) {
                return true;
            }
            LockSupport.parkNanos(PAUSE_NANOS * race * race);
        }
        return false;
    }

    private static long bestNanos(MethodHandle twin, Object[] sample) throws Throwable {
        long best = Long.MAX_VALUE;
        for (int call = 0; call < CALLS_IN_A_RACE; call++) {
            long start = System.nanoTime();
            twin.invokeWithArguments(sample);
            best = Math.min(best, System.nanoTime() - start);
        }
        return best;
    }
}
