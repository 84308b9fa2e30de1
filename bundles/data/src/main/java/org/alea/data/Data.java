package org.alea.data;

import java.nio.file.Path;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.function.FunctionProvider;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Text;
import org.alea.api.value.Value;
import org.osgi.service.component.annotations.Component;

/** The function {@code data}: one column of a file, as a vector. All that it knows of formats is {@link CsvColumn#read}. */
@Component
public final class Data implements FunctionProvider {
    @Override
    public Description description() {
        return Description.of(
                        "data",
                        "A column of numbers from a CSV file",
                        Parameter.of("path", Parameter.Kind.FILE, "the file"),
                        Parameter.of(
                                        "column",
                                        Parameter.Kind.ANY,
                                        "its name in quotes, or its number from 1; may be left out if only one column holds numbers")
                                .optional())
                .example("data(\"claims.csv\", \"loss\")");
    }

    @Override
    public Value apply(Arguments arguments) {
        return Numbers.vector(CsvColumn.read(Path.of(arguments.text("path")), choice(arguments)));
    }

    @Override
    public Shape shape(Arguments arguments) {
        throw new Mistake("path and column must be the same in every replication, but one is random");
    }

    private static ColumnChoice choice(Arguments arguments) {
        if (!arguments.has("column")) {
            return new ColumnChoice.OnlyNumeric();
        }
        Value column = arguments.value("column");
        if (column instanceof Text name) {
            return new ColumnChoice.Named(name.value().strip());
        }
        if (column instanceof Scalar number
                && Range.atLeast(1).atMost(Integer.MAX_VALUE).whole().contains(number.value())) {
            return new ColumnChoice.Numbered((int) number.value());
        }
        throw new Mistake("column must be a name in double quotes or a whole number from 1, but is "
                + (column instanceof Scalar ? column : column.kind()));
    }
}
