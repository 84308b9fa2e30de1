package org.alea.fitting.gof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.engine.Engine;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;
import org.alea.api.value.BlockFunction;
import org.alea.contracts.GuardedSource;
import org.alea.contracts.Progress;

/** The parametric bootstrap: draws samples from the fitted law, fits each anew, and counts those as far off as the data. */
final class Refits {
    /** Statistics of counts tie often, and rounding must not decide a tie. */
    private static final double TIE = 1 - 1e-9;

    /** All threads together hold about this many values at most. */
    private static final int MOST_VALUES_HELD = 20_000_000;

    private final Comparison data;
    private final Law law;
    private final int n;
    private final Function<double[], Law> refit;

    /** For {@code n} values from {@code law}. A {@code refit} that finds no law throws a {@code Mistake}. */
    Refits(Comparison data, Law law, int n, Function<double[], Law> refit) {
        this.data = data;
        this.law = law;
        this.n = n;
        this.refit = refit;
    }

    /** Fewer samples where each is slow to fit. It never depends on the clock, so that a seed means one answer. */
    static int defaultSamples(int n, int free) {
        long work = (long) n * free * free;
        return work <= 10_000 ? 999 : work <= 200_000 ? 199 : 99;
    }

    Tally run(int samples, Engine engine, BigInteger seed, int threads, Consumer<Progress> progress) {
        long began = System.nanoTime();
        Optional<Source> sequence =
                engine.splits() ? Optional.empty() : Optional.of(new GuardedSource(engine.start(seed, 0), true));
        int crew = engine.splits() ? Math.max(1, Math.min(threads, MOST_VALUES_HELD / n)) : 1;
        ExecutorService pool = Executors.newFixedThreadPool(crew, Refits::daemon);
        try {
            List<Future<Optional<double[]>>> pending = new ArrayList<>();
            for (int i = 0; i < samples; i++) {
                int substream = i;
                pending.add(pool.submit(() ->
                        replicate(sequence.orElseGet(() -> new GuardedSource(engine.start(seed, substream), false)))));
            }
            Tally tally = new Tally(data.observed());
            for (int i = 0; i < samples; i++) {
                tally.add(await(pending.get(i)));
                progress.accept(new Progress(i + 1, samples, (System.nanoTime() - began) / 1e9, List.of()));
            }
            return tally;
        } finally {
            pool.shutdownNow();
        }
    }

    private Optional<double[]> replicate(Source source) {
        double[] sample = new double[n];
        double[] block = new double[BlockFunction.MAX_ROWS];
        Sampler sampler = law.sampler(source);
        for (int done = 0; done < n; done += block.length) {
            int count = Math.min(block.length, n - done);
            sampler.fill(block, count);
            System.arraycopy(block, 0, sample, done, count);
        }
        Arrays.sort(sample);
        try {
            return Optional.of(data.statistics(sample, refit.apply(sample)));
        } catch (Mistake noFit) {
            return Optional.empty();
        }
    }

    private static <T> T await(Future<T> future) {
        try {
            Cancelled.check();
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Cancelled();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "alea-bootstrap");
        thread.setDaemon(true);
        return thread;
    }

    /** For each test, how many samples were at least as far from their own fit as the data are from theirs. */
    static final class Tally {
        private final double[] observed;
        private final int[] hits = new int[Comparison.TESTS];
        private int refitted;

        private Tally(double[] observed) {
            this.observed = observed;
        }

        private void add(Optional<double[]> replicate) {
            replicate.ifPresent(statistics -> {
                refitted++;
                for (int test = 0; test < hits.length; test++) {
                    hits[test] += statistics[test] < observed[test] * TIE ? 0 : 1;
                }
            });
        }

        int refitted() {
            return refitted;
        }

        double[] p() {
            return Arrays.stream(hits)
                    .mapToDouble(count -> (1.0 + count) / (1.0 + refitted))
                    .toArray();
        }
    }
}
