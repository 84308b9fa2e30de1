package org.alea.engines.words;

import java.math.BigInteger;

/** Arithmetic on 64 bits read as a number from 0 to 2^64 - 1, which Java 17 lacks. */
public final class Unsigned {
    private Unsigned() {}

    public static long multiplyHigh(long a, long b) {
        return Math.multiplyHigh(a, b) + (a >> 63 & b) + (b >> 63 & a);
    }

    public static boolean less(long a, long b) {
        return a + Long.MIN_VALUE < b + Long.MIN_VALUE;
    }

    /** The nearest double: both halves are exact, so there is one rounding. */
    public static double toDouble(long word) {
        return (double) (word >>> 32) * 0x1p32 + (double) (word & 0xFFFF_FFFFL);
    }

    public static BigInteger big(long word) {
        BigInteger low = BigInteger.valueOf(word & Long.MAX_VALUE);
        return word < 0 ? low.setBit(63) : low;
    }
}
