package org.alea.laws.discrete;

import java.util.stream.LongStream;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Scalar;
import org.alea.kernels.Log;
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;
import org.alea.laws.family.WholeLaw;
import org.alea.laws.sampling.BlockSampler;
import org.alea.laws.sampling.EqualChoice;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Equal chances on a run of whole numbers between -2^53 and 2^53. */
@Component(service = LawProvider.class)
public final class DiscreteUniform extends Family {
    private static final Range ENDS =
            Range.between(-Counts.LARGEST, Counts.LARGEST).whole();

    public DiscreteUniform() {
        super(Description.of(
                        "DiscreteUniform",
                        "Each whole number from min to max with the same probability",
                        Parameter.number("min", ENDS, "the least value"),
                        Parameter.number("max", ENDS, "the greatest value"))
                .method("multiply", "Lemire's multiply-and-shift of random bits, with rejection to make it exact")
                .method("floor", "min + floor(count U), where count = max - min + 1")
                .example("DiscreteUniform(1, 6)"));
    }

    @Override
    public Law create(Arguments arguments) {
        double min = arguments.number("min");
        double max = arguments.number("max");
        return new Member(min, max, count(min, max), arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        Column min = new Column(arguments, rows, "min");
        Column max = new Column(arguments, rows, "max");
        Source source = rows.source();
        long[] words = new long[BlockFunction.MAX_ROWS];
        return (which, out, count) -> {
            double[] mins = min.read(which, count);
            double[] maxes = max.read(which, count);
            source.bits(words, count);
            for (int i = 0; i < count; i++) {
                out[0][i] = pick(words[i], (long) mins[i], count(mins[i], maxes[i]), source);
            }
        };
    }

    private static long count(double min, double max) {
        if (min > max) {
            throw new Mistake(
                    "min must be at most max, but min is " + Scalar.of(min) + " and max is " + Scalar.of(max));
        }
        return (long) max - (long) min + 1;
    }

    /** Lemire's method (2019) on 63 bits. Only a remainder below the count can call for a rejection. */
    private static double pick(long word, long min, long count, Source source) {
        long bits = word >>> 1;
        return (bits * count & Long.MAX_VALUE) >= count
                ? (double) (min + Math.multiplyHigh(bits, 2 * count))
                : settle(bits, min, count, source);
    }

    private static double settle(long firstBits, long min, long count, Source source) {
        long surplus = Long.remainderUnsigned(Long.MIN_VALUE, count);
        for (long bits = firstBits; ; bits = source.bits() >>> 1) {
            double value = (double) (min + Math.multiplyHigh(bits, 2 * count));
            if (source.judge(value, (bits * count & Long.MAX_VALUE) >= surplus)) {
                return value;
            }
        }
    }

    private static final class Member extends WholeLaw {
        /** Up to this count, a table of the values is quicker than converting each. */
        private static final int LISTED = 256;

        private final long min;
        private final long count;

        Member(double min, double max, long count, String method) {
            super(min + 0.0, max + 0.0, method);
            this.min = (long) min;
            this.count = count;
        }

        @Override
        public double density(double x) {
            return logDensity(x) == -INFINITY ? 0 : share(1);
        }

        @Override
        protected double logMass(double k) {
            return 0 - Log.of((double) count);
        }

        @Override
        protected double lowerTail(double k) {
            return share((long) k - min + 1);
        }

        @Override
        protected double upperTail(double k) {
            return share(count - ((long) k - min + 1));
        }

        @Override
        protected double lowerQuantile(double p) {
            double target = p - rounding(p);
            long values = Math.max(0, (long) (p * (double) count) - (count >> 50));
            while (share(values) < target) {
                values++;
            }
            return (double) (min + values - 1);
        }

        @Override
        protected double upperQuantile(double p) {
            double target = p + rounding(p);
            long values = (long) (p * (double) count) + 1 + (count >> 50);
            while (share(values) > target) {
                values--;
            }
            return (double) (min + count - 1 - values);
        }

        /** Lets 0.1 + 0.2 count as 0.3, but stays well under one value's share. */
        private double rounding(double p) {
            return Math.min(0x1p-50 * p, share(1) / 8);
        }

        private double share(long values) {
            return (double) values / (double) count;
        }

        @Override
        public double mean() {
            return 0.5 * (support().min() + support().max());
        }

        @Override
        public double variance() {
            return (count - 1.0) * (count + 1.0) / 12;
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            return switch (method) {
                case "multiply" -> new Multiply(source);
                case "floor" -> Counts.singly(() -> floor(source.uniform()));
                default -> throw unknown(method);
            };
        }

        /** A product that is whole on paper, such as 100 times 0.29, may be computed a rounding short. */
        private double floor(double u) {
            return (double) (min + Math.min(count - 1, (long) ((double) count * (u + rounding(u) / 2))));
        }

        private final class Multiply extends BlockSampler {
            private @Nullable EqualChoice listed;

            Multiply(Source source) {
                super(source);
            }

            @Override
            public double next() {
                return pick(source.bits(), min, count, source);
            }

            @Override
            protected void fillBlock(double[] out, int draws) {
                if (count > LISTED) {
                    long[] words = words(draws);
                    for (int i = 0; i < draws; i++) {
                        out[i] = pick(words[i], min, count, source);
                    }
                    return;
                }
                if (listed == null) {
                    listed = new EqualChoice(
                            LongStream.range(min, min + count).asDoubleStream().toArray(), source);
                }
                listed.fill(out, draws);
            }
        }
    }
}
