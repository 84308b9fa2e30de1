package org.alea.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.alea.api.law.Law;
import org.alea.api.law.VectorLaw;
import org.alea.api.value.Formula;
import org.alea.api.value.Items;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Text;
import org.alea.api.value.Value;
import org.alea.api.value.Varying;

/**
 * The arguments of a call, by parameter name, with defaults filled in. Each getter throws a {@link Mistake} that names
 * the parameter when the argument is not what it returns.
 *
 * @param method the sampling method: the one the call names, else the first one described, else empty
 */
public record Arguments(Map<String, Value> values, String method) {

    public Arguments {
        values = Map.copyOf(values);
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    public Value value(String name) {
        Value value = values.get(name);
        if (value == null) {
            throw new Mistake(name + " is missing");
        }
        return value;
    }

    public double number(String name) {
        return as(Scalar.class, "a number", name).value();
    }

    /** A whole number with all its digits. */
    public BigInteger whole(String name) {
        Scalar number = as(Scalar.class, "a whole number", name);
        return number.exact().orElseThrow(() -> new Mistake(name + " must be an exact whole number, but is " + number));
    }

    public Numbers numbers(String name) {
        return as(Numbers.class, "a number, vector or matrix", name);
    }

    /** The elements of a vector; a number counts as a vector of one. */
    public double[] vector(String name) {
        Numbers numbers = as(Numbers.class, "a vector", name);
        if (numbers.shape().rank() > 1) {
            throw wrong("a vector", name);
        }
        return numbers.toArray();
    }

    public String text(String name) {
        return as(Text.class, "text in double quotes", name).value();
    }

    public Law law(String name) {
        return as(Law.class, "a law of single numbers", name);
    }

    /** A law of any shape: a law of numbers is seen as one of vectors with no axis. */
    public VectorLaw vectorLaw(String name) {
        return value(name) instanceof Law law ? VectorLaw.of(law) : as(VectorLaw.class, "a law", name);
    }

    public Formula formula(String name) {
        return as(Formula.class, "a function, such as x -> x^2", name);
    }

    /** The members of a list of laws or texts, or the arguments of a repeated parameter. */
    public List<Value> items(String name) {
        return as(Items.class, "a list", name).values();
    }

    /** The shape of numbers or of a law's draws, whether or not they vary between replications. */
    public Shape shape(String name) {
        Value value = value(name);
        if (value instanceof Varying varying) {
            return varying.shape();
        }
        return value instanceof Law || value instanceof VectorLaw
                ? vectorLaw(name).shape()
                : numbers(name).shape();
    }

    private <T> T as(Class<T> type, String expected, String name) {
        Value value = value(name);
        if (!type.isInstance(value)) {
            throw wrong(expected, name);
        }
        return type.cast(value);
    }

    private Mistake wrong(String expected, String name) {
        Value value = value(name);
        return new Mistake(
                value.varies()
                        ? name + " must be the same in every replication, but is random"
                        : name + " must be " + expected + ", but is " + value.kind());
    }
}
