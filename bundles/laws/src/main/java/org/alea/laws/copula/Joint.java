package org.alea.laws.copula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.alea.api.Arguments;
import org.alea.api.Cancelled;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Support;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.api.value.Varying;
import org.alea.contracts.Inversion;
import org.alea.contracts.Steerable;
import org.alea.laws.vector.VectorFamily;
import org.osgi.service.component.annotations.Component;

/** Given margins, made dependent by a copula. */
@Component(service = LawProvider.class)
public final class Joint extends VectorFamily implements Steerable {
    private static final String LAWS = "laws";
    private static final String COPULA = "copula";

    public Joint() {
        super(Description.of(
                        "Joint",
                        "A vector whose components have the given laws, and depend on each other through a copula",
                        Parameter.of(LAWS, Parameter.Kind.LAWS, "the law of each component; each needs a quantile"),
                        Parameter.of(
                                COPULA,
                                Parameter.Kind.LAW,
                                "a GaussianCopula, StudentCopula, ClaytonCopula or GumbelCopula"))
                .method(
                        "quantiles",
                        "Draws the copula, and takes each law's quantile at its coordinate, from the nearer tail")
                .example("Joint([Exponential(1), LogNormal(0, 1)], GumbelCopula(2))"));
    }

    @Override
    public VectorLaw create(Arguments arguments) {
        int size = shape(arguments).size();
        return new Member(
                arguments.items(LAWS).stream().map(Law.class::cast).toList(), copula(arguments.value(COPULA), size));
    }

    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        if (arguments.value(LAWS).varies() || arguments.value(COPULA).varies()) {
            return Optional.empty();
        }
        Member joint = (Member) create(arguments);
        List<ObjIntConsumer<double[]>> margins = new ArrayList<>();
        for (Law law : joint.laws) {
            Optional<Inversion> inversion = inverses.apply(law);
            if (inversion.isEmpty()) {
                return Optional.empty();
            }
            margins.add((ranks, count) -> {
                Rank.probabilities(ranks, count);
                inversion.get().invert(ranks, count);
            });
        }
        return Optional.of(joint.copula.recipe(margins));
    }

    @Override
    public Shape shape(Arguments arguments) {
        List<Value> laws = arguments.items(LAWS);
        if (laws.isEmpty()) {
            throw new Mistake("laws must hold at least one law, but is empty");
        }
        for (int k = 0; k < laws.size(); k++) {
            if (!(laws.get(k) instanceof Law || laws.get(k).equals(new Varying(Shape.SCALAR)))) {
                throw new Mistake("laws must be laws of single numbers, but law " + (k + 1) + " draws vectors");
            }
        }
        Value copula = arguments.value(COPULA);
        return copula.varies()
                ? Shape.of(laws.size())
                : copula(copula, laws.size()).shape();
    }

    private static Copula copula(Value value, int margins) {
        if (!(value instanceof Copula given)) {
            throw new Mistake("copula must be a GaussianCopula, StudentCopula, ClaytonCopula or GumbelCopula; "
                    + "if one of its parameters is a law, draw that first with ~");
        }
        Copula copula = given.fitted(margins);
        if (copula.dimension() != margins) {
            throw new Mistake(
                    "copula must have a dimension for each of the " + margins + " laws, but has " + copula.dimension());
        }
        return copula;
    }

    private record Member(List<Law> laws, Copula copula) implements VectorLaw {
        @Override
        public Shape shape() {
            return copula.shape();
        }

        @Override
        public VectorSampler sampler(Source source) {
            VectorSampler ranks = copula.ranks(source);
            return (out, count) -> {
                ranks.fill(out, count);
                for (int k = 0; k < laws.size(); k++) {
                    invert(k, out[k], count);
                }
            };
        }

        @Override
        public Numbers mean() {
            return each(laws.size(), k -> laws.get(k).mean());
        }

        @Override
        public Numbers variance() {
            return each(laws.size(), k -> laws.get(k).variance());
        }

        @Override
        public double logDensity(double[] point) {
            if (laws.stream().anyMatch(law -> law.support().kind() != Support.Kind.CONTINUOUS)) {
                throw new NoFormula("density, since a margin is not continuous");
            }
            double[] ranks = new double[point.length];
            double sum = 0;
            for (int k = 0; k < ranks.length; k++) {
                Law law = laws.get(k);
                double term = law.logDensity(point[k]);
                if (term == Double.NEGATIVE_INFINITY) {
                    return term;
                }
                sum += term;
                double below = law.cdf(point[k]);
                double tail = below > 0.5 ? law.survival(point[k]) : below;
                if (tail < Double.MIN_NORMAL) {
                    throw new NoFormula("density at the very end of a margin");
                }
                ranks[k] = Rank.of(tail, below > 0.5);
            }
            return sum + copula.logDensityAtRanks(ranks);
        }

        private void invert(int margin, double[] column, int count) {
            Law law = laws.get(margin);
            try {
                for (int i = 0; i < count; i++) {
                    Cancelled.check();
                    column[i] = Rank.quantile(law, column[i]);
                }
            } catch (NoFormula none) {
                throw new Mistake(
                        "each of the laws of Joint needs a quantile, but law " + (margin + 1)
                                + " has no exact one; use Empirical on a large sample of it",
                        none);
            }
        }
    }
}
