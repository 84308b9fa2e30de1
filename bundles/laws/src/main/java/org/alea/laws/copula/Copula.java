package org.alea.laws.copula;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import org.alea.api.Arguments;
import org.alea.api.engine.Source;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.contracts.Steerable.Recipe;

/** A law on the unit cube whose margins are uniform. */
interface Copula extends VectorLaw {
    int dimension();

    /** Draws points as {@link Rank}s. */
    VectorSampler ranks(Source source);

    /** Makes points as {@link Rank}s from {@link #uniforms} each, and takes the {@link #rest} from the source. */
    RowSampler steeredRanks(RowSampler uniforms, Source source);

    default int uniforms() {
        return dimension();
    }

    /** What a steered point leaves to the source, in words; empty if nothing. */
    default String rest() {
        return "";
    }

    /** The recipe of a family of copulas, which has one for fixed parameters only. */
    static Optional<Recipe> recipe(LawProvider family, Arguments arguments) {
        if (arguments.values().values().stream().anyMatch(Value::varies)) {
            return Optional.empty();
        }
        Copula copula = (Copula) family.create(arguments);
        return Optional.of(copula.recipe(Collections.nCopies(copula.dimension(), Rank::probabilities)));
    }

    /** Steers the copula, and hands the ranks of each coordinate to its margin. */
    default Recipe recipe(List<ObjIntConsumer<double[]>> margins) {
        return new Recipe(uniforms(), Map.of(), rest(), (rows, uniforms) -> {
            RowSampler ranks = steeredRanks(uniforms, rows.source());
            return (which, out, count) -> {
                ranks.fill(which, out, count);
                for (int k = 0; k < margins.size(); k++) {
                    margins.get(k).accept(out[k], count);
                }
            };
        });
    }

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
                Rank.probabilities(out[k], count);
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
