package org.alea.laws.risk;

import java.util.Arrays;
import java.util.Map;
import org.alea.api.Arguments;
import org.alea.api.Cancelled;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.function.FunctionProvider;
import org.alea.api.law.Law;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.laws.family.ScalarLaw;
import org.alea.laws.table.Empirical;
import org.osgi.service.component.annotations.Component;

/** A risk measure as a function of the language: of a law, or of data, whose values are then equally likely. */
public abstract class RiskFunction implements FunctionProvider {
    private final Description description;
    private final String level;

    RiskFunction(String name, String summary, String example, Parameter level) {
        this.level = level.name();
        description = Description.of(name, summary, Parameter.of("x", Parameter.Kind.ANY, "a law or a vector"), level)
                .example(example);
    }

    abstract double of(Law law, double level);

    @Override
    public final Description description() {
        return description;
    }

    @Override
    public final Value apply(Arguments arguments) {
        Cancelled.check();
        double at = arguments.number(level);
        if (!(arguments.value("x") instanceof Numbers data)) {
            Law law = arguments.law("x");
            return Scalar.of(Double.isNaN(at) ? at : of(law, at));
        }
        double[] values = data.toArray();
        if (values.length == 0) {
            throw new Mistake("x must hold at least one number, but is empty");
        }
        if (Double.isNaN(at) || Arrays.stream(values).anyMatch(Double::isNaN)) {
            return Scalar.of(Double.NaN);
        }
        if (Arrays.stream(values).anyMatch(Double::isInfinite)) {
            throw new Mistake("x must hold finite numbers, but holds an infinity");
        }
        Value vector = Numbers.of(Shape.of(values.length), values);
        return Scalar.of(of(new Empirical().create(new Arguments(Map.of("values", vector), ScalarLaw.INVERSION)), at));
    }

    @Component(service = FunctionProvider.class)
    public static final class Tvar extends RiskFunction {
        public Tvar() {
            super(
                    "tvar",
                    "The tail value at risk: the mean of the quantiles above p, of a law or of a vector",
                    "tvar(Normal(0, 1), 0.99)",
                    Parameter.number("p", Range.PROBABILITY.orNaN(), "a probability"));
        }

        @Override
        double of(Law law, double p) {
            return RiskMeasures.tailMean(law, p);
        }
    }

    @Component(service = FunctionProvider.class)
    public static final class Lev extends RiskFunction {
        public Lev() {
            super(
                    "lev",
                    "The limited expected value: the mean of min(X, limit), of a law or of a vector",
                    "lev(LogNormal(7, 1), 2000)",
                    Parameter.number("limit", Range.UNCHECKED, "the most that a value counts for"));
        }

        @Override
        double of(Law law, double limit) {
            return RiskMeasures.limitedMean(law, limit);
        }
    }
}
