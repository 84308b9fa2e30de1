package org.alea.engines.mrg;

import java.math.BigInteger;

/** Takes a recurrence of order 3, with a modulus below 2^32, any number of steps at once by powers of its matrix. */
final class Jumps {
    private final long modulus;
    /** For 1, 2, 4, ... steps: three columns, each what a unit state becomes. */
    private final long[][][] powers;

    /** The recurrence is x(n) = a1 x(n-1) + a2 x(n-2) + a3 x(n-3), and a jump has at most {@code bits} bits. */
    Jumps(long modulus, long a1, long a2, long a3, int bits) {
        this.modulus = modulus;
        powers = new long[bits][3][];
        powers[0] = new long[][] {
            {0, 0, Math.floorMod(a3, modulus)}, {1, 0, Math.floorMod(a2, modulus)}, {0, 1, Math.floorMod(a1, modulus)}
        };
        for (int bit = 1; bit < bits; bit++) {
            for (int column = 0; column < 3; column++) {
                powers[bit][column] = times(powers[bit - 1], powers[bit - 1][column]);
            }
        }
    }

    BigInteger multiplier(int lag) {
        return BigInteger.valueOf(powers[0][3 - lag][2]);
    }

    /** A state lists its oldest number first. */
    long[] ahead(long[] state, BigInteger steps) {
        long[] moved = state;
        for (int bit = 0; bit < steps.bitLength(); bit++) {
            if (steps.testBit(bit)) {
                moved = times(powers[bit], moved);
            }
        }
        return moved;
    }

    private long[] times(long[][] columns, long[] vector) {
        long[] product = new long[3];
        for (int row = 0; row < 3; row++) {
            for (int k = 0; k < 3; k++) {
                product[row] = Long.remainderUnsigned(product[row] + columns[k][row] * vector[k], modulus);
            }
        }
        return product;
    }
}
