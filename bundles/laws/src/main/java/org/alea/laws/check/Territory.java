package org.alea.laws.check;

import java.util.Arrays;
import org.alea.api.Mistake;
import org.alea.api.law.Distribution;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.api.law.VectorLaw;
import org.alea.api.value.Numbers;
import org.jspecify.annotations.Nullable;

/** Watches for the first draw that the law cannot give. */
final class Territory {
    private static final int DENSITIES = 200;

    private final Distribution law;
    private final Support support;
    private final boolean overflows;
    private @Nullable String fault;
    private int weighed;
    private int weightless;

    Territory(Distribution law) {
        this.law = law;
        this.support = law instanceof Law scalar
                ? scalar.support()
                : Support.continuous(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        this.overflows = !(law instanceof Law scalar) || mayOverflow(scalar);
    }

    void watch(double[][] draws, int count) {
        boolean whole = support.kind() == Support.Kind.WHOLE;
        for (double[] column : draws) {
            for (int i = 0; i < count && fault == null; i++) {
                double x = column[i];
                if (Double.isNaN(x)) {
                    fault = "a draw is NaN, or was never written";
                } else if (x < support.min() || x > support.max()) {
                    fault = "drew " + Figures.exact(x) + ", outside the support of " + Identities.ends(support);
                } else if (whole && x != Math.rint(x)) {
                    fault = "drew " + Figures.exact(x) + ", but the support is of whole numbers";
                } else if (Double.isInfinite(x) && !overflows) {
                    fault = "drew " + Figures.exact(x) + ", though the law's tail does not reach that far";
                }
            }
        }
        for (int i = 0; law instanceof VectorLaw vectors && fault == null && i < count && weighed < DENSITIES; i++) {
            weigh(vectors, draws, i);
        }
    }

    Outcome judge() {
        if (fault != null) {
            return Outcome.failed(fault);
        }
        return Outcome.passed(
                law instanceof Law
                        ? "every draw is " + (support.kind() == Support.Kind.WHOLE ? "a whole number " : "") + "from "
                                + Identities.ends(support)
                        : "no draw is NaN");
    }

    /** A law of vectors declares no support, but its density does. Rounding may put a draw on the edge, or just off it. */
    private void weigh(VectorLaw vectors, double[][] draws, int row) {
        double[] point = Arrays.stream(draws).mapToDouble(column -> column[row]).toArray();
        weighed++;
        try {
            boolean onAnEdge = Arrays.stream(point).anyMatch(x -> x == 0 || x == 1 || Double.isInfinite(x));
            double log = vectors.logDensity(point);
            if (!onAnEdge && !(log > Double.NEGATIVE_INFINITY) && ++weightless > DENSITIES / 10) {
                fault = "drew " + Numbers.vector(point) + ", where logDensity is " + Figures.exact(log);
            }
        } catch (Mistake noDensity) {
            weighed = DENSITIES;
        }
    }

    private static boolean mayOverflow(Law law) {
        return !Outcome.of(() -> law.cdf(-Landmarks.HUGE) < 1e-20 && law.survival(Landmarks.HUGE) < 1e-20
                        ? Outcome.passed("")
                        : Outcome.skipped(""))
                .status()
                .equals(Outcome.Status.PASSED);
    }
}
