package org.alea.fitting.fit;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.alea.api.Mistake;
import org.jspecify.annotations.Nullable;

/** The maximum-likelihood estimates that have a formula, for data that are neither truncated nor censored. */
final class ClosedForms {
    private ClosedForms() {}

    /** Null where there is no formula. The caller checks that the law holds the data. */
    static double @Nullable [] estimate(PinnedFamily family, Sample sample) {
        if (family.unknowns().isEmpty()) {
            return new double[0];
        }
        Map<String, Double> all = family.isBuiltIn() && !sample.isCut() ? formulas(family, sample.exact()) : Map.of();
        return all.keySet().containsAll(family.free())
                ? family.free().stream()
                        .mapToDouble(name -> all.getOrDefault(name, Double.NaN))
                        .toArray()
                : null;
    }

    private static Map<String, Double> formulas(PinnedFamily family, Tally data) {
        double mean = data.mean(x -> x);
        return switch (family.name()) {
            case "Normal" -> normal(family, data, "mean", "sd", x -> x);
            case "LogNormal" -> normal(family, data, "meanlog", "sdlog", StrictMath::log);
            case "Exponential" -> Map.of("rate", 1 / mean);
            case "Poisson" -> Map.of("lambda", mean);
            case "Geometric" -> Map.of("prob", 1 / mean);
            case "Geometric0" -> Map.of("prob", 1 / (1 + mean));
            case "Bernoulli" -> Map.of("prob", mean);
            case "Binomial" -> Map.of("prob", mean / family.pinnedOr("size", Double.NaN));
            case "Rayleigh" -> Map.of("scale", Math.sqrt(data.mean(x -> x * x) / 2));
            case "DiscreteUniform" -> Map.of("min", data.min(), "max", data.max());
            case "Uniform" -> {
                spread(Math.abs(family.pinnedOr("max", data.max()) - family.pinnedOr("min", data.min()))
                        + (data.max() - data.min()));
                yield Map.of("min", data.min(), "max", data.max());
            }
            case "Pareto1" -> {
                double min = family.pinnedOr("min", data.min());
                yield Map.of("min", min, "shape", 1 / data.mean(x -> StrictMath.log(x / min)));
            }
            case "Laplace" -> {
                double location = family.pinnedOr("location", data.quantile(0.5));
                yield Map.of("location", location, "scale", data.mean(x -> Math.abs(x - location)));
            }
            case "InverseGaussian" -> {
                double centre = family.pinnedOr("mean", mean);
                yield Map.of("mean", centre, "shape", 1 / data.mean(x -> (x / centre - 1) * (x / centre - 1) / x));
            }
            default -> Map.of();
        };
    }

    private static Map<String, Double> normal(
            PinnedFamily family, Tally data, String mean, String sd, DoubleUnaryOperator scale) {
        double centre = family.pinnedOr(mean, data.size() == 1 ? scale.applyAsDouble(data.min()) : data.mean(scale));
        double variance = data.mean(x -> (scale.applyAsDouble(x) - centre) * (scale.applyAsDouble(x) - centre));
        return Map.of(mean, centre, sd, spread(family.pinnedOr(sd, Math.sqrt(variance))));
    }

    private static double spread(double width) {
        if (width == 0) {
            throw new Mistake("the values are all the same, so the law would have no spread");
        }
        return width;
    }
}
