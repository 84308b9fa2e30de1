package org.alea.laws.losses;

import java.util.LinkedHashMap;
import java.util.Map;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;

/** A family whose default method is one chain of {@link Passes}, for fixed and random parameters alike. */
abstract class LossFamily extends Family {
    static final String FROM_EXPONENTIAL = "from-exponential";
    static final Parameter SCALE =
            Parameter.number("scale", Range.POSITIVE, "the unit of size").byDefault(1);
    static final Parameter RATE = Parameter.number("rate", Range.POSITIVE, "1 / scale, given in its place")
            .insteadOf("scale");

    LossFamily(Description description) {
        super(description);
    }

    /** Fills a block by the default method. */
    abstract void draw(Passes block);

    /** The sampler of the method that the arguments name. */
    Sampler sampler(Arguments arguments, Source source) {
        Passes passes = new Passes(arguments, source);
        return (out, count) -> draw(passes.over(out, count));
    }

    final HazardLaw.Drawing drawing(Arguments arguments) {
        return new HazardLaw.Drawing(arguments.method(), source -> sampler(arguments, source));
    }

    @Override
    protected final RowSampler byRow(Arguments arguments, Rows rows) {
        Passes passes = new Passes(arguments, rows.source());
        Map<String, Column> columns = new LinkedHashMap<>();
        for (Parameter parameter : description().parameters()) {
            String name = parameter.name();
            if (arguments.has(name) && arguments.value(name).varies()) {
                columns.put(name, new Column(arguments, rows, name));
            }
        }
        return (which, out, count) -> {
            columns.forEach((name, column) -> passes.set(name, column.read(which, count)));
            draw(passes.over(out[0], count));
        };
    }
}
