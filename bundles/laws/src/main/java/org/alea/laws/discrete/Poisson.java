package org.alea.laws.discrete;

import java.util.Optional;
import java.util.function.Function;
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
import org.alea.contracts.Inversion;
import org.alea.contracts.Steerable;
import org.alea.kernels.Exp;
import org.alea.kernels.Log;
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;
import org.alea.laws.family.PanjerCount;
import org.alea.laws.family.WholeLaw;
import org.alea.laws.sampling.PoissonDraws;
import org.alea.laws.special.IncompleteGamma;
import org.alea.laws.special.SaddlePoint;
import org.osgi.service.component.annotations.Component;

/** The Poisson law, for any finite mean. Past 2^53, a count is rounded to the nearest double. */
@Component(service = LawProvider.class)
public final class Poisson extends Family implements Steerable {
    private static final double LONGEST_WALK = 500;
    private static final double RESCALE = 32;
    private static final double GROWTH = StrictMath.exp(RESCALE);

    public Poisson() {
        super(Description.of(
                        "Poisson",
                        "The number of independent events in a period",
                        Parameter.number("lambda", Range.NON_NEGATIVE, "the mean"))
                .method(
                        "table",
                        "An alias table; for a random or huge mean, inversion or Hörmann's transformed rejection")
                .method("product", "The largest k with U1 ... Uk >= exp(-lambda); lambda at most 1e6")
                .method("arrivals", "The number of gaps -ln(U) / lambda that fit in 1; lambda at most 1e6")
                .example("Poisson(2)"));
    }

    @Override
    public Law create(Arguments arguments) {
        double lambda = arguments.number("lambda");
        if (arguments.method().equals("product") || arguments.method().equals("arrivals")) {
            Counts.limitTrips(arguments.method(), "lambda", lambda);
        }
        return new Member(lambda, arguments.method());
    }

    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        return Recipe.of(1, (rows, uniforms) -> {
            Column lambda = new Column(arguments, rows, "lambda");
            return (which, out, count) -> {
                double[] means = lambda.read(which, count);
                uniforms.fill(which, out, count);
                for (int i = 0; i < count; i++) {
                    out[0][i] = quantile(means[i], out[0][i]);
                }
            };
        });
    }

    @Override
    public Preference preference() {
        return Preference.QUANTILE_IF_FIXED;
    }

    /** Adds up masses from 0, where that is quick and where rounding cannot keep their sum below u. */
    private static double quantile(double lambda, double u) {
        if (lambda > LONGEST_WALK || u > 1 - 1e-9) {
            return new Member(lambda, WholeLaw.INVERSION).quantile(u);
        }
        int k = 0;
        double mass = Exp.of(-lambda);
        for (double sum = mass; sum < u; sum += mass) {
            k++;
            mass *= lambda / k;
        }
        return k;
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        Column lambda = new Column(arguments, rows, "lambda");
        PoissonDraws draws = new PoissonDraws(rows.source());
        return (which, out, count) -> draws.fill(lambda.read(which, count), out[0], count);
    }

    private static final class Member extends WholeLaw implements PanjerCount {
        private final double lambda;

        Member(double lambda, String method) {
            super(0, lambda == 0 ? 0 : INFINITY, method);
            this.lambda = lambda + 0.0;
        }

        @Override
        public double overdispersion() {
            return 0;
        }

        @Override
        protected double logMass(double k) {
            return lambda == 0 ? 0 : SaddlePoint.logPoisson(k, lambda);
        }

        @Override
        protected double lowerTail(double k) {
            return IncompleteGamma.upper(k + 1, lambda);
        }

        @Override
        protected double upperTail(double k) {
            return IncompleteGamma.lower(k + 1, lambda);
        }

        @Override
        public double mean() {
            return lambda;
        }

        @Override
        public double variance() {
            return lambda;
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            return switch (method) {
                case "table" -> {
                    PoissonDraws draws = new PoissonDraws(source);
                    yield lambda <= TABLE_VARIANCE
                            ? tabulated(source, () -> draws.next(lambda))
                            : (out, count) -> draws.fillLarge(lambda, out, count);
                }
                case "product" -> Counts.singly(() -> product(source));
                case "arrivals" -> Counts.singly(() -> arrivals(source));
                default -> throw unknown(method);
            };
        }

        /** The product and its bound exp(-left) are scaled up together, so that neither underflows. */
        private double product(Source source) {
            double product = 1;
            double left = lambda;
            double bound = left > RESCALE ? 0 : Exp.of(-left);
            for (int k = 0; ; k++) {
                product *= source.uniform();
                while (left > RESCALE && product * GROWTH < 1) {
                    product *= GROWTH;
                    left -= RESCALE;
                    bound = left > RESCALE ? 0 : Exp.of(-left);
                }
                if (source.judge(k, product < bound)) {
                    return k;
                }
            }
        }

        private double arrivals(Source source) {
            double time = 0;
            for (int k = 0; ; k++) {
                time += -Log.of(source.uniform()) / lambda;
                if (source.judge(k, time > 1)) {
                    return k;
                }
            }
        }
    }
}
