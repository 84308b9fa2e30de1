package org.alea.language.draw;

import java.util.List;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Scalar;
import org.alea.api.value.Value;
import org.alea.contracts.LawNumerics;
import org.jspecify.annotations.Nullable;

/**
 * A law with a law in a number's place, such as {@code Poisson(Gamma(5, 4))}. It is the same in every replication. With
 * one such law, of single numbers, its functions are averages over that prior.
 */
final class HierarchicalLaw implements Law {
    private final LawCall call;
    private final @Nullable LawNumerics numerics;
    private volatile @Nullable Support support;

    HierarchicalLaw(LawCall call, @Nullable LawNumerics numerics) {
        this.call = call;
        this.numerics = numerics;
    }

    LawCall call() {
        return call;
    }

    @Override
    public Support support() {
        Support known = support;
        if (known == null) {
            known = SupportProbes.of(call);
            support = known;
        }
        return known;
    }

    @Override
    public double density(double x) {
        return marginal("density").density(x);
    }

    @Override
    public double mass(double x) {
        return support().kind() == Support.Kind.CONTINUOUS
                ? 0
                : marginal("mass").mass(x);
    }

    @Override
    public double cdf(double x) {
        return marginal("cdf").cdf(x);
    }

    @Override
    public double survival(double x) {
        return marginal("cdf").survival(x);
    }

    @Override
    public double quantile(double p) {
        return marginal("quantile").quantile(p);
    }

    @Override
    public double inverseSurvival(double p) {
        return marginal("quantile").inverseSurvival(p);
    }

    @Override
    public double mean() {
        return marginal("mean").mean();
    }

    @Override
    public double variance() {
        return marginal("variance").variance();
    }

    @Override
    public Sampler sampler(Source source) {
        VectorSampler sampler = RowSamplers.fixed(call, source);
        double[][] column = new double[1][];
        return (out, count) -> {
            column[0] = out;
            sampler.fill(column, count);
        };
    }

    private Law marginal(String figure) {
        List<Value> priors = call.parameters().stream()
                .filter(each -> LawCall.isPrior(each, call.argument(each.name())))
                .map(each -> call.argument(each.name()))
                .toList();
        if (numerics == null || priors.size() != 1 || !(priors.get(0) instanceof Law prior)) {
            throw new NoFormula(figure);
        }
        return numerics.marginal(prior, theta -> (Law) call.withDrawn(law -> Scalar.of(theta)), support());
    }
}
