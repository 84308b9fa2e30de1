package org.alea.laws.discrete;

import java.util.function.DoubleSupplier;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.Sampler;
import org.alea.kernels.Log;
import org.alea.laws.family.Family;
import org.alea.laws.family.Lazy;
import org.alea.laws.family.WholeLaw;
import org.osgi.service.component.annotations.Component;

/** The Mann-Whitney count of two samples from one continuous law. */
@Component(service = LawProvider.class)
public final class Wilcoxon extends Family {
    private static final Range SIZES = Range.between(1, Counts.MAX_TRIPS).whole();

    public Wilcoxon() {
        super(Description.of(
                        "Wilcoxon",
                        "The number of pairs with x > y in two samples from one law, as R's dwilcox; probabilities "
                                + "need m * n <= 1e6 and min(m, n) * m * n <= 6.4e7",
                        Parameter.number("m", SIZES, "the size of the first sample"),
                        Parameter.number("n", SIZES, "the size of the second"))
                .method("table", "An alias table; for random or large sizes, a random ordering of the two samples")
                .example("Wilcoxon(6, 8)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new Member(arguments.number("m"), arguments.number("n"), arguments.method());
    }

    private static final class Member extends WholeLaw {
        private final double m;
        private final double n;
        private final Lazy<RankCounts> counts;

        Member(double m, double n, String method) {
            super(0, m * n, method);
            this.m = m;
            this.n = n;
            counts = new Lazy<>(() -> new RankCounts(m, n));
        }

        @Override
        protected double logMass(double k) {
            return Log.of(counts.get().mass((int) k));
        }

        @Override
        protected double lowerTail(double k) {
            return counts.get().cdf((int) k);
        }

        @Override
        protected double upperTail(double k) {
            return lowerTail(m * n - k - 1);
        }

        @Override
        public double mean() {
            return m * n / 2;
        }

        @Override
        public double variance() {
            return m * n * (m + n + 1) / 12;
        }

        @Override
        protected double mode() {
            return Math.floor(mean());
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            if (!method.equals("table")) {
                throw unknown(method);
            }
            DoubleSupplier single = () -> order(source);
            if (!RankCounts.isPossible(m, n)) {
                return Counts.singly(single);
            }
            return variance() <= TABLE_VARIANCE ? tabulated(source, single) : unimodal(source, single);
        }

        /** Goes down the pooled sample from its largest value: each x beats every y that is still to come. */
        private double order(Source source) {
            double xs = m;
            double ys = n;
            double pairs = 0;
            while (xs > 0 && ys > 0) {
                double isX = (double) (Double.doubleToRawLongBits(source.uniform() * (xs + ys) - xs) >>> 63);
                pairs += isX * ys;
                xs -= isX;
                ys -= 1 - isX;
            }
            return pairs;
        }
    }
}
