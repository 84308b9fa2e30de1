package org.alea.laws.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.laws.family.Tail;
import org.alea.laws.numeric.Doubles;
import org.alea.laws.numeric.Integral;

/** The cdf against the density: what the one gains over an interval, the other must account for. */
final class Areas {
    private static final double RELATIVE = 1e-6;

    /** Of the tail's probability, from which the interval's is a difference. */
    private static final double OF_TAIL = 1e-8;

    /** A cdf written as one minus something is right to no better than this. */
    private static final double ABSOLUTE = 1e-13;

    private static final int MOST_TERMS = 200;
    private static final int MOST_CUTS = 40;

    private final Landmarks marks;
    private final Law law;
    private final Support.Kind kind;
    private int compared;

    Areas(Landmarks marks) {
        this.marks = marks;
        this.law = marks.law();
        this.kind = law.support().kind();
    }

    Outcome check() {
        Patience patience = Patience.limited();
        double[] points = marks.points();
        for (int i : Identities.middleFirst(points.length).toArray()) {
            Optional<String> fault =
                    atom(points[i]).or(() -> i == 0 ? Optional.empty() : between(points[i - 1], points[i]));
            if (fault.isPresent()) {
                return Outcome.failed(fault.get());
            }
            if (patience.isSpent() && compared > 0) {
                return Outcome.passed("they agree on " + compared + " intervals" + Patience.SPENT);
            }
        }
        for (double x : new Identities(marks).outside()) {
            if (Math.abs(x) > 0.5
                    && (x < law.support().min() - 0.5 || x > law.support().max() + 0.5)
                    && law.density(x) != 0) {
                return Outcome.failed(Identities.call("density", x, law.density(x))
                        + ", but must be 0 outside the support of " + Identities.ends(law.support()));
            }
        }
        return compared == 0
                ? Outcome.skipped("the law is too narrow for doubles to resolve its density")
                : Outcome.passed("they agree on " + compared + " intervals");
    }

    private Optional<String> atom(double x) {
        if (kind == Support.Kind.CONTINUOUS || Math.abs(x) >= (kind == Support.Kind.WHOLE ? 0x1p53 : Landmarks.HUGE)) {
            return Optional.empty();
        }
        Gain jump = gain(kind == Support.Kind.WHOLE ? x - 1 : Math.nextDown(x), x);
        double mass = law.mass(x);
        // Beside a pole of the density, the step from one double to the next holds probability too.
        double beside = kind == Support.Kind.MIXED
                ? 4 * (gain(marks.below(x), Math.nextDown(x)).value + gain(x, marks.above(x)).value)
                : 0;
        compared++;
        return Math.abs(jump.value - mass) <= jump.tolerance + Math.abs(beside)
                ? Optional.empty()
                : Optional.of("at " + Figures.place(x) + " the cdf jumps by " + Figures.of(jump.value)
                        + ", but the mass is " + Figures.of(mass));
    }

    private Optional<String> between(double low, double high) {
        return switch (kind) {
            case WHOLE -> sum(low, high);
            case ATOMS -> Optional.empty();
            case CONTINUOUS, MIXED -> area(low, high).filter(this::persists).map(Gap::toString);
        };
    }

    private Optional<String> sum(double low, double high) {
        if (high - low < 2 || high - low > MOST_TERMS || Math.max(-low, high) >= 0x1p53) {
            return Optional.empty();
        }
        double sum = 0;
        for (int i = 1; i <= high - low; i++) {
            sum += law.density(low + i);
        }
        Gain gain = gain(low, high);
        compared++;
        return Math.abs(gain.value - sum) <= gain.tolerance
                ? Optional.empty()
                : Optional.of("from " + Figures.place(low + 1) + " to " + Figures.place(high) + " the cdf gains "
                        + Figures.of(gain.value) + ", but the masses add up to " + Figures.of(sum));
    }

