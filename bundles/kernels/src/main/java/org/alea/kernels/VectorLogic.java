package org.alea.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector twin of {@link Logic}. Each method does the whole vectors, and returns where it stopped. */
final class VectorLogic {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;

    private VectorLogic() {}

    static int compare(double[] a, double[] b, double[] outcomes, double[] out, int from, int to) {
        DoubleVector unordered = DoubleVector.broadcast(DOUBLES, outcomes[0]);
        DoubleVector less = DoubleVector.broadcast(DOUBLES, outcomes[1]);
        DoubleVector greater = DoubleVector.broadcast(DOUBLES, outcomes[2]);
        DoubleVector equal = DoubleVector.broadcast(DOUBLES, outcomes[3]);
        int i = from;
        for (; i <= to - DOUBLES.length(); i += DOUBLES.length()) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, b, i);
            unordered
                    .blend(less, x.lt(y))
                    .blend(greater, y.lt(x))
                    .blend(equal, x.eq(y))
                    .intoArray(out, i);
        }
        return i;
    }

    static int choose(double[] test, double[] a, double[] b, double[] out, int from, int to) {
        int i = from;
        for (; i <= to - DOUBLES.length(); i += DOUBLES.length()) {
            DoubleVector t = DoubleVector.fromArray(DOUBLES, test, i);
            DoubleVector.broadcast(DOUBLES, Double.NaN)
                    .blend(DoubleVector.fromArray(DOUBLES, a, i), t.eq(t))
                    .blend(DoubleVector.fromArray(DOUBLES, b, i), t.eq(0))
                    .intoArray(out, i);
        }
        return i;
    }
}
