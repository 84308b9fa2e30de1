package org.alea.engines.theory;

import java.math.BigInteger;

/** Writes large whole numbers as the field does. */
public final class Powers {
    private static final int PLAIN_BITS = 20;

    private Powers() {}

    /** 2^31 - 2, 2^63 (2^55 - 1), or all the digits of a number that fits 65 bits and has no such form. */
    public static String text(BigInteger n) {
        if (n.bitLength() <= PLAIN_BITS) {
            return n.toString();
        }
        if (n.bitCount() == 1) {
            return "2^" + (n.bitLength() - 1);
        }
        BigInteger lack = BigInteger.ONE.shiftLeft(n.bitLength()).subtract(n);
        if (lack.bitLength() <= 8) {
            return "2^" + n.bitLength() + " - " + lack;
        }
        if (lack.bitCount() == 1 && n.bitLength() > Long.SIZE) {
            return "2^" + n.getLowestSetBit() + " (2^" + n.bitCount() + " - 1)";
        }
        return n.bitLength() <= Long.SIZE + 1
                ? n.toString()
                : "about 2^" + (n.bitLength() - (n.testBit(n.bitLength() - 2) ? 0 : 1));
    }
}
