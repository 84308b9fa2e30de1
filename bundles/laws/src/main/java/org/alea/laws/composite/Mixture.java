package org.alea.laws.composite;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.alea.api.Arguments;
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
import org.alea.api.value.Value;
import org.alea.api.value.Varying;
import org.alea.contracts.Inversion;
import org.alea.contracts.Steerable;
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;
import org.alea.laws.family.SameRows;
import org.osgi.service.component.annotations.Component;

/** A draw from one of several laws, chosen at random. */
@Component(service = LawProvider.class)
public final class Mixture extends Family implements Steerable {
    static final String COMPOSITION = "composition";

    public Mixture() {
        super(Description.of(
                        "Mixture",
                        "A draw from one of several laws, chosen with chances in proportion to the weights",
                        Parameter.numbers("weights", Range.NON_NEGATIVE, "one for each law; they need not sum to 1"),
                        Parameter.of("laws", Parameter.Kind.LAWS, "laws of numbers, or of vectors of one shape"))
                .method(
                        COMPOSITION,
                        "Takes the first law whose running share of the weights reaches U, and draws from it")
                .example("Mixture([0.55, 0.45], [LogNormal(3.6, 0.6), LogNormal(4.5, 0.3)])"));
    }

    @Override
    public Distribution create(Arguments arguments) {
        Shape shape = shape(arguments);
        Weights weights = new Weights(arguments.vector("weights"));
        List<Value> laws = arguments.items("laws");
        if (laws.stream().allMatch(Law.class::isInstance)) {
            return new MixtureLaw(weights, laws.stream().map(Law.class::cast).toList());
        }
        return new Vectors(
                shape,
                weights,
                laws.stream().map(law -> VectorLaw.of((Distribution) law)).toList());
    }

    /** One uniform picks the component, and each component has its own. */
    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        return Optional.of(new Recipe(1, Map.of("laws", 1), "", (rows, uniforms) -> {
            List<RowSampler> components = rows.each("laws");
            Composition.Choice choice =
                    Composition.Choice.byRow(new Column(arguments, rows, "weights")::readAll, uniforms);
            return new Composition(choice, components.size(), components::get, true, rows.source());
        }));
    }

    @Override
    public Preference preference() {
        return Preference.QUANTILE_IF_FIXED;
    }

    @Override
    public Shape shape(Arguments arguments) {
        List<Value> laws = arguments.items("laws");
        Shape weights = arguments.shape("weights");
        if (laws.isEmpty()) {
            throw new Mistake("laws must list at least one law, but is empty");
        }
        if (weights.rank() > 1 || weights.size() != laws.size()) {
            throw new Mistake("weights must be a vector of " + laws.size() + ", one for each law, but is " + weights);
        }
        Shape shape = shapeOf(laws.get(0));
        for (Value law : laws) {
            if (!shapeOf(law).equals(shape)) {
                throw new Mistake(
                        "laws must draw values of one shape, but one draws " + shape + " and another " + shapeOf(law));
            }
        }
        return shape;
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        Composition.Choice choice = arguments.value("weights").varies()
                ? Composition.Choice.byRow(new Column(arguments, rows, "weights")::readAll, rows.source())
                : new Weights(arguments.vector("weights")).choice(rows.source());
        List<RowSampler> components = rows.each("laws");
        return new Composition(
                choice,
                components.size(),
                components::get,
                arguments.value("laws").varies(),
                rows.source());
    }

    private static Shape shapeOf(Value law) {
        return law instanceof Varying varying
                ? varying.shape()
                : VectorLaw.of((Distribution) law).shape();
    }

    private record Vectors(Shape shape, Weights weights, List<VectorLaw> laws) implements VectorLaw {
        @Override
        public VectorSampler sampler(Source source) {
            RowSampler draws = new Composition(
                    weights.choice(source), laws.size(), c -> SameRows.of(laws.get(c), source), false, source);
            return (out, count) -> draws.fill(SameRows.ANY, out, count);
        }

        @Override
        public Numbers mean() {
            double[][] means = each(VectorLaw::mean);
            return elements(i -> weights.average(c -> means[c][i]));
        }

        @Override
        public Numbers variance() {
            double[][] means = each(VectorLaw::mean);
            double[][] variances = each(VectorLaw::variance);
            return elements(i -> weights.variance(c -> means[c][i], c -> variances[c][i]));
        }

        @Override
        public double logDensity(double[] point) {
            return weights.logAverage(c -> laws.get(c).logDensity(point));
        }

        private double[][] each(Function<VectorLaw, Numbers> figure) {
            double[][] figures = new double[laws.size()][];
            weights.possible()
                    .forEach(c -> figures[c] = figure.apply(laws.get(c)).toArray());
            return figures;
        }

        private Numbers elements(IntToDoubleFunction element) {
            return Numbers.of(
                    shape, IntStream.range(0, shape.size()).mapToDouble(element).toArray());
        }
    }
}
