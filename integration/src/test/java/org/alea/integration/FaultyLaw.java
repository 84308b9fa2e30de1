package org.alea.integration;

import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;

/** The exponential law, with one of the mistakes that authors make. */
record FaultyLaw(Fault fault) implements LawProvider {
    enum Fault {
        NONE,
        SCALE,
        CLIPPED,
        SINGLE,
        THROWS,
        NEGATIVE,
        UNWRITTEN,
        OWN_RANDOM,
        SHARED_STATE,
        ANTITHETIC,
        FIRST_ROW,
        DENSITY,
        LOG_DENSITY,
        SURVIVAL,
        DEFECTIVE,
        QUANTILE_TAIL,
        UPPER_TAIL,
        MEAN,
        VARIANCE,
        OFF_BY_ONE,
        CREATE,
        INTERRUPTED
    }

    @Override
    public Description description() {
        return Description.of("Faulty", "Wrong on purpose", Parameter.number("rate", Range.POSITIVE, "the rate"));
    }

    @Override
    public Law create(Arguments arguments) {
        if (fault == Fault.CREATE) {
            throw new ArithmeticException("/ by zero");
        }
        return fault == Fault.OFF_BY_ONE
                ? new Halving()
                : new Member(fault, arguments.number("rate"), new AtomicLong());
    }

    @Override
    public Optional<RowSampler> rowSampler(Arguments arguments, Rows given) {
        RowSampler rates = given.values("rate");
        return Optional.of((rows, out, count) -> {
            rates.fill(rows, out, count);
            double first = out[0][0];
            for (int i = 0; i < count; i++) {
                out[0][i] = -Math.log(given.source().uniform()) / (fault == Fault.FIRST_ROW ? first : out[0][i]);
            }
        });
    }

    /** Its cdf is P(X &lt; x). */
    private record Halving() implements Law {
        @Override
        public Support support() {
            return Support.whole(0, Double.POSITIVE_INFINITY);
        }

        @Override
        public double density(double x) {
            return x < 0 || x != Math.rint(x) ? 0 : Math.pow(0.5, x + 1);
        }

        @Override
        public double cdf(double x) {
            return x < 0 ? 0 : 1 - Math.pow(0.5, Math.floor(x));
        }
    }

    private record Member(Fault fault, double rate, AtomicLong calls) implements Law {
        @Override
        public Support support() {
            return Support.continuous(0, Double.POSITIVE_INFINITY);
        }

        @Override
        public double density(double x) {
            return x < 0 ? 0 : rate * Math.exp(-rate * x) * (fault == Fault.DENSITY ? 1.001 : 1);
        }

        @Override
        public double logDensity(double x) {
            return x < 0 ? Double.NEGATIVE_INFINITY : (fault == Fault.LOG_DENSITY ? 0 : Math.log(rate)) - rate * x;
        }

        @Override
        public double cdf(double x) {
            return x < 0 ? 0 : -Math.expm1(-rate * x) * (fault == Fault.DEFECTIVE ? 0.99 : 1);
        }

        @Override
        public double survival(double x) {
            return x < 0 ? 1 : Math.exp(fault == Fault.SURVIVAL ? -x / rate : -rate * x);
        }

        @Override
        public double quantile(double p) {
            return -Math.log1p(fault == Fault.QUANTILE_TAIL ? -Math.max(p, 1e-9) : -p) / rate;
        }

        @Override
        public double inverseSurvival(double p) {
            return fault == Fault.UPPER_TAIL ? quantile(1 - p) : -Math.log(p) / rate;
        }

        @Override
        public double mean() {
            return fault == Fault.MEAN ? rate : 1 / rate;
        }

        @Override
        public double variance() {
            return fault == Fault.VARIANCE ? 1 / rate : 1 / (rate * rate);
        }

        @Override
        public Sampler sampler(Source source) {
            return (out, count) -> {
                if (fault == Fault.INTERRUPTED) {
                    Thread.currentThread().interrupt();
                }
                double u = 0;
                for (int i = fault == Fault.UNWRITTEN ? 1 : 0; i < count; i++) {
                    u = fault == Fault.ANTITHETIC && i % 2 == 1 ? 1 - u : source.uniform();
                    out[i] = draw(u, count);
                }
            };
        }

        private double draw(double u, int count) {
            double x = -Math.log(u) / rate;
            return switch (fault) {
                case SCALE -> 1.01 * x;
                case CLIPPED -> Math.min(x, 8 / rate);
                case SINGLE -> count == 1 ? 2 * x : x;
                case THROWS -> throw new IllegalStateException("out of order");
                case NEGATIVE -> x - 1e-3;
                case OWN_RANDOM -> -Math.log(1 - ThreadLocalRandom.current().nextDouble()) / rate;
                case SHARED_STATE -> -Math.log((u + 0.618 * calls.incrementAndGet()) % 1) / rate;
                default -> x;
            };
        }
    }
}
