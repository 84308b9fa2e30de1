package org.alea.laws.composite;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.value.Shape;
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;
import org.osgi.service.component.annotations.Component;

/** A law given that its value lies between two bounds. */
@Component(service = LawProvider.class)
public final class Truncated extends Family {
    static final String REJECTION_OR_INVERSION = "rejection-or-inversion";

    public Truncated() {
        super(Description.of(
                        "Truncated",
                        "A law given that its value lies from min to max, both included",
                        Parameter.of(
                                "law",
                                Parameter.Kind.LAW,
                                "a law of numbers; one with no cdf is drawn by rejection alone"),
                        Parameter.number("min", Range.EXTENDED, "the least value kept")
                                .byDefault(Double.NEGATIVE_INFINITY),
                        Parameter.number("max", Range.EXTENDED, "the greatest value kept")
                                .byDefault(Double.POSITIVE_INFINITY))
                .method(
                        REJECTION_OR_INVERSION,
                        "Draws until a value lies in the interval, if a fifth of them do; otherwise inverts the cdf, "
                                + "to within 1e-10 in probability")
                .example("Truncated(Normal(0, 1), 10, 11)"));
    }

    /** Checks that the parameter {@code law} draws single numbers. */
    static Shape scalar(Arguments arguments) {
        if (arguments.shape("law").rank() > 0) {
            throw new Mistake("law must be a law of single numbers, but draws " + arguments.shape("law"));
        }
        return Shape.SCALAR;
    }

    @Override
    public Law create(Arguments arguments) {
        return Restriction.between(arguments.law("law"), arguments.number("min"), arguments.number("max"));
    }

    @Override
    public Shape shape(Arguments arguments) {
        return scalar(arguments);
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        return new Retries(rows, new Bounds(new Column(arguments, rows, "min"), new Column(arguments, rows, "max")));
    }

    private static final class Bounds implements Retries.Condition {
        private final Column min;
        private final Column max;
        private double[] mins = {};
        private double[] maxes = {};

        Bounds(Column min, Column max) {
            this.min = min;
            this.max = max;
        }

        @Override
        public void read(int[] rows, int count) {
            mins = min.read(rows, count);
            maxes = max.read(rows, count);
        }

        @Override
        public boolean holds(double x, int place) {
            return x >= mins[place] && x <= maxes[place];
        }

        @Override
        public Law restrict(Law law, int place) {
            return Restriction.between(law, mins[place], maxes[place]);
        }
    }
}
