package org.alea.laws.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.alea.api.Arguments;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.engine.Source;
import org.alea.api.law.Distribution;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.api.value.Varying;
import org.alea.contracts.Installed;
import org.alea.laws.family.SameRows;

/**
 * Random parameters for a row sampler. Every fourth row has other numbers than the call's, and its draws are dropped, so a
 * sampler that takes one row's parameters for another's no longer fits the law.
 */
record TwoKindsOfRow(Arguments usual, Arguments other, Source source) implements Rows {
    private static final int PERIOD = 4;

    /** The provider's row sampler as a sampler of the call's law, if it has one. */
    static Optional<VectorSampler> sampler(
            LawProvider provider, Arguments usual, Arguments other, Set<String> varying, Source source) {
        Map<String, Value> values = new HashMap<>(usual.values());
        varying.forEach(name -> values.put(name, new Varying(usual.shape(name))));
        return provider.rowSampler(new Arguments(values, usual.method()), new TwoKindsOfRow(usual, other, source))
                .map(UsualRows::new);
    }

    /** The call with each of these numbers moved a little, where the family accepts that. */
    static Arguments nudged(Installed<LawProvider> family, Arguments usual, Set<String> varying) {
        Arguments other = usual;
        Shape shape = VectorLaw.of(family.provider().create(usual)).shape();
        for (Parameter parameter : family.description().parameters()) {
            if (varying.contains(parameter.name()) && usual.value(parameter.name()) instanceof Scalar number) {
                double x = number.value();
                double step = parameter.range().isWhole() || x == 0 ? 1 : Math.abs(x) / 4;
                Arguments before = other;
                other = DoubleStream.of(x + step, x - step)
                        .filter(parameter.range()::contains)
                        .mapToObj(moved -> with(before, parameter.name(), moved))
                        .filter(moved -> accepts(family.provider(), moved, shape))
                        .findFirst()
                        .orElse(before);
            }
        }
        return other;
    }

    @Override
    public RowSampler values(String parameter) {
        if (!(usual.value(parameter) instanceof Numbers numbers)) {
            return draws(usual.value(parameter));
        }
        Numbers others = other.numbers(parameter);
        return (rows, out, count) -> {
            for (int element = 0; element < numbers.shape().size(); element++) {
                double mostly = numbers.get(element);
                double sometimes = others.get(element);
                for (int i = 0; i < count; i++) {
                    out[element][i] = rows[i] % PERIOD == 0 ? sometimes : mostly;
                }
            }
        };
    }

    @Override
    public Distribution law(String parameter, int row) {
        return (Distribution) usual.value(parameter);
    }

    @Override
    public List<RowSampler> each(String parameter) {
        return usual.items(parameter).stream().map(this::draws).toList();
    }

    @Override
    public RowSampler apply(String parameter, RowSampler argument, Shape shape) {
        BlockFunction formula = usual.formula(parameter).onBlocks(shape);
        double[][] in = new double[shape.size()][BlockFunction.MAX_ROWS];
        return (rows, out, count) -> {
            argument.fill(rows, in, count);
            formula.apply(in, out, count);
        };
    }

    private RowSampler draws(Value law) {
        return SameRows.of(VectorLaw.of((Distribution) law), source);
    }

    private static Arguments with(Arguments arguments, String name, double number) {
        Map<String, Value> values = new HashMap<>(arguments.values());
        values.put(name, Scalar.of(number));
        return new Arguments(values, arguments.method());
    }

    private static boolean accepts(LawProvider provider, Arguments arguments, Shape shape) {
        try {
            return VectorLaw.of(provider.create(arguments)).shape().equals(shape);
        } catch (Mistake refused) {
            return false;
        }
    }

    /** Asks for rows out of order and more than once, as a compound law does. */
    private static final class UsualRows implements VectorSampler {
        private final RowSampler sampler;
        private final int[] rows = new int[BlockFunction.MAX_ROWS];
        private double[][] drawn = new double[0][0];

        UsualRows(RowSampler sampler) {
            this.sampler = sampler;
        }

        @Override
        public void fill(double[][] out, int count) {
            int size = Math.max(2, Math.min(rows.length, out[0].length));
            if (drawn.length == 0) {
                drawn = new double[out.length][size];
            }
            for (int filled = 0; filled < count; ) {
                Arrays.setAll(rows, i -> i == 0 ? 0 : (i * 3 / 2) % rows.length);
                sampler.fill(rows, drawn, size);
                for (int i = 1; i < size && filled < count; i++) {
                    if ((i * 3 / 2) % PERIOD != 0) {
                        for (int element = 0; element < out.length; element++) {
                            out[element][filled] = drawn[element][i];
                        }
                        filled++;
                    }
                }
            }
        }
    }
}
