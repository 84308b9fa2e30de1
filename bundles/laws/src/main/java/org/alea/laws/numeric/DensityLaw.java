package org.alea.laws.numeric;

import java.util.List;
import java.util.stream.DoubleStream;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.api.value.Scalar;
import org.alea.laws.family.Lazy;

/** The law whose density is proportional to a function. Making one integrates it, and refuses what is no density. */
public final class DensityLaw implements Law {
    /** How far from 1 a density may integrate, which allows for a constant that is written with seven digits. */
    public static final double NEAR_ONE = 1e-6;

    private final Survey density;
    private final List<Piece> pieces;
    private final double[] below;
    private final double[] above;
    private final double total;
    private final Support support;
    private final Lazy<Inverse> inverse = new Lazy<>(this::invert);
    private final Lazy<Double> mean = new Lazy<>(() -> expectation().mean());

    public DensityLaw(Curve function, double min, double max) {
        density = new Survey(function, min, max);
        pieces = Partition.of(density, min, max).stream()
                .filter(piece -> piece.mass() > 0)
                .toList();
        int count = pieces.size();
        below = new double[count + 1];
        above = new double[count + 1];
        for (int i = 0; i < count; i++) {
            below[i + 1] = below[i] + pieces.get(i).mass();
            above[count - 1 - i] = above[count - i] + pieces.get(count - 1 - i).mass();
        }
        total = below[count];
        support = Support.continuous(
                end(pieces.get(0), pieces.get(0).low(), min),
                end(pieces.get(count - 1), pieces.get(count - 1).high(), max));
    }

    /** The law with exactly this density. */
    public static DensityLaw normalised(Curve density, double min, double max) {
        DensityLaw law = new DensityLaw(density, min, max);
        if (!(Math.abs(law.integral() - 1) <= NEAR_ONE)) {
            throw new Mistake("the density must integrate to 1, but integrates to " + Scalar.of(law.integral())
                    + " from " + Scalar.of(min) + " to " + Scalar.of(max)
                    + "; mend its constant or the support, or give a cdf if it has a narrow peak far from 0");
        }
        return law;
    }

    /** The integral of the function as it was given. */
    public double integral() {
        return density.unscaled(total);
    }

    @Override
    public Support support() {
        return support;
    }

    @Override
    public double density(double x) {
        if (x < support.min() || x > support.max() || Double.isInfinite(x)) {
            return 0;
        }
        boolean pole = pieces.get(find(x)) instanceof Piece.Power power && power.power() > 0 && x == power.origin();
        return pole ? Double.POSITIVE_INFINITY : density.applyAsDouble(x) / total;
    }

    @Override
    public double cdf(double x) {
        int i = find(x);
        Piece piece = pieces.get(i);
        return (x <= piece.low() ? below[i] : x >= piece.high() ? below[i + 1] : below[i] + piece.below(x)) / total;
    }

    @Override
    public double survival(double x) {
        int i = find(x);
        Piece piece = pieces.get(i);
        return (x <= piece.low() ? above[i] : x >= piece.high() ? above[i + 1] : above[i + 1] + piece.above(x))
                / above[0];
    }

    @Override
    public double quantile(double p) {
        if (p > 0.5) {
            return inverseSurvival(1 - p);
        }
        return p <= 0 ? support.min() : Doubles.least(support.min(), support.max(), x -> cdf(x) >= p);
    }

    @Override
    public double inverseSurvival(double p) {
        if (p > 0.5) {
            return quantile(1 - p);
        }
        return p <= 0 ? support.max() : Doubles.least(support.min(), support.max(), x -> survival(x) <= p);
    }

    @Override
    public double mean() {
        return mean.get();
    }

    @Override
    public double variance() {
        return expectation().variance(mean());
    }

    @Override
    public Sampler sampler(Source source) {
        return inverse.get().sampler(source);
    }

    /** Where the mass ends, unless the density only underflows there. */
    private double end(Piece outermost, double edge, double bound) {
        boolean fades = outermost.mass() < 1e-100 * total && Math.abs(edge) > 1e-50;
        return fades ? bound : edge;
    }

    /** Moments do not rest on a tail that is itself extrapolated. */
    private Expectation expectation() {
        double floor = Expectation.Trust.FULL.floor();
        for (Piece piece : List.of(pieces.get(0), pieces.get(pieces.size() - 1))) {
            if (piece instanceof Piece.Power power && power.power() < 0) {
                floor = Math.max(floor, Math.min(1e-20, piece.mass() / total));
            }
        }
        return new Expectation(this, new Expectation.Trust(floor, 0));
    }

    /** The last piece that starts at or below x, else the first. */
    private int find(double x) {
        int low = 0;
        int high = pieces.size();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (pieces.get(middle).low() <= x) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private Inverse invert() {
        DoubleStream.Builder edges = DoubleStream.builder().add(pieces.get(0).low());
        for (int i = 1; i < pieces.size(); i++) {
            if (pieces.get(i - 1).high() < pieces.get(i).low()) {
                edges.add(pieces.get(i - 1).high()).add(pieces.get(i).low());
            }
        }
        return new Inverse(
                this::cdf,
                this::quantile,
                edges.add(pieces.get(pieces.size() - 1).high()).build().toArray());
    }
}
