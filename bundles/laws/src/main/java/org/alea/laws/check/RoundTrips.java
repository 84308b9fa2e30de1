package org.alea.laws.check;

import java.util.List;
import java.util.Optional;
import org.alea.api.Cancelled;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.laws.family.Tail;
import org.alea.laws.numeric.Doubles;

/**
 * A tail's probability at its own quantile.
 *
 * @param strict whether the law promises every digit of the far tail, as it does by giving both upper-tail functions
 */
record RoundTrips(Landmarks marks, Tail tail, boolean strict) {
    private static final double RELATIVE = 1e-6;

    /** The textbook form of a quantile, with 1 - p in it, is right to no better than this. */
    private static final double ABSOLUTE = 1e-14;

    private static final List<Double> BEYOND_ROUNDING = List.of(1e-15, 1e-20, 1e-30);

    Outcome check() {
        for (double p : Landmarks.tailProbabilities()) {
            Optional<String> fault =
                    fault(p, ABSOLUTE).or(() -> tail == Tail.LOWER ? fault(1 - p, ABSOLUTE) : Optional.empty());
            if (fault.isPresent()) {
                return Outcome.failed(fault.get());
            }
        }
        for (double p : BEYOND_ROUNDING) {
            Outcome far = Outcome.of(() -> fault(p, 0).map(Outcome::failed).orElse(Outcome.passed("")));
            if (far.status() != Outcome.Status.PASSED) {
                return strict && far.isFailure() && keepsDigits(p)
                        ? far
                        : Outcome.passed("right down to p = 1e-12; digits are lost by p = " + Figures.exact(p));
            }
        }
        return Outcome.passed("right down to p = 1e-30");
    }

    /** Whether the survival function takes a value near p, which one minus a cdf cannot. */
    private boolean keepsDigits(double p) {
        Law law = marks.law();
        double x = Doubles.least(-Landmarks.HUGE, Landmarks.HUGE, y -> law.survival(y) <= p / 1000);
        return law.survival(x) > 0;
    }

    private Optional<String> fault(double p, double absolute) {
        Cancelled.check();
        double x = Landmarks.quantile(marks.law(), tail, p);
        Support support = marks.law().support();
        String asked = (tail == Tail.LOWER ? "quantile(" : "inverseSurvival(") + Figures.exact(p) + ") is ";
        if (Double.isNaN(x)
                || marks.above(x) < support.min()
                || (x > support.max() && marks.below(x) >= support.max())) {
            return Optional.of(asked + Figures.exact(x) + ", outside the support of " + Identities.ends(support));
        }
        if (support.kind() == Support.Kind.WHOLE && x != Math.rint(x)) {
            return Optional.of(asked + Figures.exact(x) + ", which is not a whole number");
        }
        double tolerance = RELATIVE * Math.min(p, 1 - p) + absolute;
        double before = marks.probability(tail, marks.below(x));
        double after = marks.probability(tail, marks.above(x));
        boolean reached = tail.sign() * (after - p) >= -tolerance;
        if (reached && tail.sign() * (before - p) <= tolerance) {
            return Optional.empty();
        }
        String function = tail == Tail.LOWER ? "cdf" : "survival";
        return Optional.of(asked + Figures.place(x) + ", but "
                + (reached && support.isDiscrete()
                        ? "already " + Identities.call(function, marks.below(x), before)
                        : function + " there is " + Figures.rounded(marks.probability(tail, x), p > 0.99 ? 17 : 10)));
    }
}
