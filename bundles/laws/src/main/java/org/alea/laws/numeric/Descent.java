package org.alea.laws.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.laws.family.Tail;

/**
 * One half of an expectation, as an integral over depth t in a tail: of g(x) e^-t, where x is the quantile of the tail
 * probability top e^-t. Poles of the density and the place of the mass no longer matter, and a power tail becomes an
 * exponential, whose rate tells whether the integral converges and what lies beyond the last depth that can be reached.
 */
final class Descent {
    private static final double NEGLIGIBLE = 1e-20;
    private static final double HUGE = 1e280;

    /** A tail whose probabilities have an absolute error is followed until they have six digits left. */
    private static final double DIGITS_KEPT = 1e6;

    private final Law law;
    private final DoubleUnaryOperator g;
    private final Tail tail;
    private final double top;
    private final double low;
    private final double high;
    private double grain;
    private double[] depths = {};
    private Integral rest = Integral.ZERO;

    /** The part of (low, high] whose tail probabilities are at most one half. */
    Descent(Law law, DoubleUnaryOperator g, Tail tail, double low, double high, Expectation.Trust trust) {
        this.law = law;
        this.g = g;
        this.tail = tail;
        this.low = low;
        this.high = high;
        grain = trust.grain();
        top = Math.min(0.5, probability(tail == Tail.LOWER ? high : low));
        double bottom = probability(tail == Tail.LOWER ? low : high);
        if (top > bottom) {
            double floor = Math.max(Double.MIN_NORMAL, Math.max(trust.floor(), grain * DIGITS_KEPT));
            boolean open = bottom < floor;
            double end = StrictMath.log(top / Math.max(bottom, floor));
            if (end > 0) {
                plan(end, open);
            } else {
                rest = Integral.UNKNOWN;
            }
        }
    }

    /** The points that part this half into stretches of falling probability. */
    double[] points() {
        return Arrays.stream(depths).map(this::point).toArray();
    }

    /** What lies beyond the last point. */
    Integral rest() {
        return rest.times(top);
    }

    boolean isCoarse() {
        return grain > 0;
    }

    Integral integral() {
        if (!Double.isFinite(rest.value())) {
            return rest;
        }
        return Integral.of(this::height, depths, t -> grain / (top * StrictMath.exp(-t)))
                .plus(rest)
                .times(top);
    }

    private double probability(double x) {
        return Double.isFinite(x) ? tail.probability(law, x) : x * tail.sign() > 0 ? 1 : 0;
    }

    private double point(double depth) {
        double p = top * StrictMath.exp(-depth);
        double x = tail == Tail.LOWER ? law.quantile(p) : law.inverseSurvival(p);
        return Doubles.clamp(x, low == Double.NEGATIVE_INFINITY ? low : Math.nextUp(low), high);
    }

    private double height(double depth) {
        double x = point(depth);
        double value = g.applyAsDouble(x);
        // A quantile that stops at the largest double has overflowed too.
        boolean lost = Math.abs(x) >= Double.MAX_VALUE && Math.abs(value) > HUGE;
        return lost ? value * Double.POSITIVE_INFINITY : value * StrictMath.exp(-depth);
    }

    private void plan(double end, boolean open) {
        double[] ladder = new double[64];
        int count = 0;
        int needed = 0;
        double largest = 0;
        for (double t = 0; count == 0 || ladder[count - 1] < end; t = Math.min(end, t + Doubles.clamp(t / 2, 1, 32))) {
            double height = Math.abs(height(t));
            if (!Double.isFinite(height)) {
                if (needed < count - 1 && Math.abs(point(t)) > HUGE) {
                    break;
                }
                stopShort(count == 0 ? 0 : ladder[count - 1], t, Arrays.copyOf(ladder, count));
                return;
            }
            ladder[count++] = t;
            largest = Math.max(largest, height);
            needed = height >= NEGLIGIBLE * largest ? count : needed;
        }
        depths = Arrays.copyOf(ladder, Math.min(count, needed + 1));
        rest = open && needed == count ? beyond(end) : Integral.ZERO;
    }

    /** The integrand stops being a number between two depths: through overflow, rounding, or in truth. */
    private void stopShort(double good, double bad, double[] ladder) {
        double last = good;
        double first = bad;
        for (int step = 0; step < 20; step++) {
            double middle = (last + first) / 2;
            if (Double.isFinite(height(middle))) {
                last = middle;
            } else {
                first = middle;
            }
        }
        double x = point(last);
        double lost = point(first);
        boolean overflows =
                Math.abs(g.applyAsDouble(x)) > HUGE || Math.abs(x) > HUGE || (x != 0 && Math.abs(x) < 1 / HUGE);
        double end = 0.9 * last;
        if (!overflows) {
            Support support = law.support();
            if (support.kind() != Support.Kind.CONTINUOUS && Double.isFinite(lost) && law.mass(lost) > 0) {
                double value = g.applyAsDouble(lost);
                rest = Double.isNaN(value) ? Integral.UNKNOWN : Integral.exact(value);
                return;
            }
            grain = top * StrictMath.exp(-last);
            end = lost == (tail == Tail.LOWER ? support.min() : support.max()) ? last - StrictMath.log(DIGITS_KEPT) : 0;
        }
        if (end <= 0) {
            rest = Integral.UNKNOWN;
            return;
        }
        double reached = end;
        depths = DoubleStream.concat(Arrays.stream(ladder).filter(t -> t < reached), DoubleStream.of(end))
                .toArray();
        rest = beyond(end);
    }

    /** Continues the integrand as an exponential. Three rates of decay tell how far it is from being one. */
    private Integral beyond(double end) {
        double last = height(end);
        if (last == 0) {
            return Integral.ZERO;
        }
        double step = end / 8;
        double[] rates = new double[3];
        for (int i = 0; i < 3; i++) {
            rates[i] = StrictMath.log(height(end - (3 - i) * step) / height(end - (2 - i) * step)) / step;
        }
        double rate = rates[2];
        double earlier = rates[1] - rates[0];
        double change = rates[2] - rates[1];
        double drift;
        if (earlier <= 0 && change <= 0) {
            drift = 0;
        } else if (change > 0 && change < 0.6 * earlier) {
            drift = change * change / (earlier - change);
        } else {
            drift = 10 * Math.max(Math.abs(earlier), Math.abs(change));
        }
        if (rate + drift <= (isCoarse() ? 1e-4 : 1e-12)) {
            return Integral.exact(last * Double.POSITIVE_INFINITY);
        }
        if (!(rate > 0 && Double.isFinite(change))) {
            return Integral.UNKNOWN;
        }
        double value = last / rate;
        return new Integral(value, Math.abs(value * change / rate), Math.abs(value));
    }
}
