package org.alea.laws.completion;

import java.util.Set;
import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.contracts.LawPart;
import org.alea.kernels.Exp;
import org.alea.laws.family.Tail;
import org.alea.laws.numeric.CdfLaw;
import org.alea.laws.numeric.QuantileLaw;

/** The functions that an author gave, each asked only inside the support. */
final class Written {
    /** How far a cdf may be from 0 and 1 at the ends of the support. */
    static final double REACHED = 1e-10;

    private final Law law;
    private final Set<LawPart> parts;
    private final Support support;

    Written(Law law) {
        this.law = law;
        parts = LawPart.givenBy(law);
        support = law.support();
        if (!gives(LawPart.SAMPLER) && !hasTail() && !hasQuantile() && !isIntegrable()) {
            throw new Mistake(
                    hasDensity()
                            ? "a density alone does not tell where the atoms of this law lie: its class must also "
                                    + "override cdf, quantile or sampler"
                            : "this law gives nothing to work from: its class must override at least one of density, "
                                    + "logDensity, cdf, survival, quantile, inverseSurvival and sampler");
        }
    }

    Law law() {
        return law;
    }

    Support support() {
        return support;
    }

    boolean isWhole() {
        return support.kind() == Support.Kind.WHOLE;
    }

    boolean isContinuous() {
        return support.kind() == Support.Kind.CONTINUOUS;
    }

    boolean gives(LawPart part) {
        return parts.contains(part);
    }

    boolean givesTail(Tail tail) {
        return gives(tail == Tail.LOWER ? LawPart.CDF : LawPart.SURVIVAL);
    }

    boolean givesQuantile(Tail tail) {
        return gives(tail == Tail.LOWER ? LawPart.QUANTILE : LawPart.INVERSE_SURVIVAL);
    }

    boolean hasDensity() {
        return gives(LawPart.DENSITY) || gives(LawPart.LOG_DENSITY) || (gives(LawPart.MASS) && support.isDiscrete());
    }

    /** Whether the density alone fixes the law. */
    boolean isIntegrable() {
        return hasDensity() && (isContinuous() || isWhole());
    }

    boolean hasTail() {
        return givesTail(Tail.LOWER) || givesTail(Tail.UPPER);
    }

    boolean hasQuantile() {
        return givesQuantile(Tail.LOWER) || givesQuantile(Tail.UPPER);
    }

    boolean isPossible(double x) {
        return x >= support.min() && x <= support.max() && Double.isFinite(x) && (!isWhole() || x == Math.rint(x));
    }

    double density(double x) {
        if (!isPossible(x)) {
            return 0;
        }
        return gives(LawPart.DENSITY)
                ? law.density(x)
                : gives(LawPart.LOG_DENSITY) ? Exp.of(law.logDensity(x)) : law.mass(x);
    }

    double logDensity(double x) {
        return gives(LawPart.LOG_DENSITY) && isPossible(x) ? law.logDensity(x) : StrictMath.log(density(x));
    }

    /** The cdf where the support alone decides it; else NaN. */
    double settledCdf(double x) {
        boolean below = x < support.min() || x == Double.NEGATIVE_INFINITY || (x == support.min() && isContinuous());
        return below ? 0 : x >= support.max() ? 1 : Double.NaN;
    }

    /** A tail, from its own function or else from the other's. */
    double tail(Tail tail, double x) {
        double settled = settledCdf(x);
        if (!Double.isNaN(settled)) {
            return tail == Tail.LOWER ? settled : 1 - settled;
        }
        return unguarded(tail, isWhole() ? Math.floor(x) : x);
    }

    double cdf(double x) {
        return tail(Tail.LOWER, x);
    }

    /** Where a tail has probability p, from its own function or else from the other's. */
    double quantile(Tail tail, double p) {
        if (p <= 0 || p >= 1) {
            return (p <= 0) == (tail == Tail.LOWER) ? support.min() : support.max();
        }
        Tail asked = givesQuantile(tail) ? tail : tail.other();
        double u = asked == tail ? p : Math.min(1 - p, Math.nextDown(1.0));
        return QuantileLaw.checked(u, asked == Tail.LOWER ? law.quantile(u) : law.inverseSurvival(u));
    }

    /** Answering for the author at a finite end would hide a cdf that does not get there. */
    void checkEnds() {
        if (isContinuous() && Double.isFinite(support.min())) {
            checkEnd(support.min(), 0);
        }
        if (Double.isFinite(support.max())) {
            checkEnd(support.max(), 1);
        }
    }

    private void checkEnd(double x, double expected) {
        double p = unguarded(Tail.LOWER, x);
        if (Math.abs(p - expected) > REACHED) {
            throw CdfLaw.notAProbability(x, p);
        }
    }

    private double unguarded(Tail tail, double x) {
        return givesTail(tail) ? tail.probability(law, x) : 1 - tail.other().probability(law, x);
    }
}
