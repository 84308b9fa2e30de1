package org.alea.functions;

import org.alea.api.Arguments;
import org.alea.api.Mistake;
import org.alea.api.function.FunctionProvider;
import org.alea.api.value.Shape;
import org.osgi.service.component.annotations.Component;

/** Counts the corners of a plane convex hull. */
@Component(service = FunctionProvider.class)
public final class Hull extends ColumnFunction {
    public Hull() {
        super(
                "hull",
                "The number of corners of the convex hull of points in the plane",
                "hull([[0, 0], [2, 0], [0, 2], [1, 1]])",
                numbers("points", "a matrix with one row [x, y] for each point"));
    }

    @Override
    public Shape shape(Arguments arguments) {
        size(arguments, "points", 1);
        Shape shape = arguments.shape("points");
        if (shape.rank() != 2 || shape.length(1) != 2) {
            throw new Mistake("points must be a matrix of n by 2, one row [x, y] for each point, but is " + shape);
        }
        return Shape.SCALAR;
    }

    @Override
    Calculation calculation(Operands operands) {
        Operand points = operands.get("points");
        int size = points.shape().length(0);
        PlanePoints plane = new PlanePoints(size);
        return (in, out, count) -> {
            double[] corners = out.apply(0);
            for (int i = 0; i < count; i++) {
                for (int k = 0; k < size; k++) {
                    plane.set(k, points.at(in, 2 * k, i), points.at(in, 2 * k + 1, i));
                }
                corners[i] = plane.corners();
            }
        };
    }
}
