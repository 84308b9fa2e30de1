package org.alea.language.draw;

import java.util.List;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Distribution;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Items;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.language.term.RandomNumbers;

/** Questions about any value that can be drawn from: a fixed law, a random one, or a list of either. */
public final class Laws {

    private Laws() {}

    /** Whether it is a law, or a list that holds laws and perhaps numbers. */
    public static boolean isLaw(Value value) {
        if (value instanceof Items items) {
            return items.values().stream().anyMatch(Laws::isLaw)
                    && items.values().stream().allMatch(each -> isLaw(each) || RandomNumbers.isNumeric(each));
        }
        return value instanceof Distribution || value instanceof RandomLaw;
    }

    /** The shape of one draw; numbers are their own draw. */
    public static Shape shape(Value value) {
        if (value instanceof Items items) {
            return commonShape(items.values()).times(items.values().size());
        }
        if (value instanceof Distribution law) {
            return VectorLaw.of(law).shape();
        }
        return value instanceof RandomLaw law ? law.shape() : RandomNumbers.shape(value);
    }

    static Shape commonShape(List<Value> laws) {
        Shape shape = shape(laws.get(0));
        for (Value law : laws) {
            if (!shape(law).equals(shape)) {
                throw new Mistake("these laws must draw values of one shape, but one draws " + shape + " and another "
                        + shape(law));
            }
        }
        return shape;
    }

    /** A fixed law, number or list of them, as the one law that a provider expects. */
    public static Distribution single(Value value) {
        if (value instanceof Scalar number) {
            return new PointLaw(number.value());
        }
        return value instanceof Distribution law ? law : new DrawnVectors(value, shape(value));
    }

    /** The call or list behind a fixed law that no provider made; any other value as it is. */
    public static Value unwrapped(Value law) {
        if (law instanceof PointLaw point) {
            return Scalar.of(point.value());
        }
        if (law instanceof HierarchicalLaw hierarchical) {
            return hierarchical.call();
        }
        return law instanceof DrawnVectors drawn ? drawn.recipe() : law;
    }

    /** A fixed law that is known only by how to draw from it. */
    private record DrawnVectors(Value recipe, Shape shape) implements VectorLaw {

        @Override
        public VectorSampler sampler(Source source) {
            return RowSamplers.fixed(recipe, source);
        }
    }
}
