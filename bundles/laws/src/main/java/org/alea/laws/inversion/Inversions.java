package org.alea.laws.inversion;

import java.util.Arrays;
import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Support;
import org.alea.api.value.BlockFunction;
import org.alea.contracts.Inversion;
import org.alea.kernels.Arithmetic;
import org.alea.kernels.Log;
import org.alea.laws.numeric.Inverse;
import org.alea.laws.special.NormalQuantiles;

/** Picks the quick form of a law's quantile. */
public final class Inversions {
    /** A long path has a sampler for each step, and these share one set of working columns, which stays in the cache. */
    private static final ThreadLocal<NormalQuantiles> NORMAL = ThreadLocal.withInitial(NormalQuantiles::new);

    private static final ThreadLocal<double[]> LOGS = ThreadLocal.withInitial(() -> new double[BlockFunction.MAX_ROWS]);

    private Inversions() {}

    /** For a law that has a quantile. */
    public static Inversion of(Law law) {
        Support support = law.support();
        if (support.min() == support.max()) {
            return (values, count) -> Arrays.fill(values, 0, count, support.min());
        }
        try {
            return support.isDiscrete() ? Steps.of(law) : polynomials(law);
        } catch (Mistake noTable) {
            // The cdf is missing or too uneven. A fault in the quantile shows again when it is used.
            return Inversion.exact(law);
        }
    }

    /** Replaces probabilities by standard normal quantiles. */
    public static void normal(double[] values, int count) {
        NORMAL.get().invert(values, count);
    }

    /** Replaces probabilities by standard exponential quantiles. What rounding takes from 1 - u is put back. */
    public static void exponential(double[] values, int count) {
        double[] logs = LOGS.get();
        Arithmetic.subtract(1, values, logs, count);
        Log.of(logs, logs, count);
        for (int i = 0; i < count; i++) {
            // The loss matters only where 1 - u is near 1, so it need not be divided by that.
            values[i] = (values[i] - (1 - (1 - values[i]))) - logs[i];
        }
    }

    /** Standard normals, one for each of {@code width} uniforms. */
    public static RowSampler normals(RowSampler uniforms, int width) {
        return (rows, out, count) -> {
            uniforms.fill(rows, out, count);
            for (int k = 0; k < width; k++) {
                normal(out[k], count);
            }
        };
    }

    private static Inversion polynomials(Law law) {
        Inverse inverse = new Inverse(
                law::cdf,
                law::quantile,
                law.support().min(),
                law.quantile(0.5),
                law.support().max());
        return (values, count) -> {
            for (int i = 0; i < count; i++) {
                values[i] = inverse.at(values[i]);
            }
        };
    }
}
