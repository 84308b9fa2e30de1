package org.alea.estimators.quantiles;

import java.nio.DoubleBuffer;
import java.util.function.DoubleConsumer;

/**
 * Where an output's values fell with respect to one band. Those not counted here fell below it.
 *
 * @param atHigh 0 where both ends are the same value
 * @param excess the sum of x - high over the values above the band
 */
record Census(long atLow, long inside, long atHigh, long above, double excess, Kept kept) {

    Census plus(Census later, Band band) {
        return new Census(
                atLow + later.atLow,
                inside + later.inside,
                atHigh + later.atHigh,
                above + later.above,
                excess + later.excess,
                kept.plus(later.kept, band));
    }

    void store(DoubleConsumer out) {
        for (long count : new long[] {atLow, inside, atHigh, above}) {
            out.accept((double) count);
        }
        out.accept(excess);
        kept.store(out);
    }

    static Census restore(DoubleBuffer in) {
        return new Census(
                (long) in.get(), (long) in.get(), (long) in.get(), (long) in.get(), in.get(), Kept.restore(in));
    }
}
