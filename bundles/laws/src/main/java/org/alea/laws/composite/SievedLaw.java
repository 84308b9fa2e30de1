package org.alea.laws.composite;

import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.contracts.Approximable;

/**
 * A law with no cdf, given that its value lies in an interval or is not 0. Only the second has exact figures, and only
 * where the mass at 0 is known, as for a compound sum.
 */
record SievedLaw(Law base, Support support, boolean dropsZero) implements Approximable {
    /** A chance of not being 0 that is below this has lost too many digits to 1 - mass. */
    private static final double LEAST_KEPT = 1e-6;

    @Override
    public Law approximation() {
        Law known = Approximable.forFigures(base);
        if (known.equals(base)) {
            return this;
        }
        return dropsZero ? Restriction.nonZero(known) : Restriction.between(known, support.min(), support.max());
    }

    @Override
    public double mass(double x) {
        if (support.kind() == Support.Kind.CONTINUOUS
                || x < support.min()
                || x > support.max()
                || (dropsZero && x == 0)) {
            return 0;
        }
        double mass = base.mass(x);
        return mass == 0 ? 0 : mass / kept("mass");
    }

    @Override
    public double mean() {
        return base.mean() / kept("mean");
    }

    @Override
    public double variance() {
        double kept = kept("variance");
        double mean = mean();
        return Double.isFinite(mean) ? Math.max(0, base.variance() / kept - (1 - kept) * mean * mean) : Math.abs(mean);
    }

    @Override
    public Sampler sampler(Source source) {
        return new Sieve(base.sampler(source), support.min(), support.max(), dropsZero, source);
    }

    private double kept(String figure) {
        double kept = dropsZero ? 1 - base.mass(0) : 0;
        if (kept < LEAST_KEPT) {
            throw new NoFormula(figure);
        }
        return kept;
    }
}
