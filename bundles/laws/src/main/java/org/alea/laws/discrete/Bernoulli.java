package org.alea.laws.discrete;

import java.util.Arrays;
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
import org.alea.kernels.Log;
import org.alea.kernels.Logic;
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;
import org.alea.laws.family.WholeLaw;
import org.alea.laws.sampling.Scratch;
import org.alea.laws.special.BinomialMass;
import org.osgi.service.component.annotations.Component;

/** One trial. */
@Component(service = LawProvider.class)
public final class Bernoulli extends Family implements Steerable {

    public Bernoulli() {
        super(Description.of(
                        "Bernoulli",
                        "1 for a success and 0 for a failure, in one trial",
                        Parameter.number("prob", Range.PROBABILITY, "the probability of 1"))
                .method("threshold", "1 if U <= prob")
                .example("Bernoulli(0.25)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new Member(arguments.number("prob"), arguments.method());
    }

    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        return Recipe.of(1, (rows, uniforms) -> {
            Column prob = new Column(arguments, rows, "prob");
            return (which, out, count) -> {
                double[] probs = prob.read(which, count);
                uniforms.fill(which, out, count);
                double[] u = out[0];
                for (int i = 0; i < count; i++) {
                    u[i] = u[i] > 1 - probs[i] ? 1 : 0;
                }
            };
        });
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        Column prob = new Column(arguments, rows, "prob");
        Source source = rows.source();
        return (which, out, count) -> {
            double[] probs = prob.read(which, count);
            source.uniforms(out[0], count);
            Logic.lessOrEqual(out[0], probs, out[0], count);
        };
    }

    private static final class Member extends WholeLaw {
        private final double prob;

        Member(double prob, String method) {
            super(prob == 1 ? 1 : 0, prob == 0 ? 0 : 1, method);
            this.prob = prob;
        }

        @Override
        public double density(double x) {
            return x == 1 ? prob : x == 0 ? 1 - prob : 0;
        }

        @Override
        protected double logMass(double k) {
            return k == 1 ? Log.of(prob) : BinomialMass.logOfComplement(prob);
        }

        @Override
        protected double lowerTail(double k) {
            return 1 - prob;
        }

        @Override
        protected double upperTail(double k) {
            return prob;
        }

        @Override
        public double mean() {
            return prob;
        }

        @Override
        public double variance() {
            return prob * (1 - prob);
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            if (!method.equals("threshold")) {
                throw unknown(method);
            }
            Scratch thresholds = new Scratch();
            return (out, count) -> {
                double[] probs = thresholds.doubles(count);
                if (count > 0 && probs[0] != prob) {
                    Arrays.fill(probs, prob);
                }
                source.uniforms(out, count);
                Logic.lessOrEqual(out, probs, out, count);
            };
        }
    }
}
