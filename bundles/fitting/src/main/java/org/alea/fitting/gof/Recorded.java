package org.alea.fitting.gof;

import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.api.law.Support;

/** The law of the values that reach a deductible. It draws by inversion. */
final class Recorded implements Law {
    private final Law whole;
    private final double deductible;
    private final double share;

    private Recorded(Law whole, double deductible) {
        this.whole = whole;
        this.deductible = deductible;
        this.share = whole.survival(deductible) + whole.mass(deductible);
        if (!(share > 0)) {
            throw new Mistake("the law gives no value that reaches the deductible, " + Written.number(deductible));
        }
    }

    static Law of(Law law, double deductible) {
        return deductible > law.support().min() ? new Recorded(law, deductible) : law;
    }

    @Override
    public Support support() {
        return new Support(whole.support().kind(), deductible, whole.support().max());
    }

    @Override
    public double logDensity(double x) {
        return x < deductible ? Double.NEGATIVE_INFINITY : whole.logDensity(x) - StrictMath.log(share);
    }

    @Override
    public double cdf(double x) {
        return 1 - survival(x);
    }

    @Override
    public double survival(double x) {
        return x < deductible ? 1 : Math.min(1, whole.survival(x) / share);
    }

    @Override
    public double quantile(double p) {
        return Math.max(deductible, whole.inverseSurvival((1 - p) * share));
    }
}
