package org.alea.data;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.Warning;
import org.alea.api.function.FunctionProvider;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Text;
import org.alea.api.value.Value;
import org.alea.contracts.Dialect;
import org.alea.contracts.Observations;
import org.osgi.service.component.annotations.Component;

/** The function {@code data}: one column of a file, as a vector. */
@Component
public final class Data implements FunctionProvider {
    @Override
    public Description description() {
        return Description.of(
                        "data",
                        "A column of numbers from a CSV file, a text file or a workbook",
                        Parameter.of("path", Parameter.Kind.FILE, "the file"),
                        option(
                                "column",
                                "its name in quotes, or its number from 1; may be left out if only one column holds numbers"),
                        option("separator", "\"comma\", \"semicolon\", \"tab\", \"space\", \"none\" or a character"),
                        option("decimal", "the decimal mark: \"point\" or \"comma\""),
                        option("header", "\"yes\", \"no\", or the number of its row"),
                        option("sheet", "a workbook's sheet: its name in quotes, or its number from 1"))
                .example("data(\"claims.csv\", \"loss\")");
    }

    @Override
    public Value apply(Arguments arguments) {
        return apply(arguments, warning -> {});
    }

    @Override
    public Value apply(Arguments arguments, Consumer<Warning> warn) {
        String column = text(arguments, "column");
        Dialect dialect = new Dialect(
                text(arguments, "separator"),
                text(arguments, "decimal"),
                text(arguments, "header"),
                text(arguments, "sheet"));
        Observations read = new LocalData()
                .read(Path.of(arguments.text("path")), column.isEmpty() ? List.of() : List.of(column), dialect)
                .get(0);
        read.warnings().forEach(warn);
        return Numbers.vector(read.values());
    }

    @Override
    public Shape shape(Arguments arguments) {
        throw new Mistake("its arguments must be the same in every replication, but one is random");
    }

    private static Parameter option(String name, String summary) {
        return Parameter.of(name, Parameter.Kind.ANY, summary).optional();
    }

    private static String text(Arguments arguments, String name) {
        if (!arguments.has(name)) {
            return "";
        }
        Value value = arguments.value(name);
        if (value instanceof Text text) {
            return text.value();
        }
        if (value instanceof Scalar number
                && Range.atLeast(0).atMost(Integer.MAX_VALUE).whole().contains(number.value())) {
            return String.valueOf((int) number.value());
        }
        throw new Mistake(name + " must be text in double quotes or a whole number from 1, but is "
                + (value instanceof Scalar ? value : value.kind()));
    }
}
