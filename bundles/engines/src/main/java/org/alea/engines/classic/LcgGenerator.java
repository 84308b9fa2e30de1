package org.alea.engines.classic;

import java.math.BigInteger;
import org.alea.engines.words.IntegerGenerator;
import org.alea.engines.words.Unsigned;

/** Steps a {@link LinearCongruence} in unsigned 64-bit words, with no division: Shoup's way of multiplying by a constant. */
final class LcgGenerator implements IntegerGenerator {
    private static final double BELOW_ONE = 1 - 0x1p-53;
    /** With this many bits, even the 32nd from the top has a long period. */
    private static final int WIDE = 60;

    private final long a;
    private final long c;
    /** 0 stands for 2^64. */
    private final long m;
    /** The floor of 2^64 a / m. */
    private final long ratio;

    private final boolean powerOfTwo;
    private final boolean wide;
    private final double divisor;
    private long x;

    LcgGenerator(BigInteger a, BigInteger c, BigInteger m, long seed) {
        this.a = a.longValue();
        this.c = c.longValue();
        this.m = m.longValue();
        ratio = a.shiftLeft(Long.SIZE).divide(m).longValue();
        powerOfTwo = m.bitCount() == 1;
        wide = m.bitLength() > WIDE;
        divisor = m.doubleValue();
        x = seed;
    }

    @Override
    public long integer() {
        x = step(x);
        return x;
    }

    @Override
    public double uniform() {
        return fraction(integer());
    }

    /** Never the state itself: modulo a power of two, its low bits repeat after a few steps. */
    @Override
    public long bits() {
        return wide ? (long) (uniform() * 0x1p32) << 32 | (long) (uniform() * 0x1p32) : IntegerGenerator.super.bits();
    }

    @Override
    public void uniforms(double[] out, int count) {
        long state = x;
        for (int i = 0; i < count; i++) {
            state = step(state);
            out[i] = fraction(state);
        }
        x = state;
    }

    private double fraction(long state) {
        double u = Unsigned.toDouble(state) / divisor;
        return u < 1 ? u : BELOW_ONE;
    }

    private long step(long state) {
        if (powerOfTwo) {
            return (a * state + c) & (m - 1);
        }
        // The quotient is right or one short, so the rest is below 2m: 65 bits where m has 64.
        long quotient = Unsigned.multiplyHigh(ratio, state);
        long rest = a * state - quotient * m;
        if (!Unsigned.less(rest, m) || (m < 0 && hasHighWord(state, quotient))) {
            rest -= m;
        }
        return Unsigned.less(rest, m - c) ? rest + c : rest - (m - c);
    }

    private boolean hasHighWord(long state, long quotient) {
        long borrow = Unsigned.less(a * state, quotient * m) ? 1 : 0;
        return Unsigned.multiplyHigh(a, state) - Unsigned.multiplyHigh(quotient, m) != borrow;
    }
}
