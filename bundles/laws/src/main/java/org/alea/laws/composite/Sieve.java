package org.alea.laws.composite;

import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Sampler;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Scalar;
import org.alea.laws.sampling.BlockSampler;
import org.alea.laws.sampling.Scratch;

/** Draws from a sampler until the value lies between two bounds and, if asked, is not 0. */
final class Sieve extends BlockSampler {
    /** The candidates' own verdicts restart the source's count of rejections, so this loop keeps its own. */
    static final int MAX_MISSES = 20_000_000;

    private static final int LEAST_ROUND = 32;

    private final Sampler candidates;
    private final double min;
    private final double max;
    private final double unwanted;
    private final Scratch column = new Scratch();

    /** Values that were kept and not yet asked for lie at the start of the column. */
    private int spare;

    Sieve(Sampler candidates, double min, double max, boolean dropsZero, Source source) {
        super(source);
        this.candidates = candidates;
        this.min = min;
        this.max = max;
        unwanted = dropsZero ? 0 : Double.NaN;
    }

    @Override
    public double next() {
        double[] one = column.doubles(1);
        if (spare > 0) {
            return one[--spare];
        }
        for (int misses = 0; misses < MAX_MISSES; misses++) {
            if (misses == LEAST_ROUND && !source.isSequential()) {
                return refill(LEAST_ROUND)[--spare];
            }
            candidates.fill(one, 1);
            if (source.judge(one[0], keeps(one[0]) == 1)) {
                return one[0];
            }
        }
        throw hopeless();
    }

    @Override
    protected void fillBlock(double[] out, int count) {
        for (int filled = 0; filled < count; ) {
            double[] kept = spare > 0 ? column.doubles(1) : refill(Math.max(count, LEAST_ROUND));
            int taken = Math.min(spare, count - filled);
            spare -= taken;
            System.arraycopy(kept, spare, out, filled, taken);
            filled += taken;
        }
    }

    /** Draws blocks, each longer than the last, until one has a value to keep. */
    private double[] refill(int least) {
        int size = least;
        for (int misses = 0; misses < MAX_MISSES; misses += size) {
            double[] drawn = column.doubles(size);
            candidates.fill(drawn, size);
            int kept = 0;
            for (int i = 0; i < size; i++) {
                double x = drawn[i];
                drawn[kept] = x;
                kept += keeps(x);
            }
            if (kept > 0) {
                spare = kept;
                return drawn;
            }
            size = Math.min(2 * size, BlockFunction.MAX_ROWS);
        }
        throw hopeless();
    }

    /** 1 or 0. The sign of the margin is read as a bit, since a branch on it could not be predicted. */
    private int keeps(double x) {
        double above = x - min + 0.0;
        double below = max - x + 0.0;
        if (Double.isNaN(above + below)) {
            return x >= min && x <= max && x != unwanted ? 1 : 0;
        }
        long outside = Double.doubleToRawLongBits(above) | Double.doubleToRawLongBits(below);
        return x == unwanted ? 0 : (int) (~outside >>> 63);
    }

    private Mistake hopeless() {
        String wanted = unwanted == 0 ? "other than 0" : "from " + Scalar.of(min) + " to " + Scalar.of(max);
        return new Mistake(
                "none of " + MAX_MISSES + " draws in a row was " + wanted
                        + ", which is the limit; a law with no exact cdf can be restricted only to values that it gives often enough");
    }
}
