package org.alea.laws.vector;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.laws.family.Family;

/** A family of laws of vectors, whose shape must be known before the run even where its parameters are not. */
public abstract class VectorFamily extends Family {
    protected VectorFamily(Description description) {
        super(description.ofVectors());
    }

    @Override
    public abstract Shape shape(Arguments arguments);

    /** A parameter that sets the length of a draw. */
    protected static Parameter lengthParameter(String name, int least, String summary) {
        return Parameter.number(
                name, Range.atLeast(least).atMost(Shape.MAX_SIZE).whole(), summary);
    }

    /** The length of an argument that must be a vector. A number counts as a vector of one. */
    protected static int length(Arguments arguments, String parameter) {
        Shape shape = arguments.shape(parameter);
        if (shape.rank() > 1 || shape.size() == 0) {
            throw new Mistake(parameter + " must be a vector of at least one number, but is " + shape);
        }
        return shape.size();
    }

    protected static Numbers each(int length, IntToDoubleFunction element) {
        return Numbers.vector(IntStream.range(0, length).mapToDouble(element).toArray());
    }
}
