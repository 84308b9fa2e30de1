package org.alea.laws.formula;

import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.laws.family.Lazy;
import org.alea.laws.numeric.Curve;
import org.alea.laws.numeric.DensityLaw;
import org.alea.laws.sampling.BlockSampler;
import org.alea.laws.sampling.Scratch;

/** A density on the support of its envelope. */
final class RejectionLaw implements Law {
    private static final int STEPS = 256;
    private static final int TAIL_STEPS = 24;
    private static final double ROUNDING = 1e-9;

    private final FormulaCurve density;
    private final Envelope envelope;
    private final Support support;
    private final Lazy<Law> exact;

    RejectionLaw(FormulaCurve density, Envelope envelope) {
        this.density = density;
        this.envelope = envelope;
        support = Support.continuous(envelope.candidate(0), envelope.candidate(1));
        double[] grid = IntStream.range(1 - TAIL_STEPS, STEPS + TAIL_STEPS)
                .mapToDouble(i -> i < 1
                        ? Math.scalb(1.0 / STEPS, i - 1)
                        : i < STEPS ? (double) i / STEPS : 1 - Math.scalb(1.0 / STEPS, STEPS - 1 - i))
                .map(envelope::candidate)
                .filter(x -> x > support.min() && x < support.max())
                .toArray();
        double[] values = density.at(grid);
        for (int i = 0; i < grid.length; i++) {
            // A 0/0 at one round number, as in sin(x) / x, is no candidate's fate.
            double x = Double.isNaN(values[i]) ? grid[i] + Math.max(Math.ulp(grid[i]), 1e-100) : grid[i];
            check(x, x == grid[i] ? values[i] : density.applyAsDouble(x), envelope.height(x));
        }
        exact = new Lazy<>(() -> new DensityLaw(reachable(), support.min(), support.max()));
    }

    /** The density where the proposal can fall: 0 in its gaps, but not where its tails merely underflow. */
    private Curve reachable() {
        if (!(envelope instanceof Envelope.Proposal proposal)) {
            return density;
        }
        return x -> {
            double f = density.applyAsDouble(x);
            return f != 0 && proposal.law().logDensity(x) == Double.NEGATIVE_INFINITY ? 0 : f;
        };
    }

    private static void check(double x, double f, double height) {
        if (!(f >= -1e-14 * height && f <= height * (1 + ROUNDING))) {
            throw new Mistake("the density must lie between 0 and its envelope, but at x = " + Scalar.of(x) + " it is "
                    + (f < 0 ? "negative, " : "") + Scalar.of(f) + " and the envelope is " + Scalar.of(height));
        }
    }

    @Override
    public Support support() {
        return support;
    }

    @Override
    public double density(double x) {
        return exact.get().density(x);
    }

    @Override
    public double cdf(double x) {
        return exact.get().cdf(x);
    }

    @Override
    public double survival(double x) {
        return exact.get().survival(x);
    }

    @Override
    public double quantile(double p) {
        return exact.get().quantile(p);
    }

    @Override
    public double inverseSurvival(double p) {
        return exact.get().inverseSurvival(p);
    }

    @Override
    public double mean() {
        return exact.get().mean();
    }

    @Override
    public double variance() {
        return exact.get().variance();
    }

    @Override
    public Sampler sampler(Source source) {
        return new Draws(source);
    }

    private final class Draws extends BlockSampler {
        private static final int LEAST_BATCH = 64;

        private final Sampler candidates;
        private final BlockFunction function = density.formula().onBlocks(Shape.SCALAR);
        private final Scratch points = new Scratch();
        private final Scratch heights = new Scratch();
        private final Scratch uniforms = new Scratch();
        private final double[][] y = new double[1][];
        private final double[][] f = new double[1][];

        Draws(Source source) {
            super(source);
            candidates = envelope.candidates(source);
        }

        @Override
        public double next() {
            for (long tried = 1; ; tried++) {
                double candidate = envelope.candidate(source.uniform());
                if (keeps(candidate, density.applyAsDouble(candidate), source.uniform())) {
                    source.countTries(tried, 1);
                    return candidate;
                }
            }
        }

        @Override
        protected void fillBlock(double[] out, int count) {
            long tried = 0;
            for (int kept = 0; kept < count; ) {
                int batch = Math.max(LEAST_BATCH, count - kept);
                y[0] = points.doubles(batch);
                f[0] = heights.doubles(batch);
                double[] u = uniforms.doubles(batch);
                candidates.fill(y[0], batch);
                source.uniforms(u, batch);
                function.apply(y, f, batch);
                for (int i = 0; i < batch && kept < count; i++, tried++) {
                    out[kept] = y[0][i];
                    kept += keeps(y[0][i], f[0][i], u[i]) ? 1 : 0;
                }
            }
            source.countTries(tried, count);
        }

        private boolean keeps(double candidate, double value, double u) {
            double height = envelope.height(candidate);
            check(candidate, value, height);
            return source.judge(candidate, u * height <= value);
        }
    }
}
