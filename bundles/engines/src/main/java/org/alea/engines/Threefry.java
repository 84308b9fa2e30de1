package org.alea.engines;

import java.math.BigInteger;

/**
 * The block cipher Threefry-4x64 with 20 rounds (Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1,
 * 2, 3", 2011), which turns seeds and substream numbers into unrelated states. It is not used for secrecy.
 */
final class Threefry {
    private static final long PARITY = 0x1BD11BDAA9FC1A22L;
    private static final int INJECTIONS = 5;

    /** The key and its parity word, repeated so that each injection reads four in a row. */
    private final long[] schedule;

    Threefry(long k0, long k1, long k2, long k3) {
        schedule = new long[] {k0, k1, k2, k3, PARITY ^ k0 ^ k1 ^ k2 ^ k3, k0, k1, k2, k3};
    }

    /** Hashes a seed to a key, 256 bits at a time from the lowest, by the Matyas-Meyer-Oseas construction. */
    static Threefry keyedBy(BigInteger seed) {
        Threefry cipher = new Threefry(seed.bitLength(), 0, 0, 0);
        long[] out = new long[4];
        for (int bit = 0; bit <= seed.bitLength(); bit += 256) {
            long m0 = seed.shiftRight(bit).longValue();
            long m1 = seed.shiftRight(bit + 64).longValue();
            long m2 = seed.shiftRight(bit + 128).longValue();
            long m3 = seed.shiftRight(bit + 192).longValue();
            cipher.encipher(m0, m1, m2, m3, out);
            cipher = new Threefry(out[0] ^ m0, out[1] ^ m1, out[2] ^ m2, out[3] ^ m3);
        }
        return cipher;
    }

    void encipher(long c0, long c1, long c2, long c3, long[] out) {
        long x0 = c0 + schedule[0];
        long x1 = c1 + schedule[1];
        long x2 = c2 + schedule[2];
        long x3 = c3 + schedule[3];
        for (int injection = 1; injection <= INJECTIONS; injection++) {
            // Four rounds. The rotations are written as constants, which nearly halves the time.
            boolean odd = injection % 2 == 1;
            x0 += x1;
            x1 = (odd ? Long.rotateLeft(x1, 14) : Long.rotateLeft(x1, 25)) ^ x0;
            x2 += x3;
            x3 = (odd ? Long.rotateLeft(x3, 16) : Long.rotateLeft(x3, 33)) ^ x2;
            x0 += x3;
            x3 = (odd ? Long.rotateLeft(x3, 52) : Long.rotateLeft(x3, 46)) ^ x0;
            x2 += x1;
            x1 = (odd ? Long.rotateLeft(x1, 57) : Long.rotateLeft(x1, 12)) ^ x2;
            x0 += x1;
            x1 = (odd ? Long.rotateLeft(x1, 23) : Long.rotateLeft(x1, 58)) ^ x0;
            x2 += x3;
            x3 = (odd ? Long.rotateLeft(x3, 40) : Long.rotateLeft(x3, 22)) ^ x2;
            x0 += x3;
            x3 = (odd ? Long.rotateLeft(x3, 5) : Long.rotateLeft(x3, 32)) ^ x0;
            x2 += x1;
            x1 = (odd ? Long.rotateLeft(x1, 37) : Long.rotateLeft(x1, 32)) ^ x2;
            x0 += schedule[injection];
            x1 += schedule[injection + 1];
            x2 += schedule[injection + 2];
            x3 += schedule[injection + 3] + injection;
        }
        out[0] = x0;
        out[1] = x1;
        out[2] = x2;
        out[3] = x3;
    }
}
