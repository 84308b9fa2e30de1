package org.alea.language.compile;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Text;
import org.alea.api.value.Value;
import org.alea.language.program.Column;
import org.alea.language.program.ColumnArithmetic;
import org.alea.language.program.Operator;
import org.alea.language.term.RandomNumbers;
import org.jspecify.annotations.Nullable;

/** Operators on numbers, vectors and matrices, fixed or random. */
record Elementwise(ColumnArithmetic arithmetic) {
    private static final int EXACT_BITS = 1023;

    Value apply(String symbol, Value left, Value right) {
        Operator operator = Operator.of(symbol);
        if (left instanceof Scalar a && right instanceof Scalar b) {
            return scalars(operator, a, b);
        }
        if (left instanceof Text && right instanceof Text && (symbol.equals("==") || symbol.equals("!="))) {
            return Scalar.of(left.equals(right) == symbol.equals("==") ? 1 : 0);
        }
        String role = '"' + symbol + '"';
        Shape shape = Stretching.common(
                RandomNumbers.shape(Stretching.numeric(left, role)),
                RandomNumbers.shape(Stretching.numeric(right, role)));
        if (left instanceof Numbers a && right instanceof Numbers b) {
            int sizeA = a.shape().size();
            int sizeB = b.shape().size();
            double[] result = new double[shape.size()];
            Arrays.setAll(result, i -> operator.apply(a.get(i % sizeA), b.get(i % sizeB)));
            return Numbers.of(shape, result);
        }
        List<Column> a = Stretching.columns(left, shape);
        List<Column> b = Stretching.columns(right, shape);
        return RandomNumbers.of(
                shape,
                IntStream.range(0, shape.size())
                        .mapToObj(i -> arithmetic.apply(operator, a.get(i), b.get(i)))
                        .toList());
    }

    /** Whole numbers too large for a double keep their digits, since an engine's constants need them. */
    private static Scalar scalars(Operator operator, Scalar a, Scalar b) {
        double rounded = operator.apply(a.value(), b.value());
        if (Math.max(Math.abs(rounded), Math.max(Math.abs(a.value()), Math.abs(b.value()))) >= 0x1p53
                && Double.isFinite(rounded)) {
            Optional<BigInteger> exact =
                    a.exact().flatMap(x -> b.exact().flatMap(y -> Optional.ofNullable(exactly(operator, x, y))));
            if (exact.isPresent() && exact.get().bitLength() <= EXACT_BITS) {
                return Scalar.exactly(exact.get());
            }
        }
        return Scalar.of(rounded);
    }

    private static @Nullable BigInteger exactly(Operator operator, BigInteger a, BigInteger b) {
        return switch (operator) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.remainder(b).signum() == 0 ? a.divide(b) : null;
            case REMAINDER ->
                b.signum() > 0 ? a.mod(b) : a.negate().mod(b.negate()).negate();
            case POWER -> b.signum() >= 0 && b.bitLength() <= 10 ? a.pow(b.intValue()) : null;
            default -> BigInteger.valueOf((long) operator.apply(a.compareTo(b), 0));
        };
    }
}
