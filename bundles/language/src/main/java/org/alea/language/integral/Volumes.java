package org.alea.language.integral;

import org.alea.api.value.BlockFunction;
import org.alea.contracts.Region;

/** The arithmetic of an integral on blocks of rows. The inputs of each kernel start with a range's two bounds. */
final class Volumes {
    /** The least width given to an empty range. Its reciprocal, a density, is far from overflow. */
    private static final double SLIVER = 1e-100;

    private Volumes() {}

    /** The lower end from which to draw. */
    static void low(double[][] in, double[][] out, int count) {
        for (int i = 0; i < count; i++) {
            out[0][i] = low(in[0][i], in[1][i]);
        }
    }

    /** The upper end from which to draw: above the lower one even where the range is empty or NaN. */
    static void high(double[][] in, double[][] out, int count) {
        for (int i = 0; i < count; i++) {
            double from = in[0][i];
            double to = in[1][i];
            double low = low(from, to);
            out[0][i] = from < to ? to : to < from ? from : low + Math.max(Math.ulp(low), SLIVER);
        }
    }

    /** From the bounds, the variable and the signed volume that the point stands for so far: that volume with this range. */
    static void extended(double[][] in, double[][] out, int count) {
        for (int i = 0; i < count; i++) {
            double from = in[0][i];
            double to = in[1][i];
            double x = in[2][i];
            double side = from < to
                    ? ReferenceLaw.volume(from, to, x)
                    : to < from ? -ReferenceLaw.volume(to, from, x) : from == to ? 0 : Double.NaN;
            out[0][i] = in[3][i] == 0 ? 0 : in[3][i] * side;
        }
    }

    /** From the bounds, the variable and whether the point is in a spent tail so far: whether it is with this one. */
    static BlockFunction spent(Region.Tail tail) {
        double end = tail.upper() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        return (in, out, count) -> {
            for (int i = 0; i < count; i++) {
                out[0][i] = (in[0][i] == end || in[1][i] == end) && tail.holds(in[2][i]) ? 1 : in[3][i];
            }
        };
    }

    private static double low(double from, double to) {
        return from < to ? from : to < from ? to : Double.isFinite(from) ? from : 0;
    }

    /** Takes no bounds, but the integrand, the volume and whether the point is in a spent tail. */
    static void term(double[][] in, double[][] out, int count) {
        for (int i = 0; i < count; i++) {
            double value = in[0][i];
            double volume = in[1][i];
            // Adding 0 turns the -0 of a reversed range into 0.
            out[0][i] = volume == 0 || (Double.isNaN(value) && in[2][i] != 0) ? 0 : value * volume + 0.0;
        }
    }
}
