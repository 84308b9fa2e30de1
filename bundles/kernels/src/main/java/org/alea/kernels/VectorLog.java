package org.alea.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The vector twin of the first pass of {@link Log}: the same operations in the same order. */
final class VectorLog {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;

    private VectorLog() {}

    static int reduce(double[] x, double[] remainders, double[] exponents, int from, int to) {
        int i = from;
        for (; i <= to - DOUBLES.length(); i += DOUBLES.length()) {
            DoubleVector v = DoubleVector.fromArray(DOUBLES, x, i);
            VectorMask<Double> normal = v.compare(VectorOperators.GE, Double.MIN_NORMAL);
            if (!normal.and(v.lt(Double.POSITIVE_INFINITY)).allTrue()) {
                break;
            }
            LongVector bits = v.reinterpretAsLongs().add(Log.ONE - Log.ROOT_HALF);
            LongVector exponent = bits.lanewise(VectorOperators.LSHR, 52).or(Log.TWO_52);
            exponent.reinterpretAsDoubles().sub(Log.BIAS).intoArray(exponents, i);
            bits.and(Log.FRACTION)
                    .add(Log.ROOT_HALF)
                    .reinterpretAsDoubles()
                    .sub(1)
                    .intoArray(remainders, i);
        }
        return i;
    }
}
