package org.alea.laws.copula;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.alea.api.engine.Source;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;

/** A law on the unit cube whose margins are uniform. */
interface Copula extends VectorLaw {
    int dimension();

    /** Draws points as {@link Rank}s. */
    VectorSampler ranks(Source source);

    /** The log density at a point of {@link Rank}s. */
    double logDensityAtRanks(double[] ranks);

    /** This copula for that many margins, if it leaves its dimension open. */
    default Copula fitted(int margins) {
        return this;
    }

    @Override
    default Shape shape() {
        return Shape.of(dimension());
    }

    @Override
    default VectorSampler sampler(Source source) {
        VectorSampler ranks = ranks(source);
        return (out, count) -> {
            ranks.fill(out, count);
            for (int k = 0; k < dimension(); k++) {
                double[] column = out[k];
                for (int i = 0; i < count; i++) {
                    column[i] = Rank.probability(column[i]);
                }
            }
        };
    }

    @Override
    default Numbers mean() {
        return Numbers.vector(
                DoubleStream.generate(() -> 0.5).limit(dimension()).toArray());
    }

    @Override
    default Numbers variance() {
        return Numbers.vector(
                DoubleStream.generate(() -> 1.0 / 12).limit(dimension()).toArray());
    }

    /** On the faces of the cube, where the density has no one limit, it is taken to be 0. */
    @Override
    default double logDensity(double[] point) {
        return Arrays.stream(point).allMatch(u -> u > 0 && u < 1)
                ? logDensityAtRanks(
                        Arrays.stream(point).map(u -> u > 0.5 ? u - 1 : u).toArray())
                : Double.NEGATIVE_INFINITY;
    }
}
