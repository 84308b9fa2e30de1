package org.alea.language.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.contracts.GuardedSource;

/** A law with a law in a number's place, such as {@code Poisson(Gamma(5, 4))}. It is the same in every replication. */
record HierarchicalLaw(LawCall call) implements Law {
    private static final int PROBES = 32;

    /**
     * Seen from the family at a fixed sample of parameters, and at their extremes. An end that moves with the
     * parameters is taken to be unbounded.
     */
    @Override
    public Support support() {
        SplittableRandom random = new SplittableRandom(0);
        Source source = new GuardedSource(random::nextDouble, false);
        List<Support> seen = new ArrayList<>();
        for (int i = 0; i < PROBES; i++) {
            int probe = i;
            try {
                seen.add(((Law) call.withDrawn(prior -> probe(prior, probe, source))).support());
            } catch (Mistake outOfRange) {
                // Such a parameter stops the run, so it adds nothing to the support.
            }
        }
        boolean oneKind = seen.stream().map(Support::kind).distinct().count() == 1
                && seen.get(0).kind() != Support.Kind.ATOMS;
        return new Support(
                oneKind ? seen.get(0).kind() : Support.Kind.MIXED,
                agreed(seen, Support::min, Double.NEGATIVE_INFINITY),
                agreed(seen, Support::max, Double.POSITIVE_INFINITY));
    }

    private static Value probe(Value prior, int probe, Source source) {
        if (probe < 2 && prior instanceof Law law) {
            return Scalar.of(probe == 0 ? law.support().min() : law.support().max());
        }
        Shape shape = Laws.shape(prior);
        double[][] draw = new double[shape.size()][1];
        RowSamplers.fixed(prior, source).fill(draw, 1);
        return RowSamplers.row(shape, draw, 0);
    }

    private static double agreed(List<Support> seen, ToDoubleFunction<Support> end, double otherwise) {
        double[] ends = seen.stream().mapToDouble(end).distinct().toArray();
        return ends.length == 1 ? ends[0] : otherwise;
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
}
