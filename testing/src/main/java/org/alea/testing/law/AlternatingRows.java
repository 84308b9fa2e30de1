package org.alea.testing.law;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.alea.api.Arguments;
import org.alea.api.engine.Source;
import org.alea.api.law.Distribution;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.api.value.Varying;
import org.jspecify.annotations.Nullable;

/** Random parameters without the language: even rows take one call's arguments, and odd rows another's. */
public record AlternatingRows(LawCall even, LawCall odd, Source source) implements Rows {

    /** Whether the two calls have arguments of the same names and shapes. */
    public boolean isPossible() {
        return even.values().keySet().equals(odd.values().keySet())
                && even.values().keySet().stream()
                        .allMatch(name ->
                                agree(even.values().get(name), odd.values().get(name)));
    }

    /** The provider's row sampler for the default method, with every argument that differs marked as varying. */
    public Optional<RowSampler> sampler() {
        Arguments fixed = new Arguments(even.values(), even.methods().get(0));
        Map<String, Value> values = new HashMap<>(even.values());
        values.replaceAll((name, value) ->
                value.equals(odd.values().get(name)) || !isColumn(value) ? value : new Varying(fixed.shape(name)));
        return even.provider().rowSampler(new Arguments(values, fixed.method()), this);
    }

    @Override
    public RowSampler values(String parameter) {
        return alternate(even.values().get(parameter), odd.values().get(parameter));
    }

    @Override
    public Distribution law(String parameter, int row) {
        return (Distribution)
                Objects.requireNonNull((row % 2 == 0 ? even : odd).values().get(parameter));
    }

    @Override
    public List<RowSampler> each(String parameter) {
        List<Value> evens = new Arguments(even.values(), "").items(parameter);
        List<Value> odds = new Arguments(odd.values(), "").items(parameter);
        return IntStream.range(0, evens.size())
                .mapToObj(i -> alternate(evens.get(i), odds.get(i)))
                .toList();
    }

    @Override
    public RowSampler apply(String parameter, RowSampler argument, Shape shape) {
        throw new UnsupportedOperationException("formulas need the language");
    }

    private RowSampler alternate(@Nullable Value first, @Nullable Value second) {
        List<VectorSampler> samplers = List.of(columns(first), columns(second));
        double[][][] drawn = new double[2][shapeOf(first).size()][BlockFunction.MAX_ROWS];
        return (rows, out, count) -> {
            samplers.get(0).fill(drawn[0], count);
            samplers.get(1).fill(drawn[1], count);
            for (int element = 0; element < out.length; element++) {
                for (int i = 0; i < count; i++) {
                    out[element][i] = drawn[rows[i] % 2][element][i];
                }
            }
        };
    }

    private VectorSampler columns(@Nullable Value value) {
        if (value instanceof Numbers numbers) {
            return (out, count) ->
                    IntStream.range(0, out.length).forEach(i -> Arrays.fill(out[i], 0, count, numbers.get(i)));
        }
        return VectorLaw.of((Distribution) Objects.requireNonNull(value)).sampler(source);
    }

    private static boolean agree(@Nullable Value first, @Nullable Value second) {
        return (isColumn(first) && isColumn(second))
                ? shapeOf(first).equals(shapeOf(second))
                : Objects.equals(first, second);
    }

    private static boolean isColumn(@Nullable Value value) {
        return value instanceof Numbers || value instanceof Distribution;
    }

    private static Shape shapeOf(@Nullable Value value) {
        return new Arguments(Map.of("value", Objects.requireNonNull(value)), "").shape("value");
    }
}