    /**
     * Quadrature can miss a narrow spike, and knows nothing of the atoms of a mixed law. Cutting the interval at its
     * median closes in on those, and the gap vanishes; a wrong density shows in both halves, cut after cut.
     */
    private boolean persists(Gap first) {
        Gap gap = first;
        int inBothHalves = 0;
        for (int cut = 0; cut < MOST_CUTS && inBothHalves < (kind == Support.Kind.MIXED ? 10 : 3); cut++) {
            if (Double.isNaN(gap.area) || Double.isNaN(gap.gain)) {
                return true;
            }
            Tail tail = tail(gap.low);
            double half = (tail.probability(law, gap.low) + tail.probability(law, gap.high)) / 2;
            double median = Doubles.least(gap.low, gap.high, x -> tail.sign() * (tail.probability(law, x) - half) >= 0);
            double middle = gap.gain > 0 ? median : gap.low / 2 + gap.high / 2;
            List<Gap> halves = Stream.of(area(gap.low, middle), area(middle, gap.high))
                    .flatMap(Optional::stream)
                    .toList();
            if (halves.isEmpty()) {
                double jump = gain(marks.below(middle), marks.above(middle)).value;
                return kind == Support.Kind.CONTINUOUS
                        && jump > (gap.gain - gap.area) / 2
                        && gap.gain > gap.area
                        && law.density(middle) * (marks.above(middle) - marks.below(middle)) < jump / 1000;
            }
            inBothHalves = halves.size() == 2 ? inBothHalves + 1 : 0;
            gap = Collections.max(halves, Comparator.comparingDouble(each -> Math.abs(each.gain - each.area)));
        }
        return true;
    }

    /** The disagreement strictly between two places, if there is one that can be vouched for. */
    private Optional<Gap> area(double from, double to) {
        double low = marks.above(from);
        double high = marks.below(to);
        double grain = Math.ulp(Math.max(Math.abs(low), Math.abs(high))) / (high - low);
        if (!(low < high) || grain > 1e-3) {
            return Optional.empty();
        }
        Gain gain = gain(low, high);
        double middle = low / 2 + high / 2;
        if (!(law.density(middle) >= 0)) {
            return Optional.of(new Gap(low, high, gain.value, Double.NaN));
        }
        Integral area = Integral.of(
                law::density, panels(low, high), x -> Math.max(1e-8, Math.max(grain, ABSOLUTE / Math.abs(gain.value))));
        if (!Double.isFinite(area.error())) {
            return Optional.empty();
        }
        compared++;
        double tolerance = gain.tolerance + 10 * area.error() + 16 * grain * area.size();
        return Math.abs(gain.value - area.value()) <= tolerance
                ? Optional.empty()
                : Optional.of(new Gap(low, high, gain.value, area.value()));
    }

    /** An interval that spans many orders of magnitude is cut at each factor of 16. */
    private static double[] panels(double low, double high) {
        double near = Math.min(Math.abs(low), Math.abs(high));
        double far = Math.max(Math.abs(low), Math.abs(high));
        DoubleStream steps = (low > 0 || high < 0) && near > 0
                ? DoubleStream.iterate(16 * near, x -> x < far, x -> 16 * x).map(x -> Math.copySign(x, low))
                : DoubleStream.empty();
        return DoubleStream.concat(DoubleStream.of(low, high), steps).sorted().toArray();
    }

    private Tail tail(double x) {
        return marks.probability(Tail.LOWER, x) < 0.5 ? Tail.LOWER : Tail.UPPER;
    }

    private Gain gain(double low, double high) {
        Tail tail = tail(low);
        double first = marks.probability(tail, low);
        double last = marks.probability(tail, high);
        double value = tail.sign() * (last - first) + 0.0;
        return new Gain(value, RELATIVE * Math.abs(value) + OF_TAIL * Math.max(first, last) + ABSOLUTE);
    }

    private record Gain(double value, double tolerance) {}

    private record Gap(double low, double high, double gain, double area) {
        @Override
        public String toString() {
            return "from " + Figures.place(low) + " to " + Figures.place(high) + " the cdf gains " + Figures.of(gain)
                    + ", but the density "
                    + (Double.isNaN(area) ? "is negative or NaN" : "integrates to " + Figures.of(area));
        }
    }
}
