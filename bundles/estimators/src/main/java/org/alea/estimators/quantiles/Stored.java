package org.alea.estimators.quantiles;

import java.nio.DoubleBuffer;
import java.util.function.DoubleConsumer;

/** An array within a stored summary: its length, then its elements. */
public final class Stored {

    private Stored() {}

    public static void put(double[] array, DoubleConsumer out) {
        out.accept(array.length);
        for (double x : array) {
            out.accept(x);
        }
    }

    public static double[] array(DoubleBuffer in) {
        double[] array = new double[(int) in.get()];
        in.get(array);
        return array;
    }
}
