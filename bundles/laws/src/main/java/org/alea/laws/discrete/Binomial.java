package org.alea.laws.discrete;

import java.util.function.DoubleSupplier;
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
import org.alea.laws.family.PanjerCount;
import org.alea.laws.family.WholeLaw;
import org.alea.laws.sampling.BinomialDraws;
import org.alea.laws.special.BinomialMass;
import org.alea.laws.special.IncompleteBeta;
import org.osgi.service.component.annotations.Component;

/** The binomial law, for up to 2^53 trials. */
@Component(service = LawProvider.class)
public final class Binomial extends Family {

    public Binomial() {
        super(Description.of(
                        "Binomial",
                        "The number of successes in independent trials",
                        Parameter.number("size", Counts.RANGE, "the number of trials"),
                        Parameter.number("prob", Range.PROBABILITY, "the probability of success in each"))
                .method(
                        "table",
                        "An alias table, of steps with rejection for a wide law; for random parameters, inversion or "
                                + "Hörmann's transformed rejection")
                .method("bernoulli-sum", "The count of U <= prob among size uniforms; size at most 1e6")
                .example("Binomial(10, 0.5)"));
    }

    @Override
    public Law create(Arguments arguments) {
        double size = arguments.number("size");
        if (arguments.method().equals("bernoulli-sum")) {
            Counts.limitTrips(arguments.method(), "size", size);
        }
        return new Member(size, arguments.number("prob"), arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        Column size = new Column(arguments, rows, "size");
        Column prob = new Column(arguments, rows, "prob");
        BinomialDraws draws = new BinomialDraws(rows.source());
        return (which, out, count) -> draws.fill(size.read(which, count), prob.read(which, count), out[0], count);
    }

    private static final class Member extends WholeLaw implements PanjerCount {
        private final double size;
        private final double prob;

        Member(double size, double prob, String method) {
            super(prob == 1 ? size : 0, prob == 0 ? 0 : size, method);
            this.size = size;
            this.prob = prob;
        }

        @Override
        public double overdispersion() {
            return -prob;
        }

        @Override
        protected double logMass(double k) {
            return support().min() == support().max() ? 0 : BinomialMass.log(k, size, prob);
        }

        @Override
        protected double lowerTail(double k) {
            return IncompleteBeta.upper(k + 1, size - k, prob, 1 - prob);
        }

        @Override
        protected double upperTail(double k) {
            return IncompleteBeta.lower(k + 1, size - k, prob, 1 - prob);
        }

        @Override
        public double mean() {
            return size * prob;
        }

        @Override
        public double variance() {
            return size * prob * (1 - prob);
        }

        @Override
        protected double mode() {
            return Math.floor((size + 1) * prob);
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            return switch (method) {
                case "table" -> {
                    BinomialDraws draws = new BinomialDraws(source);
                    DoubleSupplier single = () -> draws.next(size, prob);
                    yield variance() <= TABLE_VARIANCE ? tabulated(source, single) : unimodal(source, single);
                }
                case "bernoulli-sum" -> Counts.singly(() -> bernoulliSum(source));
                default -> throw unknown(method);
            };
        }

        private double bernoulliSum(Source source) {
            int successes = 0;
            for (int trial = 0; trial < size; trial++) {
                successes += source.uniform() <= prob ? 1 : 0;
            }
            return successes;
        }
    }
}
