package org.alea.estimators.describe;

import static java.util.OptionalDouble.empty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.alea.api.Warning;
import org.alea.contracts.Describer.Figures;
import org.alea.contracts.Describer.Quantile;

/** The figures of a sorted sample. Skewness and kurtosis are the plain moment ratios, g1 and g2. */
final class SampleFigures {
    private SampleFigures() {}

    static Figures of(double[] sorted) {
        double min = sorted[0];
        double max = sorted[sorted.length - 1];
        List<Warning> warnings = new ArrayList<>();
        Shape shape;
        if (Double.isInfinite(min) || Double.isInfinite(max)) {
            long count = Arrays.stream(sorted).filter(Double::isInfinite).count();
            shape = new Shape(min + max, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
            warnings.add(new Warning(
                    "non-finite",
                    count + (count == 1 ? " value is" : " values are") + " infinite, so there is no "
                            + (Double.isNaN(min + max) ? "mean, " : "") + "variance, sd, skewness or kurtosis"));
        } else if (min == max) {
            double spread = sorted.length == 1 ? Double.NaN : 0;
            shape = new Shape(min, spread, spread, Double.NaN, Double.NaN);
            warnings.add(new Warning(
                    "left-out",
                    sorted.length == 1
                            ? "one value has no variance, sd, skewness or kurtosis"
                            : "all the values are equal, so there is no skewness or kurtosis"));
        } else {
            shape = shape(sorted);
        }
        return new Figures(
                known(shape.mean()),
                known(shape.variance()),
                known(shape.sd()),
                min,
                max,
                known(quantile(sorted, 0.5)),
                known(shape.skewness()),
                known(shape.kurtosis()),
                Descriptions.PROBABILITIES.stream()
                        .map(p -> new Quantile(p, quantile(sorted, p)))
                        .filter(quantile -> !Double.isNaN(quantile.value()))
                        .toList(),
                warnings);
    }

    /** Definition 7 of Hyndman and Fan (1996), which R, NumPy and spreadsheets use. */
    static double quantile(double[] sorted, double p) {
        double place = p * (sorted.length - 1);
        int below = (int) place;
        return place == below ? sorted[below] : between(sorted[below], sorted[below + 1], place - below);
    }

    static double between(double low, double high, double share) {
        return share != 0.5 && Double.isFinite(high - low)
                ? low + share * (high - low)
                : (1 - share) * low + share * high;
    }

    /** Dividing by 2 to this power is exact, and keeps fourth powers from overflow and underflow. */
    static int exponent(double[] sorted) {
        return Math.getExponent(Math.max(-sorted[0], sorted[sorted.length - 1]));
    }

    static OptionalDouble known(double x) {
        return Double.isNaN(x) ? empty() : OptionalDouble.of(x);
    }

    private static Shape shape(double[] sorted) {
        int n = sorted.length;
        int exponent = exponent(sorted);
        double scale = Math.scalb(1.0, -exponent);
        Sum total = new Sum();
        for (double x : sorted) {
            total.add(x * scale);
        }
        double mean = total.value() / n;
        // The mean's own rounding matters where the values differ only in their last digits.
        Sum residue = new Sum();
        for (double x : sorted) {
            residue.add(x * scale - mean);
        }
        double offset = residue.value() / n;
        Sum squares = new Sum();
        Sum cubes = new Sum();
        Sum fourths = new Sum();
        for (double x : sorted) {
            double d = (x * scale - mean) - offset;
            squares.add(d * d);
            cubes.add(d * d * d);
            fourths.add(d * d * d * d);
        }
        double m2 = squares.value() / n;
        double variance = squares.value() / (n - 1);
        return new Shape(
                Math.max(sorted[0], Math.min(Math.scalb(mean, exponent), sorted[n - 1])),
                Math.scalb(variance, 2 * exponent),
                Math.scalb(Math.sqrt(variance), exponent),
                cubes.value() / n / (m2 * Math.sqrt(m2)),
                fourths.value() / n / (m2 * m2) - 3);
    }

    /** NaN stands for a figure that does not exist. */
    private record Shape(double mean, double variance, double sd, double skewness, double kurtosis) {}
}
