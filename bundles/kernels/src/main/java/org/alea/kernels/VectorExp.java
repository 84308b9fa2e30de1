package org.alea.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The vector twin of the first pass of {@link Exp}: the same operations in the same order. */
final class VectorExp {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;

    private VectorExp() {}

    static int reduce(double[] x, double[] remainders, double[] powers, int from, int to) {
        int i = from;
        for (; i <= to - DOUBLES.length(); i += DOUBLES.length()) {
            DoubleVector v = DoubleVector.fromArray(DOUBLES, x, i);
            if (!v.abs().lt(Exp.USUAL).allTrue()) {
                break;
            }
            DoubleVector rounded = v.mul(Exp.INVERSE_LN2).add(Exp.ROUNDER);
            DoubleVector k = rounded.sub(Exp.ROUNDER);
            v.sub(k.mul(Exp.LN2_HIGH)).sub(k.mul(Exp.LN2_LOW)).intoArray(remainders, i);
            LongVector exponent = rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52);
            exponent.add(Log.ONE).reinterpretAsDoubles().intoArray(powers, i);
        }
        return i;
    }
}
