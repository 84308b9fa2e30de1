package org.alea.fitting.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.law.Law;
import org.alea.api.law.Support;

/** The method of moments: as many are matched as there are free parameters. The data's moments have the divisor n. */
final class Moments {
    private static final List<String> NAMES = List.of("mean", "variance", "skewness", "kurtosis");
    private static final int MOST_ATOMS = 20_000;
    private static final double SPACING = 0.125;
    private static final int NODES = 44;

    private final PinnedFamily family;
    private final int count;

    /** The mean, the variance, and then standardised moments. */
    private final double[] wanted = new double[NAMES.size()];

    private final double unit;

    private Moments(PinnedFamily family, Tally data) {
        this.family = family;
        this.count = family.unknowns().size();
        wanted[0] = data.mean(x -> x);
        wanted[1] = data.mean(x -> (x - wanted[0]) * (x - wanted[0]));
        unit = data.size() > 1 ? Math.sqrt(wanted[1]) : data.spread();
        for (int i = 2; i < count; i++) {
            int power = i + 1;
            wanted[i] = data.mean(x -> StrictMath.pow((x - wanted[0]) / unit, power));
        }
    }

    static Peak match(PinnedFamily family, Sample sample) {
        if (family.unknowns().size() > NAMES.size()) {
            throw new Mistake("moments can settle four parameters at most; pin some");
        }
        for (Parameter parameter : family.unknowns()) {
            if (parameter.range().isWhole()) {
                throw new Mistake(
                        "moments cannot settle the whole number " + parameter.name() + "; pin it, or fit by mle");
            }
        }
        double[] theta = new Moments(family, sample.exact()).solve(new Starts(family, sample));
        return new Peak(theta, family.cost(theta, sample), Peak.Kind.SMOOTH, "");
    }

    private double[] solve(Starts grid) {
        List<double[]> starts = new ArrayList<>(grid.likeliest(2));
        starts.addAll(grid.best(theta -> misfit(theta, Math.min(count, 2)), count > 2 ? 8 : 4));
        for (double[] start : starts) {
            Slice slice = new Slice(family, theta -> misfit(theta, count), start, Set.of());
            double[] theta = NelderMead.minimise(slice, 0.1, 1e-28, count > 2 ? 4 : 6);
            if (misfit(theta, count) < 1e-15) {
                return theta;
            }
        }
        throw new Mistake("the moment equations have no solution: no law of the family was found with the data's "
                + String.join(" and ", NAMES.subList(0, count)));
    }

    private double misfit(double[] theta, int moments) {
        return family.figure(theta, law -> {
            double sum = 0;
            for (int i = 0; i < moments && Double.isFinite(sum); i++) {
                double gap = switch (i) {
                    case 0 -> tamed((law.mean() - wanted[0]) / unit);
                    case 1 -> StrictMath.log(law.variance() / wanted[1]) / 2;
                    default -> tamed(standardised(law, i + 1)) - tamed(wanted[i]);
                };
                sum += gap * gap;
            }
            return sum;
        });
    }

    private static double tamed(double x) {
        return Math.copySign(StrictMath.log1p(Math.abs(x)), x);
    }

    /** By summing masses, or by the tanh-sinh rule over the quantiles; NaN where the tail does not die out. */
    private static double standardised(Law law, int power) {
        double mean = law.mean();
        double sd = Math.sqrt(law.variance());
        DoubleUnaryOperator term = x -> StrictMath.pow((x - mean) / sd, power);
        double sum = 0;
        if (law.support().kind() == Support.Kind.WHOLE) {
            double first = Math.max(law.support().min(), Math.floor(mean - 100 * sd));
            double atoms = Math.min(law.support().max(), mean + 100 * sd) - first + 1;
            for (int i = 0; i < atoms && atoms < MOST_ATOMS; i++) {
                sum += law.mass(first + i) * term.applyAsDouble(first + i);
            }
            return atoms < MOST_ATOMS ? sum : Double.NaN;
        }
        for (int i = 0; i <= NODES; i++) {
            double p = 1 / (1 + StrictMath.exp(Math.PI * StrictMath.sinh(i * SPACING)));
            double weight = SPACING * Math.PI * StrictMath.cosh(i * SPACING) * p * (1 - p) / (i == 0 ? 2 : 1);
            double low = weight * term.applyAsDouble(law.quantile(p));
            double high = weight * term.applyAsDouble(law.inverseSurvival(p));
            sum += low + high;
            if (p < 1e-9 && Math.abs(low) + Math.abs(high) < 1e-11) {
                return sum;
            }
        }
        return Double.NaN;
    }
}
