package org.alea.laws.table;

import java.util.Arrays;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.laws.family.Family;
import org.osgi.service.component.annotations.Component;

/** The law that always gives one number. */
@Component(service = LawProvider.class)
public final class Constant extends Family {

    public Constant() {
        super(Description.of(
                        "Constant",
                        "Always the same number, as for the claim-free part of a mixture",
                        Parameter.number("x", Range.FINITE, "the number"))
                .method("copy", "Gives x, and uses no uniform")
                .example("Constant(0)"));
    }

    public static Law at(double x) {
        return new Member(x + 0.0);
    }

    @Override
    public Law create(Arguments arguments) {
        return at(arguments.number("x"));
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        return rows.values("x");
    }

    private record Member(double value) implements Law {
        @Override
        public Support support() {
            return new Support(value == Math.rint(value) ? Support.Kind.WHOLE : Support.Kind.ATOMS, value, value);
        }

        @Override
        public double density(double x) {
            return x == value ? 1 : 0;
        }

        @Override
        public double cdf(double x) {
            return x >= value ? 1 : 0;
        }

        @Override
        public double quantile(double p) {
            return value;
        }

        @Override
        public double mean() {
            return value;
        }

        @Override
        public double variance() {
            return 0;
        }

        @Override
        public Sampler sampler(Source source) {
            return (out, count) -> Arrays.fill(out, 0, count, value);
        }
    }
}
