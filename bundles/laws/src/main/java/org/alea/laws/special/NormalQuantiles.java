package org.alea.laws.special;

import org.alea.kernels.Log;
import org.alea.kernels.Scan;

/**
 * The standard normal quantile by Wichura's three rational functions (Algorithm AS 241, 1988), good to 15 digits. It
 * takes only arithmetic, a root and {@link Log}, so its bits are the same everywhere, singly and in blocks. An instance
 * holds the working columns of one thread.
 */
public final class NormalQuantiles {
    private static final double CENTRAL = 0.425;
    private static final double CENTRAL_SQUARED = 0.180625;
    private static final double MIDDLE = 1.6;
    private static final double FAR = 5;

    private double[] arguments = {};
    private double[] tops = {};
    private double[] tails = {};
    private int[] places = {};

    public static double of(double p) {
        double q = p - 0.5;
        if (Math.abs(q) < CENTRAL) {
            double r = CENTRAL_SQUARED - q * q;
            return centralTop(r) / centralBottom(r) * q;
        }
        return Math.copySign(outer(Math.sqrt(-Log.of(Math.min(p, 1 - p)))), q);
    }

    /** Replaces probabilities by their quantiles: all as if central, in loops that vectorise, and then the 15% that are not. */
    public void invert(double[] values, int count) {
        if (places.length < count) {
            arguments = new double[count];
            tops = new double[count];
            tails = new double[count];
            places = new int[count];
        }
        distances(values, arguments, count);
        int outside = Scan.indicesAtLeast(arguments, count, CENTRAL, places);
        for (int j = 0; j < outside; j++) {
            double p = values[places[j]];
            tails[j] = Math.min(p, 1 - p);
        }
        Log.of(tails, tails, outside);
        for (int j = 0; j < outside; j++) {
            tails[j] = Math.copySign(outer(Math.sqrt(-tails[j])), values[places[j]] - 0.5);
        }
        central(values, arguments, tops, count);
        for (int j = 0; j < outside; j++) {
            values[places[j]] = tails[j];
        }
    }

    private static void distances(double[] p, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.abs(p[i] - 0.5);
        }
    }

    /** {@code r} comes holding the distances from 1/2. */
    private static void central(double[] p, double[] r, double[] top, int count) {
        for (int i = 0; i < count; i++) {
            r[i] = CENTRAL_SQUARED - r[i] * r[i];
        }
        for (int i = 0; i < count; i++) {
            top[i] = centralTop(r[i]);
        }
        for (int i = 0; i < count; i++) {
            r[i] = centralBottom(r[i]);
        }
        for (int i = 0; i < count; i++) {
            p[i] = top[i] / r[i] * (p[i] - 0.5);
        }
    }

    /** The size of the quantile whose tail is exp(-root^2). */
    private static double outer(double root) {
        if (root <= FAR) {
            return middleTop(root - MIDDLE) / middleBottom(root - MIDDLE);
        }
        return Double.isInfinite(root) ? root : farTop(root - FAR) / farBottom(root - FAR);
    }

    private static double centralTop(double r) {
        double high = ((2509.0809287301227 * r + 33430.57558358813) * r + 67265.7709270087) * r + 45921.95393154987;
        return (((high * r + 13731.69376550946) * r + 1971.5909503065513) * r + 133.14166789178438) * r
                + 3.3871328727963665;
    }

    private static double centralBottom(double r) {
        double high = ((5226.495278852546 * r + 28729.085735721943) * r + 39307.89580009271) * r + 21213.794301586597;
        return (((high * r + 5394.196021424751) * r + 687.1870074920579) * r + 42.31333070160091) * r + 1;
    }

    private static double middleTop(double r) {
        double high =
                ((0.0007745450142783414 * r + 0.022723844989269184) * r + 0.2417807251774506) * r + 1.2704582524523684;
        return (((high * r + 3.6478483247632045) * r + 5.769497221460691) * r + 4.630337846156546) * r
                + 1.4234371107496835;
    }

    private static double middleBottom(double r) {
        double high = ((1.0507500716444169e-09 * r + 0.0005475938084995345) * r + 0.015198666563616457) * r
                + 0.14810397642748008;
        return (((high * r + 0.6897673349851) * r + 1.6763848301838038) * r + 2.053191626637759) * r + 1;
    }

    private static double farTop(double r) {
        double high = ((2.0103343992922881e-07 * r + 2.7115555687434876e-05) * r + 0.0012426609473880784) * r
                + 0.026532189526576124;
        return (((high * r + 0.29656057182850487) * r + 1.7848265399172913) * r + 5.463784911164114) * r
                + 6.657904643501103;
    }

    private static double farBottom(double r) {
        double high = ((2.0442631033899397e-15 * r + 1.421511758316446e-07) * r + 1.8463183175100548e-05) * r
                + 0.0007868691311456133;
        return (((high * r + 0.014875361290850615) * r + 0.1369298809227358) * r + 0.599832206555888) * r + 1;
    }
}
