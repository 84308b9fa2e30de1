package org.alea.functions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.value.Items;
import org.alea.api.value.Numbers;
import org.alea.api.value.Value;
import org.alea.api.value.Varying;

/** The numeric arguments of one call, each knowing where its columns lie in a block. */
final class Operands {
    private final Map<String, List<Operand>> byName = new HashMap<>();
    private final Arguments arguments;
    private final int rows;

    Operands(Description description, Arguments arguments, int rows) {
        this.arguments = arguments;
        this.rows = rows;
        int column = 0;
        for (Parameter parameter : description.parameters()) {
            if (!arguments.has(parameter.name())) {
                continue;
            }
            Value given = arguments.value(parameter.name());
            List<Operand> operands = new ArrayList<>();
            for (Value value : given instanceof Items items ? items.values() : List.of(given)) {
                if (value instanceof Varying varying) {
                    operands.add(new Operand(varying.shape(), column));
                    column += varying.shape().size();
                } else if (value instanceof Numbers numbers) {
                    operands.add(new Operand(numbers, rows));
                }
            }
            byName.put(parameter.name(), operands);
        }
    }

    Arguments arguments() {
        return arguments;
    }

    Operand get(String name) {
        return all(name).get(0);
    }

    /** The arguments of a repeated parameter. */
    List<Operand> all(String name) {
        List<Operand> operands = byName.getOrDefault(name, List.of());
        if (operands.isEmpty()) {
            throw new Mistake(name + " must be a number, vector or matrix, but is "
                    + arguments.value(name).kind());
        }
        return operands;
    }

    /** The most rows that a block will have. */
    int rows() {
        return rows;
    }

    /** A new scratch column. */
    double[] column() {
        return new double[rows];
    }
}
