package org.alea.laws.composite;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Support;
import org.alea.api.value.Scalar;
import org.alea.laws.numeric.AtomWalk;
import org.alea.laws.numeric.Doubles;
import org.alea.laws.table.Constant;

/** Builds the law of X given that it lies in an interval, or that it is not 0. */
final class Restriction {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** A difference of tails under this share of them has fewer than nine digits. */
    private static final double TOO_NARROW = 1e-7;

    /** How many atoms are looked at to learn whether those that are kept are all whole. */
    private static final int ATOMS_SEEN = 1000;

    private Restriction() {}

    static Law between(Law law, double min, double max) {
        if (min > max) {
            throw new Mistake(
                    "min must be at most max, but min is " + Scalar.of(min) + " and max is " + Scalar.of(max));
        }
        Optional<Law> kept;
        try {
            kept = part(law, min, max).map(Part::law);
        } catch (NoFormula noCdf) {
            kept = overlap(law.support(), min, max).map(support -> new SievedLaw(law, support, false));
        }
        return kept.orElseThrow(() -> new Mistake("the law has no probability from min = " + Scalar.of(min)
                + " to max = " + Scalar.of(max) + ", or too little to work with (its log density must reach "
                + Scalar.of(Intervals.LEAST_LOG_DENSITY) + " there); widen the interval"));
    }

    static Law nonZero(Law law) {
        try {
            return nonZeroPart(law)
                    .orElseThrow(() -> new Mistake("law must be able to give something other than 0, but is always 0"))
                    .law();
        } catch (NoFormula noCdf) {
            return new SievedLaw(law, law.support(), true);
        }
    }

    private static Optional<Part> nonZeroPart(Law law) {
        Support support = law.support();
        if (support.kind() == Support.Kind.CONTINUOUS || support.min() > 0 || support.max() < 0) {
            return Optional.of(new Part(law, Share.ALL));
        }
        if (law instanceof MixtureLaw mixture) {
            return mixture.restrict(Restriction::nonZeroPart);
        }
        return Part.join(Stream.of(part(law, -INFINITY, -Double.MIN_VALUE), part(law, Double.MIN_VALUE, INFINITY))
                .flatMap(Optional::stream)
                .toList());
    }

    /** A mixture is restricted component by component, so that each is drawn and integrated in the way that suits it. */
    private static Optional<Part> part(Law law, double min, double max) {
        if (min <= law.support().min() && max >= law.support().max()) {
            return Optional.of(new Part(law, Share.ALL));
        }
        if (law instanceof MixtureLaw mixture) {
            return mixture.restrict(component -> part(component, min, max));
        }
        Optional<Support> overlap = overlap(law.support(), min, max);
        if (law instanceof TruncatedLaw inner) {
            return overlap.flatMap(both -> part(inner.base(), both.min(), both.max()))
                    .map(part -> new Part(part.law(), inner.given(part.share())));
        }
        return overlap.flatMap(support -> window(new Intervals(law), support));
    }

    private static Optional<Support> overlap(Support support, double min, double max) {
        boolean whole = support.kind() == Support.Kind.WHOLE;
        double low = Math.max(support.min(), whole ? Math.ceil(min) : min) + 0.0;
        double high = Math.min(support.max(), whole ? Math.floor(max) : max) + 0.0;
        boolean point = low == high && Double.isFinite(low) && support.kind() != Support.Kind.CONTINUOUS;
        return low < high || point ? Optional.of(new Support(support.kind(), low, high)) : Optional.empty();
    }

    private static Optional<Part> window(Intervals intervals, Support support) {
        Law law = intervals.law();
        if (support.min() == support.max() && law.mass(support.min()) > 0) {
            return Optional.of(new Part(Constant.at(support.min()), Share.of(law.mass(support.min()))));
        }
        double from = intervals.before(support.min());
        Share kept = intervals.share(from, support.max());
        if (kept.value() == 0 || (kept.summed() && kept.logUnit() < Intervals.LEAST_LOG_DENSITY)) {
            return Optional.empty();
        }
        if (!kept.summed()
                && kept.value() < TOO_NARROW
                && support.kind() == Support.Kind.CONTINUOUS
                && kept.value()
                        < Math.max(
                                Double.MIN_NORMAL, TOO_NARROW * Math.min(law.cdf(support.max()), law.survival(from)))) {
            throw new Mistake("the interval is too narrow or too far out for the law's cdf, "
                    + "and the law has no smooth density there to work from; widen the interval");
        }
        Support tight = support.isDiscrete() ? tightened(intervals, support) : support;
        return Optional.of(new Part(
                tight.min() == tight.max() ? Constant.at(tight.min()) : new TruncatedLaw(intervals, tight, kept),
                kept));
    }

    /** Moves each end to the nearest atom. */
    private static Support tightened(Intervals intervals, Support support) {
        Law law = intervals.law();
        double from = intervals.before(support.min());
        double to = support.max();
        double min = isEnd(law, support.min())
                ? support.min()
                : Doubles.least(from, to, x -> intervals.share(from, x).value() > 0);
        double max = isEnd(law, to)
                ? to
                : Doubles.least(from, to, x -> intervals.share(x, to).value() == 0);
        boolean whole = support.kind() == Support.Kind.WHOLE;
        if (!whole && min == Math.rint(min) && max == Math.rint(max)) {
            double[] atoms = AtomWalk.between(law, min, max).limit(ATOMS_SEEN).toArray();
            whole = atoms.length < ATOMS_SEEN && Arrays.stream(atoms).allMatch(x -> x == Math.rint(x));
        }
        return new Support(whole ? Support.Kind.WHOLE : Support.Kind.ATOMS, min, max);
    }

    private static boolean isEnd(Law law, double x) {
        return Double.isInfinite(x) || law.logDensity(x) > -INFINITY;
    }
}
