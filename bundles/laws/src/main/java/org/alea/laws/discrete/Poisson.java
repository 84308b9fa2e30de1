package org.alea.laws.discrete;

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
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;
import org.alea.laws.family.WholeLaw;
import org.alea.laws.sampling.PoissonDraws;
import org.alea.laws.special.IncompleteGamma;
import org.alea.laws.special.SaddlePoint;
import org.osgi.service.component.annotations.Component;

/** The Poisson law, for any finite mean. Past 2^53, a count is rounded to the nearest double. */
@Component(service = LawProvider.class)
public final class Poisson extends Family {
    /** Up to this mean, a table spans all but a negligible part of the law. */
    private static final double LARGEST_TABLE = 5e6;

    public Poisson() {
        super(Description.of(
                        "Poisson",
                        "The number of independent events in a period",
                        Parameter.number("lambda", Range.NON_NEGATIVE, "the mean"))
                .method(
                        "table",
                        "An alias table; for a random or huge mean, inversion or Hörmann's transformed rejection")
                .example("Poisson(2)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new Member(arguments.number("lambda"), arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        Column lambda = new Column(arguments, rows, "lambda");
        PoissonDraws draws = new PoissonDraws(rows.source());
        return (which, out, count) -> draws.fill(lambda.read(which, count), out[0], count);
    }

    private static final class Member extends WholeLaw {
        private final double lambda;

        Member(double lambda, String method) {
            super(0, lambda == 0 ? 0 : INFINITY, method);
            this.lambda = lambda;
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
                    yield lambda <= LARGEST_TABLE
                            ? tabulated(source, () -> draws.next(lambda))
                            : (out, count) -> draws.fillLarge(lambda, out, count);
                }
                default -> throw unknown(method);
            };
        }
    }
}
