package org.alea.laws.discrete;

import org.alea.api.engine.Source;
import org.alea.api.law.Sampler;
import org.alea.laws.sampling.BlockSampler;
import org.alea.laws.sampling.PoissonDraws;
import org.alea.laws.sampling.Scratch;

/** Poisson counts, each with a mean that is drawn for it. */
final class MixedPoisson extends BlockSampler {
    private final Sampler mixing;
    private final PoissonDraws poisson;
    private final Scratch means = new Scratch();

    MixedPoisson(Source source, Sampler mixing) {
        super(source);
        this.mixing = mixing;
        poisson = new PoissonDraws(source);
    }

    @Override
    public double next() {
        double[] mean = means.doubles(1);
        mixing.fill(mean, 1);
        return poisson.next(mean[0]);
    }

    @Override
    protected void fillBlock(double[] out, int count) {
        double[] mean = means.doubles(count);
        mixing.fill(mean, count);
        poisson.fill(mean, out, count);
    }
}
