package org.alea.laws.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alea.api.Cancelled;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Support;
import org.alea.laws.family.Tail;
import org.alea.laws.numeric.Doubles;

/** The places at which a law is examined, and how far rounding may move a value from each. */
final class Landmarks {
    /** Beyond this, and within its reciprocal of 0, a right law may overflow or underflow. */
    static final double HUGE = 1e300;

    private static final double TINY = 1 / HUGE;
    private static final int ULPS = 16;
    private static final int EQUAL_PARTS = 64;
    private static final double[] FAR_TAILS = {1e-8, 1e-9, 1e-10, 1e-11, 1e-12};

    private final Law law;
    private final boolean whole;
    private final double[] points;

    /** Throws {@link NoFormula} for a law with no cdf. */
    Landmarks(Law law) {
        this.law = law;
        this.whole = law.support().kind() == Support.Kind.WHOLE;
        law.cdf(inside(whole ? 1 : 0.5));
        this.points = tailProbabilities().stream()
                .flatMapToDouble(p -> DoubleStream.of(place(Tail.LOWER, p), place(Tail.UPPER, p)))
                .map(x -> Math.max(-HUGE, Math.min(HUGE, whole ? Math.floor(x) : x)) + 0.0)
                .sorted()
                .distinct()
                .toArray();
    }

    /** From 1/2 down in equal steps, then by halves to 1e-7, then by tenths to 1e-12. */
    static List<Double> tailProbabilities() {
        return Stream.of(
                        IntStream.range(0, EQUAL_PARTS / 2).mapToDouble(i -> 0.5 - (double) i / EQUAL_PARTS),
                        DoubleStream.iterate(0.5 / EQUAL_PARTS, p -> p > 1e-7, p -> p / 2),
                        Arrays.stream(FAR_TAILS))
                .flatMap(DoubleStream::boxed)
                .toList();
    }

    static double quantile(Law law, Tail tail, double p) {
        return tail == Tail.LOWER ? law.quantile(p) : law.inverseSurvival(p);
    }

    Law law() {
        return law;
    }

    /** Increasing and finite. */
    double[] points() {
        return points.clone();
    }

    /** The greatest value that cannot be x, rounded. */
    double below(double x) {
        if (x > HUGE) {
            return HUGE;
        }
        return isCounted(x) ? x - 1 : x <= -HUGE ? Double.NEGATIVE_INFINITY : x - slack(x);
    }

    /** The greatest value that can be x, rounded. */
    double above(double x) {
        if (x < -HUGE) {
            return -HUGE;
        }
        return isCounted(x) ? x : x >= HUGE ? Double.POSITIVE_INFINITY : x + slack(x);
    }

    /** A tail's probability, without asking the law about infinity. */
    double probability(Tail tail, double x) {
        if (Double.isInfinite(x)) {
            return (x > 0) == (tail == Tail.LOWER) ? 1 : 0;
        }
        return tail.probability(law, x);
    }

    private boolean isCounted(double x) {
        return whole && Math.abs(x) < 0x1p53;
    }

    private static double slack(double x) {
        return ULPS * Math.ulp(x) + TINY;
    }

    private double inside(double x) {
        return Math.max(law.support().min(), Math.min(law.support().max(), x));
    }

    /** The quantile if it is about right. Otherwise the cdf is searched, so that a wrong quantile hides no other fault. */
    private double place(Tail tail, double p) {
        Cancelled.check();
        double[] found = new double[1];
        Outcome quick = Outcome.of(() -> {
            found[0] = quantile(law, tail, p);
            boolean near = !Double.isNaN(found[0])
                    && probability(tail, tail == Tail.LOWER ? below(found[0]) : above(found[0])) <= 2 * p
                    && probability(tail, tail == Tail.LOWER ? above(found[0]) : below(found[0])) >= p / 2;
            return near ? Outcome.passed("") : Outcome.skipped("");
        });
        return quick.status() == Outcome.Status.PASSED
                ? found[0]
                : Doubles.least(
                        Math.nextDown(inside(-HUGE)),
                        inside(HUGE),
                        x -> tail.sign() * (tail.probability(law, x) - p) >= 0);
    }
}
