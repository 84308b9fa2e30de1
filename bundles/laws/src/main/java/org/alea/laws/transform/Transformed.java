package org.alea.laws.transform;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.engine.Source;
import org.alea.api.law.Distribution;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.api.value.Shape;
import org.alea.contracts.Inversion;
import org.alea.contracts.Steerable;
import org.alea.laws.family.Family;
import org.osgi.service.component.annotations.Component;

/** A function of another law's draws. */
@Component(service = LawProvider.class)
public final class Transformed extends Family implements Steerable {
    private static final String LAW = "law";
    private static final String FUNCTION = "function";

    public Transformed() {
        super(Description.of(
                        "Transformed",
                        "A function of a law's draws, such as the part of a loss that falls in a layer",
                        Parameter.of(LAW, Parameter.Kind.LAW, "the law of the argument, a number or a vector"),
                        Parameter.of(
                                FUNCTION,
                                Parameter.Kind.FORMULA,
                                "applied to each draw; for exact figures it may turn up to 64 times, and a spike narrower than 1 in 250,000 of the probability may go unseen"))
                .method("apply", "Draws from the law, and applies the function")
                .example("Transformed(LogNormal(2, 1), x -> min(max(x - 10, 0), 40))"));
    }

    @Override
    public Distribution create(Arguments arguments) {
        Mapped mapped = new Mapped(arguments.vectorLaw(LAW), arguments.formula(FUNCTION), shape(arguments));
        if (mapped.shape().rank() > 0) {
            return mapped;
        }
        return arguments.value(LAW) instanceof Law base
                ? new ImageLaw(base, mapped.formula()::apply, mapped)
                : new DrawsOnly(mapped);
    }

    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        return Optional.of(new Recipe(0, Map.of(LAW, 1), "", (rows, none) -> byRow(arguments, rows)));
    }

    @Override
    public Preference preference() {
        return Preference.NEVER_QUANTILE;
    }

    @Override
    public Shape shape(Arguments arguments) {
        return arguments.formula(FUNCTION).shape(arguments.shape(LAW));
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        return rows.apply(FUNCTION, rows.values(LAW), arguments.shape(LAW));
    }

    /** A number made from a vector, of which nothing is known but how to draw it. */
    private record DrawsOnly(Mapped mapped) implements Law {
        @Override
        public Support support() {
            return ImageLaw.UNKNOWN;
        }

        @Override
        public Sampler sampler(Source source) {
            return mapped.numbers(source);
        }
    }
}
