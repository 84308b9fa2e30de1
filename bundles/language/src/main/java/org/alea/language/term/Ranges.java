package org.alea.language.term;

import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.value.Items;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Value;

/** Checks numbers against the range of the parameter that they are given for. */
public final class Ranges {

    private Ranges() {}

    public static boolean takesNumbers(Parameter parameter) {
        return parameter.kind() == Parameter.Kind.NUMBER || parameter.kind() == Parameter.Kind.NUMBERS;
    }

    public static boolean isChecked(Parameter parameter) {
        return parameter.range() != Range.UNCHECKED;
    }

    /** Checks whatever part of the argument is fixed. */
    public static void check(Parameter parameter, Value argument) {
        if (!isChecked(parameter)) {
            return;
        }
        if (argument instanceof Numbers numbers) {
            int size = numbers.shape().size();
            for (int i = 0; i < size; i++) {
                if (!parameter.range().contains(numbers.get(i))) {
                    String name = parameter.name() + (numbers instanceof Scalar ? "" : "[" + (i + 1) + "]");
                    throw outside(name, parameter, numbers.get(i), "");
                }
            }
        } else if (argument instanceof Items items) {
            items.values().forEach(each -> check(parameter, each));
        }
    }

    public static void check(Parameter parameter, double[] column, int count) {
        Range range = parameter.range();
        for (int i = 0; i < count; i++) {
            if (!range.contains(column[i])) {
                throw outside(parameter.name(), parameter, column[i], " in one replication");
            }
        }
    }

    private static Mistake outside(String name, Parameter parameter, double value, String when) {
        Range range = parameter.range();
        boolean tooLarge = Double.isInfinite(value) && (value == range.max() || value == range.min());
        String finite = tooLarge && !range.toString().contains("finite") ? "finite and " : "";
        return new Mistake(name + " must be " + finite + range + ", but is " + Scalar.of(value) + when);
    }
}
