package org.alea.laws.completion;

import org.alea.api.Cancelled;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.laws.family.Lazy;
import org.alea.laws.family.QuantileSearch;
import org.alea.laws.family.Tail;
import org.alea.laws.numeric.CdfLaw;
import org.alea.laws.numeric.CdfRoot;
import org.alea.laws.numeric.Doubles;
import org.alea.laws.numeric.Shortcut;

/** The quantiles of a law that gives a cdf or a survival function. Making one checks that it runs from 0 to 1. */
final class CdfSearch {
    /** A root is found to an absolute error in probability, so smaller tails are searched to the last double. */
    private static final double BULK = 1e-4;

    private final Written written;
    private final Support support;
    private final Shortcut root;
    private final Lazy<Law> surveyed;

    /** The two tails, for searches that take a law. */
    private final Law tails = new Law() {
        @Override
        public Support support() {
            return support;
        }

        @Override
        public double cdf(double x) {
            return checked(Tail.LOWER, x);
        }

        @Override
        public double survival(double x) {
            return checked(Tail.UPPER, x);
        }
    };

    CdfSearch(Written written) {
        this.written = written;
        support = written.support();
        surveyed = new Lazy<>(() -> new CdfLaw(written::cdf, support.min(), support.max()));
        written.checkEnds();
        if (written.isWhole()) {
            root = Shortcut.NONE;
            checkReaches(Tail.LOWER);
            checkReaches(Tail.UPPER);
        } else {
            root = CdfRoot.of(written::cdf, support.min(), support.max());
            if (root.equals(Shortcut.NONE)) {
                surveyed.get();
            }
        }
    }

    /** The law after a close look at the whole cdf. */
    Law surveyed() {
        return surveyed.get();
    }

    /** Where a tail has probability p, strictly between 0 and 1. */
    double point(Tail tail, double p) {
        if (written.isWhole()) {
            return QuantileSearch.whole(tails, p, tail, 0);
        }
        if (p >= BULK) {
            return inBulk(tail == Tail.LOWER ? p : 1 - p);
        }
        // Far out, a formula may overflow to NaN, which counts as a tail of 0.
        return tail == Tail.LOWER
                ? Doubles.least(Math.nextDown(support.min()), inBulk(0.5), x -> written.cdf(x) >= p)
                : Doubles.least(Math.nextDown(inBulk(0.5)), support.max(), x -> !(written.tail(tail, x) > p));
    }

    private double inBulk(double p) {
        double x = root.quantile(p);
        return Double.isNaN(x) ? surveyed().quantile(p) : x;
    }

    private void checkReaches(Tail tail) {
        double end = tail == Tail.LOWER ? support.min() : support.max();
        double k = Math.max(support.min(), Math.min(support.max(), 0));
        for (double stride = 1; Double.isInfinite(end) && checked(tail, k) > Written.REACHED; stride *= 2) {
            if (stride > 1e300) {
                throw CdfLaw.notAProbability(k, written.cdf(k));
            }
            k -= tail.sign() * stride;
        }
    }

    private double checked(Tail tail, double k) {
        Cancelled.check();
        double p = written.tail(tail, k);
        if (!(p >= -Written.REACHED && p <= 1 + Written.REACHED)) {
            throw CdfLaw.notAProbability(k, written.cdf(k));
        }
        return p;
    }
}
