package org.alea.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.alea.api.Arguments;
import org.alea.api.Parameter;
import org.alea.api.function.FunctionProvider;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.api.value.Items;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.contracts.Installed;
import org.alea.testing.Components;

/** Calls the registered functions with arguments by position, as the language would. */
final class Calls {
    static final List<FunctionProvider> ALL = new Components()
            .all(FunctionProvider.class).stream().map(Installed::provider).toList();

    /** The unit exponential, which fails when asked about NaN. */
    static final Law EXPONENTIAL = new Law() {
        @Override
        public Support support() {
            return Support.continuous(0, Double.POSITIVE_INFINITY);
        }

        @Override
        public double density(double x) {
            return asked(x) < 0 ? 0 : survival(x);
        }

        @Override
        public double cdf(double x) {
            return 1 - survival(x);
        }

        @Override
        public double survival(double x) {
            return StrictMath.exp(-Math.max(asked(x), 0));
        }

        @Override
        public double quantile(double p) {
            return -StrictMath.log1p(-asked(p));
        }

        @Override
        public double inverseSurvival(double p) {
            return -StrictMath.log(asked(p));
        }

        @Override
        public double mean() {
            return 1;
        }

        private double asked(double x) {
            assertThat(x).isNotNaN();
            return x;
        }
    };

    private Calls() {}

    static FunctionProvider function(String name) {
        return ALL.stream()
                .filter(f -> f.description().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Arguments bind(String name, Object... given) {
        List<Value> values = Stream.of(given)
                .map(x -> x instanceof Number n ? Scalar.of(n.doubleValue()) : (Value) x)
                .toList();
        Map<String, Value> bound = new HashMap<>();
        int place = 0;
        for (Parameter parameter : function(name).description().parameters()) {
            if (place < values.size()) {
                bound.put(parameter.name(), parameter.isRepeated() ? new Items(values) : values.get(place++));
            } else {
                parameter.defaultValue().ifPresent(value -> bound.put(parameter.name(), value));
            }
        }
        return new Arguments(bound, "");
    }

    static Numbers call(String name, Object... given) {
        return (Numbers) function(name).apply(bind(name, given));
    }

    static double number(String name, Object... given) {
        return ((Scalar) call(name, given)).value();
    }

    static Numbers matrix(int width, double... elements) {
        return Numbers.of(Shape.of(elements.length / width, width), elements);
    }
}
