package org.alea.laws.vector;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.alea.api.Arguments;
import org.alea.api.Cancelled;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.Distribution;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.contracts.IndependentCopies;
import org.alea.contracts.Inversion;
import org.alea.contracts.Steerable;
import org.alea.laws.family.Family;
import org.alea.laws.family.SameRows;
import org.apache.commons.numbers.core.Sum;
import org.osgi.service.component.annotations.Component;

/** Independent draws from one law, which may itself be a law of vectors. */
@Component(service = LawProvider.class)
public final class Iid extends Family implements Steerable {

    public Iid() {
        super(Description.of(
                        "Iid",
                        "A vector of independent draws from one law",
                        Parameter.number(
                                "n", Range.atLeast(1).atMost(Shape.MAX_SIZE).whole(), "how many draws"),
                        Parameter.of("law", Parameter.Kind.LAW, "the law of each"))
                .example("Iid(25, Normal(0, 1))")
                .ofVectors());
    }

    @Override
    public VectorLaw create(Arguments arguments) {
        return new Member(shape(arguments), arguments.vectorLaw("law"), (Distribution) arguments.value("law"));
    }

    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        return Optional.of(
                new Recipe(0, Map.of("law", shape(arguments).length(0)), "", (rows, none) -> byRow(arguments, rows)));
    }

    @Override
    public Shape shape(Arguments arguments) {
        if (arguments.value("n").varies()) {
            throw new Mistake("n must be the same in every replication, but is random; "
                    + "for a random number of draws, use Compound(count, severity) or a for loop");
        }
        return arguments.shape("law").times((int) arguments.number("n"));
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        return new Copies(shape(arguments), rows.values("law"), rows.source());
    }

    private record Member(Shape shape, VectorLaw law, Distribution each) implements IndependentCopies {

        @Override
        public VectorSampler sampler(Source source) {
            RowSampler copies = new Copies(shape, SameRows.of(law, source), source);
            return (out, count) -> copies.fill(SameRows.ANY, out, count);
        }

        @Override
        public Numbers mean() {
            return repeated(law.mean());
        }

        @Override
        public Numbers variance() {
            return repeated(law.variance());
        }

        /** One impossible element makes the point impossible, even where another lies on a pole. */
        @Override
        public double logDensity(double[] point) {
            int width = law.shape().size();
            Sum sum = Sum.create();
            for (int at = 0; at < point.length; at += width) {
                Cancelled.check();
                double term = law.logDensity(Arrays.copyOfRange(point, at, at + width));
                if (term == Double.NEGATIVE_INFINITY) {
                    return term;
                }
                sum.add(term);
            }
            return sum.getAsDouble();
        }

        private Numbers repeated(Numbers one) {
            double[] each = one.toArray();
            double[] all = new double[shape.size()];
            Arrays.setAll(all, i -> each[i % each.length]);
            return Numbers.of(shape, all);
        }
    }
}
