package org.alea.laws.copula;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Shape;
import org.alea.contracts.Inversion;
import org.alea.contracts.Steerable;
import org.alea.kernels.Arithmetic;
import org.alea.kernels.Log;
import org.alea.laws.family.Column;
import org.alea.laws.sampling.ExponentialZiggurat;
import org.alea.laws.vector.Copies;
import org.alea.laws.vector.Passes;
import org.alea.laws.vector.VectorFamily;

/** A family of copulas with one parameter, theta, and any dimension. */
abstract class Archimedean extends VectorFamily implements Steerable {
    private static final String DIMENSION = "dimension";
    private static final int PAIR = 2;

    Archimedean(Description description) {
        super(description);
    }

    static Parameter dimension() {
        return lengthParameter(DIMENSION, PAIR, "how many uniforms; if left out, 2, or inside Joint the number of laws")
                .optional();
    }

    /** Refuses a theta that gives no copula in this dimension. */
    void check(double theta, int dimension) {}

    /** Turns a row's standard exponentials into its {@link Rank}s. */
    abstract void couple(double theta, double[][] columns, int row, int dimension, Source source);

    /** What {@link #couple} takes from the source, in words; empty if nothing. */
    String rest() {
        return "";
    }

    /** The log density at the point whose coordinates are exp(-depth). */
    abstract double logDensity(double theta, double[] depths);

    @Override
    public final VectorLaw create(Arguments arguments) {
        return new Member(this, arguments.number("theta"), shape(arguments).size(), !arguments.has(DIMENSION));
    }

    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        return Copula.recipe(this, arguments);
    }

    @Override
    public final Shape shape(Arguments arguments) {
        return Shape.of(arguments.has(DIMENSION) ? (int) arguments.number(DIMENSION) : PAIR);
    }

    @Override
    protected final RowSampler byRow(Arguments arguments, Rows rows) {
        int dimension = shape(arguments).size();
        Source source = rows.source();
        Column theta = new Column(arguments, rows, "theta");
        VectorSampler exponentials = Copies.of(dimension, new ExponentialZiggurat(source), source);
        return Passes.byRow(source, dimension, (which, out, count) -> {
            double[] thetas = theta.read(which, count);
            exponentials.fill(out, count);
            for (int i = 0; i < count; i++) {
                check(thetas[i], dimension);
                couple(thetas[i], out, i, dimension, source);
                for (int k = 0; k < dimension; k++) {
                    out[k][i] = Rank.probability(out[k][i]);
                }
            }
        });
    }

    private record Member(Archimedean family, double theta, int dimension, boolean open) implements Copula {
        Member {
            family.check(theta, dimension);
        }

        @Override
        public Copula fitted(int margins) {
            return open ? new Member(family, theta, margins, true) : this;
        }

        @Override
        public VectorSampler ranks(Source source) {
            VectorSampler exponentials = Copies.of(dimension, new ExponentialZiggurat(source), source);
            return Passes.of(source, dimension, (rows, out, count) -> {
                exponentials.fill(out, count);
                for (int i = 0; i < count; i++) {
                    family.couple(theta, out, i, dimension, source);
                }
            });
        }

        @Override
        public String rest() {
            return family.rest();
        }

        @Override
        public RowSampler steeredRanks(RowSampler uniforms, Source source) {
            return (rows, out, count) -> {
                uniforms.fill(rows, out, count);
                for (int k = 0; k < dimension; k++) {
                    Log.of(out[k], out[k], count);
                    Arithmetic.multiply(out[k], -1, out[k], count);
                }
                for (int i = 0; i < count; i++) {
                    family.couple(theta, out, i, dimension, source);
                }
            };
        }

        @Override
        public double logDensityAtRanks(double[] ranks) {
            return family.logDensity(
                    theta, Arrays.stream(ranks).map(Rank::depth).toArray());
        }
    }
}
