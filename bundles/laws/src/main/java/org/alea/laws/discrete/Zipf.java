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
import org.alea.kernels.Exp;
import org.alea.kernels.Log;
import org.alea.laws.family.Family;
import org.alea.laws.family.Lazy;
import org.alea.laws.family.Tail;
import org.alea.laws.family.WholeLaw;
import org.alea.laws.sampling.WholeTable;
import org.osgi.service.component.annotations.Component;

/** Zipf's law on up to 2^53 ranks. */
@Component(service = LawProvider.class)
public final class Zipf extends Family {

    public Zipf() {
        super(Description.of(
                        "Zipf",
                        "The rank k = 1, ..., size with probability proportional to k^-exponent",
                        Parameter.number(
                                "size", Range.between(1, Counts.LARGEST).whole(), "the number of ranks"),
                        Parameter.number("exponent", Range.NON_NEGATIVE, "how steeply the probabilities fall"))
                .method(
                        "table",
                        "An alias table, of steps with rejection for a large size; for random parameters, rejection "
                                + "under min(1, x^-exponent)")
                .example("Zipf(100, 1.2)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new Member(arguments.number("size"), arguments.number("exponent"), arguments.method());
    }

    private static final class Member extends WholeLaw {
        /** From this exponent on, the mean is so near 1 that moments are summed about 1, over the first ranks. */
        private static final double STEEP = 10;

        private static final int STEEP_RANKS = 256;

        private final double size;
        private final double exponent;
        private final Lazy<Totals> totals = new Lazy<>(this::sum);

        Member(double size, double exponent, String method) {
            super(1, size, method);
            this.size = size;
            this.exponent = exponent;
        }

        private Totals sum() {
            double total = PowerSum.of(exponent, 1, size);
            if (exponent < STEEP) {
                double mean = PowerSum.of(exponent - 1, 1, size) / total;
                return new Totals(total, mean, PowerSum.of(exponent - 2, 1, size) / total - mean * mean);
            }
            double first = 0;
            double second = 0;
            for (double k = Math.min(size, STEEP_RANKS); k > 1; k--) {
                double mass = PowerSum.power(k, -exponent) / total;
                first += (k - 1) * mass;
                second += (k - 1) * (k - 1) * mass;
            }
            return new Totals(total, 1 + first, second - first * first);
        }

        @Override
        protected double logMass(double k) {
            return 0 - exponent * Log.of(k) - Log.of(totals.get().weight);
        }

        @Override
        protected double lowerTail(double k) {
            return Math.min(1, PowerSum.of(exponent, 1, k) / totals.get().weight);
        }

        @Override
        protected double upperTail(double k) {
            return Math.min(1, PowerSum.of(exponent, k + 1, size) / totals.get().weight);
        }

        /** Takes the upper tail for an integral from k + 1/2 to size + 1/2. */
        @Override
        protected double guess(double p, Tail tail) {
            double end = size + 0.5;
            double area = (tail == Tail.UPPER ? p : 1 - p) * totals.get().weight * PowerSum.power(end, exponent - 1);
            return end * Exp.of(PowerSum.logEnd(exponent, -area));
        }

        @Override
        public double mean() {
            return totals.get().mean;
        }

        @Override
        public double variance() {
            return totals.get().variance;
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            if (!method.equals("table")) {
                throw unknown(method);
            }
            double area = 1 + PowerSum.integral(exponent, Log.of(size));
            DoubleSupplier single = () -> reject(source, area);
            return size <= WholeTable.MAX_SIZE ? tabulated(source, single) : unimodal(source, single);
        }

        /** A point under min(1, x^-exponent) on (0, size) stands for the next whole number. */
        private double reject(Source source, double area) {
            while (true) {
                double beyondOne = area * source.uniform() - 1;
                if (beyondOne <= 0) {
                    source.judge(1, true);
                    return 1;
                }
                double x = Exp.of(PowerSum.logEnd(exponent, beyondOne));
                double k = Math.min(size, Math.floor(x) + 1);
                if (source.judge(k, source.uniform() <= PowerSum.power(x / k, exponent))) {
                    return k;
                }
            }
        }
    }

    private record Totals(double weight, double mean, double variance) {}
}
