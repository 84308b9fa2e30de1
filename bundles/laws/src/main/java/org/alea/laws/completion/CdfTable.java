package org.alea.laws.completion;

import org.alea.api.Cancelled;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;
import org.alea.laws.numeric.Inverse;

/**
 * Inversion for a law on whole numbers: its cdf over the bulk, searched from a guide table (Chen and Asau, 1974).
 * Nothing is cut off, since a uniform outside the bulk goes to the law's quantile.
 */
final class CdfTable {
    private static final int MAX_SIZE = 1 << 20;

    /** How far the table follows a long tail past the point that leaves 1e-3 of it. */
    private static final int MARGIN = 1 << 12;

    /** A cdf of exactly 1/2 may be computed just below. */
    private static final double TIE = 1 - 0x1p-47;

    private final Law law;
    private final double origin;

    /** From the number before the first, and then 2, which ends every search. */
    private final double[] cdf;

    private final int[] guide;

    CdfTable(Law law) {
        this.law = law;
        double first = Math.max(law.quantile(1e-7), law.quantile(1e-3) - MARGIN);
        double last = Math.min(law.quantile(1 - 1e-7), law.quantile(1 - 1e-3) + MARGIN);
        origin = Math.max(first, law.quantile(0.5) - (MAX_SIZE >> 1)) - 1;
        int size = Math.abs(origin) < 0x1p52 ? (int) Math.min(last - origin, MAX_SIZE) : 0;
        cdf = new double[size + 2];
        for (int i = 0; i <= size; i++) {
            Cancelled.check();
            cdf[i] = law.cdf(origin + i);
            if (i > 0 && !(cdf[i] >= cdf[i - 1] - 1e-12)) {
                throw Inverse.decreasing(origin + i - 1, cdf[i - 1], origin + i, cdf[i]);
            }
        }
        cdf[size + 1] = 2;
        guide = new int[Math.max(1 << 12, 2 * Integer.highestOneBit(size))];
        for (int slice = 0, at = 0; slice < guide.length; slice++) {
            while (cdf[at] * guide.length < slice) {
                at++;
            }
            guide[slice] = at;
        }
    }

    Sampler sampler(Source source) {
        return (out, count) -> {
            source.uniforms(out, count);
            for (int i = 0; i < count; i++) {
                double target = out[i] * TIE;
                int at = guide[(int) (target * guide.length)];
                while (cdf[at] < target) {
                    at++;
                }
                out[i] = at == 0 || at == cdf.length - 1 ? law.quantile(out[i]) : origin + at;
            }
        };
    }
}
