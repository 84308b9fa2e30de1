package org.alea.fitting.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.api.Range;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.api.value.Scalar;

/** Finds where to begin a search, on a coarse grid of values that are plain numbers or are at the data's scale. */
final class Starts {
    private static final int MOST_POINTS = 4000;
    private static final int QUANTILES = 12;

    private final PinnedFamily family;
    private final Sample sketch;
    private final List<double[]> grid = new ArrayList<>();

    Starts(PinnedFamily family, Sample sample) {
        this.family = family;
        this.sketch = sample.thinned(QUANTILES);
        List<double[]> axes = family.unknowns().stream()
                .map(each -> candidates(each.range(), sketch.exact()))
                .toList();
        double size = axes.stream().mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b);
        Random random = new Random(1);
        for (int point = 0; point < Math.min(size, MOST_POINTS); point++) {
            double[] theta = new double[axes.size()];
            int rest = point;
            for (int i = 0; i < theta.length; i++) {
                double[] axis = axes.get(i);
                theta[i] = axis[size > MOST_POINTS ? random.nextInt(axis.length) : rest % axis.length];
                rest /= axis.length;
            }
            grid.add(theta);
        }
    }

    /** No shape is exactly 1, where a density at the end of the support is finite by accident. */
    private static double[] candidates(Range range, Tally data) {
        double centre = data.quantile(0.5);
        double spread = data.spread();
        double peaked = 2 * (centre / spread) * (centre / spread);
        if (range.isWhole()) {
            return DoubleStream.of(1, 2, 5, 30, range.min(), data.min(), data.max(), 2 * data.max(), peaked)
                    .map(Math::rint)
                    .filter(range::contains)
                    .distinct()
                    .toArray();
        }
        Axis axis = Axis.of(range);
        double below =
                data.min() > 0 ? Math.max(0.9 * data.min(), data.min() - 0.1 * spread) : data.min() - 0.1 * spread;
        DoubleStream scaled = DoubleStream.of(centre, spread, 1 / centre, 1 / spread, below, data.max() + 0.1 * spread);
        DoubleStream plain = axis.isLinear()
                ? DoubleStream.of(0, -0.2, 0.4, 1.1, 3, StrictMath.log(centre))
                : DoubleStream.concat(
                        DoubleStream.of(-1.2, 0.1, 1.2, 3).map(axis::value), DoubleStream.of(peaked, spread / centre));
        return DoubleStream.concat(plain, scaled)
                .filter(x -> range.contains(x) && Double.isFinite(axis.coordinate(x)))
                .distinct()
                .toArray();
    }

    /** The points that make a dozen quantiles of the data, and the extremes, likeliest. Never empty. */
    List<double[]> likeliest(int count) {
        List<double[]> best = best(theta -> family.cost(theta, sketch), count);
        if (best.isEmpty()) {
            throw obstacle();
        }
        return best;
    }

    /** The points of least cost, among those where it is finite. */
    List<double[]> best(ToDoubleFunction<double[]> cost, int count) {
        double[] costs = grid.stream().mapToDouble(cost).toArray();
        return IntStream.range(0, costs.length)
                .filter(i -> Double.isFinite(costs[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> costs[i]))
                .limit(count)
                .map(grid::get)
                .toList();
    }

    /** Whether the family's laws are discrete. */
    boolean isDiscrete() {
        return family.law(member()).support().isDiscrete();
    }

    private double[] member() {
        for (double[] theta : grid) {
            if (family.figure(theta, law -> 0) == 0) {
                return theta;
            }
        }
        if (grid.isEmpty()) {
            throw new Mistake("no starting values were found; pin a parameter");
        }
        return grid.get(0);
    }

    private Mistake obstacle() {
        List<double[]> nearest = best(theta -> family.figure(theta, law -> sketch.outside(law).length), 1);
        Law law = family.law(nearest.isEmpty() ? member() : nearest.get(0));
        double[] outside = sketch.outside(law);
        if (outside.length == 0) {
            return new Mistake("no law of the family was found that reaches the deductible; pin a parameter");
        }
        double x = outside[0];
        Support support = law.support();
        String reason = support.kind() == Support.Kind.WHOLE && x != Math.rint(x)
                ? "which is not a whole number"
                : x < support.min()
                        ? "which is below its least value, " + Scalar.of(support.min())
                        : x > support.max()
                                ? "which is above its greatest value, " + Scalar.of(support.max())
                                : support.isDiscrete()
                                        ? "which has no probability"
                                        : "where its density is 0 or infinite";
        return new Mistake("it cannot hold the value " + Scalar.of(x) + ", " + reason);
    }
}
