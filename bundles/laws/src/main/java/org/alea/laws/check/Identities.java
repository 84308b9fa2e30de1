package org.alea.laws.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alea.api.Cancelled;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.contracts.Completed;
import org.alea.contracts.LawPart;

/** The checks that compare two functions at one place, or one function with what every law must satisfy. */
record Identities(Landmarks marks) {
    private static final double TOLERANCE = 1e-9;

    /** The cdf rises from 0 to 1 across the support, and is flat between whole numbers where the law lives on them. */
    Outcome cdf() {
        Law law = marks.law();
        Support support = law.support();
        double[] points = marks.points();
        double before = 0;
        for (int i = 0; i < points.length; i++) {
            Cancelled.check();
            double x = points[i];
            double p = law.cdf(x);
            if (!(p >= -TOLERANCE && p <= 1 + TOLERANCE)) {
                return Outcome.failed(call("cdf", x, p) + ", which is not between 0 and 1");
            }
            if (i > 0 && p < before - TOLERANCE) {
                return Outcome.failed(
                        "the cdf falls: " + call("cdf", points[i - 1], before) + ", but " + call("cdf", x, p));
            }
            if (support.kind() == Support.Kind.WHOLE && Math.abs(x) < 0x1p51 && !isNear(law.cdf(x + 0.5), p)) {
                return Outcome.failed("the law is on whole numbers, but " + call("cdf", x, p) + " and "
                        + call("cdf", x + 0.5, law.cdf(x + 0.5)));
            }
            before = p;
        }
        for (double x : outside()) {
            int right = x < support.min() ? 0 : 1;
            if (!isNear(law.cdf(x), right)) {
                return Outcome.failed(
                        call("cdf", x, law.cdf(x)) + ", but must be " + right + " for a support of " + ends(support));
            }
        }
        return limits(points).orElse(Outcome.passed("rises from 0 to 1, at " + points.length + " points"));
    }

    /** Alea answers 0 and 1 at the ends of the support, so it is the author's own formula that is asked there. */
    private Optional<Outcome> limits(double[] points) {
        Law law = marks.law();
        Support support = law.support();
        if (LawPart.givenBy(law).contains(LawPart.CDF) && support.kind() != Support.Kind.MIXED) {
            for (double end :
                    support.isDiscrete() ? new double[] {support.max()} : new double[] {support.min(), support.max()}) {
                int right = end == support.max() ? 1 : 0;
                double p = Double.isFinite(end) ? Completed.asWritten(law).cdf(end) : right;
                if (Math.abs(p - right) > 100 * TOLERANCE) {
                    return Optional.of(Outcome.failed(
                            call("cdf", end, p) + ", but must be " + right + " at that end of the support"));
                }
            }
        }
        double first = points[0];
        if (first <= -Landmarks.HUGE && law.cdf(first) == law.cdf(-1e100) && law.cdf(first) > TOLERANCE) {
            return Optional.of(Outcome.failed("the cdf does not start from 0: " + call("cdf", first, law.cdf(first))));
        }
        double top = law.cdf(Landmarks.HUGE);
        if (top < 1 - TOLERANCE && top > 0 && top == law.cdf(1e100)) {
            return Optional.of(Outcome.failed("the cdf does not reach 1: " + call("cdf", Landmarks.HUGE, top)));
        }
        return Optional.empty();
    }

    Outcome survival() {
        double[] points = fromTheMiddle(marks.points());
        for (double x : DoubleStream.concat(Arrays.stream(points), Arrays.stream(outside()))
                .toArray()) {
            Cancelled.check();
            double below = marks.law().cdf(x);
            double above = marks.law().survival(x);
            if (!isNear(below + above, 1)) {
                return Outcome.failed(call("survival", x, above) + ", but 1 - cdf is " + Figures.of(1 - below));
            }
        }
        return Outcome.passed("they add up to 1, at " + points.length + " points");
    }

    Outcome logDensity() {
        double[] points = fromTheMiddle(marks.points());
        for (double x : points) {
            Cancelled.check();
            double direct = StrictMath.log(marks.law().density(x));
            double log = marks.law().logDensity(x);
            double limit = StrictMath.log(Landmarks.HUGE);
            boolean outOfRange = (direct < -limit && log < -limit) || (direct > limit && log > limit);
            boolean atAnEnd = !marks.law().support().isDiscrete() && isAtAnEnd(x);
            if (!outOfRange
                    && !atAnEnd
                    && !(Math.abs(direct - log) <= 1e-7 * Math.max(1, Math.abs(direct)) && Double.isFinite(direct))) {
                return Outcome.failed(
                        call("logDensity", x, log) + ", but the logarithm of the density is " + Figures.of(direct));
            }
        }
        return Outcome.passed("they agree at " + points.length + " points");
    }

    /** Places just and well beyond each finite end of the support. */
    double[] outside() {
        Support support = marks.law().support();
        double min = support.min();
        double max = support.max();
        return DoubleStream.of(marks.below(min), min - 1 - Math.abs(min), marks.above(max), max + 1 + Math.abs(max))
                .filter(x -> Double.isFinite(x) && (x < min || x >= max))
                .toArray();
    }

    static String call(String function, double x, double value) {
        return function + "(" + Figures.place(x) + ") is " + Figures.of(value);
    }

    static String ends(Support support) {
        return Figures.exact(support.min()) + " to " + Figures.exact(support.max());
    }

    private boolean isAtAnEnd(double x) {
        return marks.below(x) <= marks.law().support().min()
                || marks.above(x) >= marks.law().support().max();
    }

    /** A fault is easier to follow up at an ordinary value than far out in a tail. */
    private static double[] fromTheMiddle(double[] points) {
        return middleFirst(points.length).mapToDouble(i -> points[i]).toArray();
    }

    static IntStream middleFirst(int length) {
        return IntStream.range(0, length).map(i -> length / 2 + (i % 2 == 0 ? i / 2 : -(i + 1) / 2));
    }

    private static boolean isNear(double a, double b) {
        return Math.abs(a - b) <= TOLERANCE;
    }
}
