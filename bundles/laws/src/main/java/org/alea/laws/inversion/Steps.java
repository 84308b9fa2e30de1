package org.alea.laws.inversion;

import java.util.stream.DoubleStream;
import org.alea.api.Cancelled;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.contracts.Inversion;

/** A discrete law's cdf, searched from a guide table (Chen and Asau, 1974). The law itself answers beyond its ends. */
final class Steps implements Inversion {
    private static final double TAIL = 1e-9;
    private static final int MAX_STEPS = 1 << 16;
    /** How far past a step the next is looked for, since a quantile may allow for rounding in its probability. */
    private static final double NUDGE = 1e-12;

    private final Law law;
    private final double[] points;
    private final double[] cdf;
    private final int[] guide;

    private Steps(Law law, double[] points, double[] cdf) {
        this.law = law;
        this.points = points;
        this.cdf = cdf;
        // With many cells to a step, the search seldom moves, and so its branch is predicted.
        guide = new int[Math.max(1024, Integer.highestOneBit(4 * points.length))];
        for (int cell = 0, step = 0; cell < guide.length; cell++) {
            while (step < cdf.length - 1 && cdf[step] < (double) cell / guide.length) {
                step++;
            }
            guide[cell] = step;
        }
    }

    /** A law that is too wide for the table keeps its exact quantile. */
    static Inversion of(Law law) {
        boolean whole = law.support().kind() == Support.Kind.WHOLE;
        if (law.mass(law.quantile(0.5)) < 1.0 / MAX_STEPS) {
            return Inversion.exact(law);
        }
        DoubleStream.Builder points = DoubleStream.builder();
        DoubleStream.Builder cdf = DoubleStream.builder();
        double x = law.quantile(TAIL);
        double p = law.cdf(x);
        for (int size = 1; ; size++) {
            Cancelled.check();
            points.add(x);
            cdf.add(p);
            if (size == MAX_STEPS || !(p < 1 - TAIL)) {
                break;
            }
            double before = p;
            p = whole ? law.cdf(x + 1) : before;
            if (p > before) {
                x++;
            } else {
                x = law.quantile(before + NUDGE);
                p = law.cdf(x);
            }
            if (!(p > before)) {
                break;
            }
        }
        return new Steps(law, points.build().toArray(), cdf.build().toArray());
    }

    @Override
    public void invert(double[] values, int count) {
        double last = cdf[cdf.length - 1];
        for (int i = 0; i < count; i++) {
            double u = values[i];
            if (u >= TAIL && u <= last) {
                int step = guide[(int) (u * guide.length)];
                while (cdf[step] < u) {
                    step++;
                }
                values[i] = points[step];
            } else {
                values[i] = law.quantile(u);
            }
        }
    }
}
