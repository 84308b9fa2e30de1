package org.alea.api.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.alea.api.Mistake;

/** The lengths of a value's axes: none for a number, one for a vector, two for a matrix. The last axis runs fastest. */
public record Shape(List<Integer> lengths) {
    /** The most numbers that one value may hold. */
    public static final int MAX_SIZE = 100_000_000;

    public static final Shape SCALAR = new Shape(List.of());

    public Shape {
        lengths = List.copyOf(lengths);
        double size = 1;
        for (int length : lengths) {
            size *= length;
        }
        if (size > MAX_SIZE) {
            throw new Mistake(
                    "a value may hold at most " + MAX_SIZE + " numbers, but this one would hold " + Scalar.of(size));
        }
    }

    public static Shape of(int... lengths) {
        return new Shape(Arrays.stream(lengths).boxed().toList());
    }

    public int rank() {
        return lengths.size();
    }

    public int length(int axis) {
        return lengths.get(axis);
    }

    /** How many numbers a value of this shape holds. */
    public int size() {
        int size = 1;
        for (int length : lengths) {
            size *= length;
        }
        return size;
    }

    /** The shape of a list of {@code count} values of this shape. */
    public Shape times(int count) {
        List<Integer> outer = new ArrayList<>(lengths);
        outer.add(0, count);
        return new Shape(outer);
    }

    /** The shape of what one index picks out: a matrix's row, a vector's number. */
    public Shape element() {
        return new Shape(lengths.subList(1, lengths.size()));
    }

    @Override
    public String toString() {
        String sides = lengths.stream().map(String::valueOf).collect(Collectors.joining(" by "));
        return switch (rank()) {
            case 0 -> "a number";
            case 1 -> "a vector of " + sides;
            case 2 -> "a matrix of " + sides;
            default -> "an array of " + sides;
        };
    }
}
