package org.alea.kernels;

import java.lang.invoke.MethodHandle;
import java.util.List;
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

    private static boolean loaded;

    private final Kernel kernel;

    private Trial(Kernel kernel) {
        this.kernel = kernel;
    }

    static void request(Kernel kernel) {
        Thread thread = new Thread(new Trial(kernel), "alea-vector-trial");
        thread.setDaemon(true);
        thread.start();
    }

    /** Adopts the vector twin untried, if it can be loaded. */
    static void skip(Kernel kernel) {
        try {
            kernel.use(Twins.of(kernel).vector());
        } catch (LinkageError absent) {
            kernel.use(null);
        }
    }

    @Override
    public void run() {
        try {
            loadAll();
            Twins twins = Twins.of(kernel);
            MethodHandle vector = twins.vector();
            if (outruns(vector, twins.plain(), twins.samples())) {
                kernel.use(vector);
            }
        } catch (LinkageError absent) {
            // The module is absent, or has changed. Only loading tells: the launcher adds it outside the boot layer.
            kernel.use(null);
        } catch (Throwable thrown) {
            throw Kernel.unchecked(thrown);
        }
    }

    /** A class of the Vector API that was loaded later would undo the compiled code of twins already in use. */
    private static synchronized void loadAll() throws Throwable {
        if (!loaded) {
            for (Kernel each : Kernel.values()) {
                Twins twins = Twins.of(each);
                twins.vector().invokeWithArguments(twins.samples().get(0));
            }
            loaded = true;
        }
    }

    /** One trial at a time, so that together they take at most one thread from the run. */
    private static synchronized boolean outruns(MethodHandle vector, MethodHandle plain, List<List<Object>> samples)
            throws Throwable {
        // A rare value would undo the compiled code of the plain twin, which the run is using.
        List<List<Object>> usual = samples.subList(samples.size() - 1, samples.size());
        for (int race = 1; race <= RACES; race++) {
            if (bestNanos(vector, samples) < bestNanos(plain, usual)) {
                return true;
            }
            LockSupport.parkNanos(PAUSE_NANOS * race * race);
        }
        return false;
    }

    private static long bestNanos(MethodHandle twin, List<List<Object>> samples) throws Throwable {
        long best = Long.MAX_VALUE;
        for (int call = 0; call < CALLS_IN_A_RACE; call++) {
            long start = System.nanoTime();
            twin.invokeWithArguments(samples.get(call % samples.size()));
            best = Math.min(best, System.nanoTime() - start);
        }
        return best;
    }
}
