package org.alea.laws.family;

import java.util.function.DoubleSupplier;
import org.alea.api.engine.Source;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.laws.sampling.BlockSampler;
import org.alea.laws.sampling.WholeTable;
import org.alea.laws.special.StandardNormal;

/** A law on whole numbers, which are held in doubles and so may pass the range of an int. */
public abstract class WholeLaw extends ScalarLaw {
    private final Lazy<WholeTable> table = new Lazy<>(() -> new WholeTable(this));

    protected WholeLaw(double min, double max, String method) {
        super(Support.whole(min, max), method);
    }

    /** The log mass at a whole number of the support. Tables are made from it, so its bits must never vary. */
    protected abstract double logMass(double k);

    /** Where the search for a quantile starts. A poor guess, even NaN, costs only time. */
    protected double guess(double p, Tail tail) {
        return mean() + Math.sqrt(variance()) * StandardNormal.quantile(p) * tail.sign();
    }

    /** Draws blocks from this law's table, and single values from {@code single}, which needs no set-up. */
    protected final Sampler tabulated(Source source, DoubleSupplier single) {
        return new BlockSampler(source) {
            @Override
            public double next() {
                return single.getAsDouble();
            }

            @Override
            protected void fillBlock(double[] out, int count) {
                table.get().fill(source, words(count), out, count);
            }
        };
    }

    @Override
    public final double logDensity(double x) {
        boolean possible = x >= support().min() && x <= support().max() && x == Math.rint(x) && Double.isFinite(x);
        return possible ? logMass(x) : -INFINITY;
    }

    @Override
    protected double lowerQuantile(double p) {
        return QuantileSearch.whole(this, p, Tail.LOWER, guess(p, Tail.LOWER));
    }

    @Override
    protected double upperQuantile(double p) {
        return QuantileSearch.whole(this, p, Tail.UPPER, guess(p, Tail.UPPER));
    }
}
