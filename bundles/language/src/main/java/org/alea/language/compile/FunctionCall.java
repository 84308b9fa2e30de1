package org.alea.language.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.alea.api.Arguments;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.function.FunctionProvider;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Items;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.contracts.Installed;
import org.alea.language.draw.Placeholders;
import org.alea.language.program.Column;
import org.alea.language.program.Machine;
import org.alea.language.program.Operation;
import org.alea.language.program.Step;
import org.alea.language.syntax.Span;
import org.alea.language.term.Buffers;
import org.alea.language.term.Dependent;
import org.alea.language.term.RandomNumbers;
import org.alea.language.term.Ranges;

/**
 * A bundle's function on random arguments.
 *
 * @param owners the parameter of each input column; empty when a law or a formula varies, which rules out blocks
 */
record FunctionCall(
        Installed<FunctionProvider> function,
        Map<Parameter, Value> arguments,
        Shape shape,
        List<Column> columns,
        List<Parameter> owners,
        Span span)
        implements Operation {

    static FunctionCall of(
            Installed<FunctionProvider> function, Map<Parameter, Value> arguments, Shape shape, Span span) {
        List<Column> columns = new ArrayList<>();
        List<Parameter> owners = new ArrayList<>();
        for (Map.Entry<Parameter, Value> each : arguments.entrySet()) {
            Parameter parameter = each.getKey();
            for (Value value : parameter.isRepeated() ? ((Items) each.getValue()).values() : List.of(each.getValue())) {
                if (value instanceof RandomNumbers numbers && parameter.kind() != Parameter.Kind.LAW) {
                    columns.addAll(numbers.columns());
                    owners.addAll(Collections.nCopies(numbers.columns().size(), parameter));
                } else if (value.varies()) {
                    return new FunctionCall(
                            function, arguments, shape, Dependent.columns(arguments.values()), List.of(), span);
                }
            }
        }
        return new FunctionCall(function, arguments, shape, columns, owners, span);
    }

    static Arguments forProvider(Map<Parameter, Value> bound) {
        Map<String, Value> seen = new HashMap<>();
        bound.forEach((parameter, value) -> seen.put(parameter.name(), Placeholders.of(parameter, value)));
        return new Arguments(seen, "");
    }

    /** Alea's own functions of unrestricted numbers answer NaN, where others may refuse. */
    @Override
    public boolean isTotal() {
        return function.origin().builtIn()
                && !owners.isEmpty()
                && owners.stream().noneMatch(Ranges::isChecked)
                && arguments.keySet().stream().allMatch(Ranges::takesNumbers);
    }

    @Override
    public Step open(double[][] in, double[][] out, Machine machine) {
        Optional<BlockFunction> quick =
                owners.isEmpty() ? Optional.empty() : function.provider().onBlocks(forProvider(arguments));
        BlockFunction kernel = quick.orElseGet(() -> rowByRow(new Buffers(columns, in)));
        int[] checked = IntStream.range(0, owners.size())
                .filter(i -> Ranges.isChecked(owners.get(i)))
                .toArray();
        return count -> {
            try {
                for (int column : checked) {
                    Ranges.check(owners.get(column), in[column], count);
                }
                kernel.apply(in, out, count);
                return count;
            } catch (Mistake mistake) {
                throw span.locate(function.name(), mistake);
            }
        };
    }

    private BlockFunction rowByRow(Buffers buffers) {
        return (in, out, count) -> {
            for (int row = 0; row < count; row++) {
                Cancelled.check();
                ToDoubleFunction<Column> values = buffers.row(row);
                Map<Parameter, Value> fixed = new LinkedHashMap<>(arguments);
                fixed.replaceAll((parameter, value) -> Dependent.fix(value, values));
                fixed.forEach(Ranges::check);
                Value result = function.provider().apply(forProvider(fixed));
                if (!(result instanceof Numbers numbers && numbers.shape().equals(shape))) {
                    throw new Mistake("on random arguments it must give " + shape + ", but gave " + result.kind());
                }
                for (int element = 0; element < out.length; element++) {
                    out[element][row] = numbers.get(element);
                }
            }
        };
    }
}
