package org.alea.laws.discrete;

import java.util.function.DoubleSupplier;
import org.alea.api.Mistake;
import org.alea.api.Range;
import org.alea.api.law.Sampler;
import org.alea.api.value.Scalar;

/** The limits that the laws of counts share, and the form of a method that makes one count at a time. */
final class Counts {
    /** Up to here, every whole number is a double. */
    static final double LARGEST = 0x1p53;

    static final Range RANGE = Range.between(0, LARGEST).whole();

    /** The most uniforms that a method may expect to use for one draw. */
    static final double MAX_TRIPS = 1e6;

    private Counts() {}

    /** Refuses a method whose loop would make {@code trips} trips a draw, as the formula in {@code name} says. */
    static void limitTrips(String method, String name, double trips) {
        if (trips > MAX_TRIPS) {
            throw new Mistake("the method " + method + " uses about " + name + " uniforms for each draw, so " + name
                    + " must be at most " + Scalar.of(MAX_TRIPS) + ", but is " + Scalar.of(trips)
                    + "; the default method has no such limit");
        }
    }

    static Sampler singly(DoubleSupplier draw) {
        return (out, count) -> {
            for (int i = 0; i < count; i++) {
                out[i] = draw.getAsDouble();
            }
        };
    }
}
