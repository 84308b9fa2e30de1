package org.alea.functions;

import org.alea.api.Arguments;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.law.Distribution;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.api.value.Varying;

/** A figure that both data and a law have: computed from the one, asked of the other. */
abstract class Statistic extends ColumnFunction {
    Statistic(String name, String summary, String example) {
        super(name, summary, example, subject());
    }

    static Parameter subject() {
        return Parameter.of("x", Parameter.Kind.ANY, "a vector of numbers, or a law");
    }

    /** Whether the argument {@code x} is a law; anything but a law or numbers is refused. */
    static boolean isLaw(Arguments arguments) {
        Value x = arguments.value("x");
        if (x instanceof Distribution || x instanceof Numbers || x instanceof Varying) {
            return x instanceof Distribution;
        }
        throw new Mistake("x must be a vector of numbers or a law, but is " + x.kind());
    }

    abstract Numbers ofLaw(Arguments arguments);

    @Override
    public final Value apply(Arguments arguments) {
        return isLaw(arguments) ? ofLaw(arguments) : super.apply(arguments);
    }

    @Override
    public final Shape shape(Arguments arguments) {
        if (isLaw(arguments)) {
            return arguments.shape("x");
        }
        size(arguments, "x", 1);
        return Shape.SCALAR;
    }
}
