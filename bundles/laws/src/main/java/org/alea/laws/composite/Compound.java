package org.alea.laws.composite;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.NoFormula;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.api.value.Shape;
import org.alea.contracts.Approximable;
import org.alea.contracts.Inversion;
import org.alea.contracts.Steerable;
import org.alea.laws.aggregate.AggregateLaw;
import org.alea.laws.family.Family;
import org.alea.laws.family.Lazy;
import org.alea.laws.family.SameRows;
import org.osgi.service.component.annotations.Component;

/** The sum of a random number of independent amounts: the collective model of a year's claims. */
@Component(service = LawProvider.class)
public final class Compound extends Family implements Steerable {
    private static final String SUM = "sum";

    public Compound() {
        super(Description.of(
                        "Compound",
                        "The sum of a random number of independent amounts",
                        Parameter.of("count", Parameter.Kind.LAW, "the law of the number of amounts, at most 1e9"),
                        Parameter.of("severity", Parameter.Kind.LAW, "the law of each amount"))
                .method(SUM, "Draws the count, then that many amounts")
                .example("Compound(Poisson(2), LogNormal(7, 1))"));
    }

    @Override
    public Law create(Arguments arguments) {
        check(arguments);
        return new Member(arguments.law("count"), arguments.law("severity"));
    }

    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        return Optional.of(new Recipe(0, Map.of("count", 1), "the severities", (rows, none) -> byRow(arguments, rows)));
    }

    @Override
    public Preference preference() {
        return Preference.NEVER_QUANTILE;
    }

    @Override
    public Shape shape(Arguments arguments) {
        check(arguments);
        return Shape.SCALAR;
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        check(arguments);
        boolean varies = arguments.value("severity").varies();
        return new RandomSums(rows.values("count"), rows.values("severity"), varies, rows.source());
    }

    /** A count law with random parameters shows no support before the run, so its draws are checked instead. */
    private static void check(Arguments arguments) {
        for (String parameter : List.of("count", "severity")) {
            if (arguments.shape(parameter).rank() > 0) {
                throw new Mistake(
                        parameter + " must be a law of single numbers, but draws " + arguments.shape(parameter));
            }
        }
        if (arguments.value("count") instanceof Law count) {
            Support support = count.support();
            boolean whole = support.kind() == Support.Kind.WHOLE
                    || (support.min() == support.max() && support.min() == Math.rint(support.min()));
            if (!whole || support.min() < 0) {
                throw new Mistake(
                        "count must be a law on the whole numbers 0, 1, 2, ..., such as Poisson(2), but can be "
                                + (whole ? "negative" : "a fraction"));
            }
        }
    }

    private static final class Member implements Approximable {
        private final Law count;
        private final Law severity;
        private final Lazy<Law> approximation;

        Member(Law count, Law severity) {
            this.count = count;
            this.severity = severity;
            approximation = new Lazy<>(
                    () -> new AggregateLaw(this, Approximable.forFigures(count), Approximable.forFigures(severity)));
        }

        @Override
        public Law approximation() {
            return approximation.get();
        }

        @Override
        public Support support() {
            Support n = count.support();
            Support x = severity.support();
            if (n.max() == 0) {
                return Support.whole(0, 0);
            }
            return new Support(
                    x.kind() == Support.Kind.CONTINUOUS && n.min() == 0 ? Support.Kind.MIXED : x.kind(),
                    times(x.min() < 0 ? n.max() : n.min(), x.min()),
                    times(x.max() > 0 ? n.max() : n.min(), x.max()));
        }

        @Override
        public double mass(double x) {
            if (severity.support().kind() != Support.Kind.CONTINUOUS) {
                throw new NoFormula("mass");
            }
            return x == 0 ? count.mass(0) : 0;
        }

        @Override
        public double mean() {
            return times(count.mean(), severity.mean());
        }

        @Override
        public double variance() {
            double mean = severity.mean();
            return times(count.mean(), severity.variance()) + times(count.variance(), mean * mean);
        }

        @Override
        public Sampler sampler(Source source) {
            RowSampler sums = new RandomSums(SameRows.of(count, source), SameRows.of(severity, source), false, source);
            double[][] column = new double[1][];
            return (out, rows) -> {
                column[0] = out;
                sums.fill(SameRows.ANY, column, rows);
            };
        }

        /** No amounts sum to 0, however heavy their tail. */
        private static double times(double a, double b) {
            return a == 0 || b == 0 ? 0 : a * b;
        }
    }
}
