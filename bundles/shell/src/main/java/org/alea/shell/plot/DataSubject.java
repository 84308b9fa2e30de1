package org.alea.shell.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.api.estimator.BlockSink;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.contracts.Language;
import org.alea.contracts.Observations;
import org.alea.shell.command.Invocation;

/** Columns of equal length, from a file or from an expression that draws nothing. */
record DataSubject(List<String> names, List<Observations> columns) implements Subject {
    static DataSubject ofFile(PlotKind kind, PlotOptions options, Invocation call) {
        if (kind == PlotKind.SCATTER && !options.data.column().isEmpty()) {
            throw new Mistake("plot scatter takes two columns; name them with --x and --y, not --column");
        }
        if (options.output != null) {
            throw new Mistake("--output is for a model; choose a data file's column with --column");
        }
        List<Observations> columns =
                kind == PlotKind.SCATTER ? pair(options, call) : List.of(options.data.read(options.subject, call));
        String file = String.valueOf(call.path(options.subject).getFileName());
        return new DataSubject(
                IntStream.range(0, columns.size())
                        .mapToObj(i -> !columns.get(i).column().isEmpty()
                                ? columns.get(i).column()
                                : columns.size() == 1
                                        ? file
                                        : "column " + options.chosen(kind).get(i))
                        .toList(),
                columns);
    }

    private static List<Observations> pair(PlotOptions options, Invocation call) {
        try {
            return options.data.read(options.subject, options.chosen(PlotKind.SCATTER), call);
        } catch (Mistake mistake) {
            if (options.x != null && options.y != null) {
                throw mistake;
            }
            throw new Mistake(
                    mistake.getMessage() + "; for other columns than the first two, give --x and --y", mistake);
        }
    }

    /** A vector; for a scatter plot, a matrix of two rows, or else of two columns. */
    static DataSubject ofValue(PlotKind kind, PlotOptions options, Numbers numbers, Language.Evaluation evaluation) {
        if (options.output != null || options.x != null || options.y != null) {
            throw new Mistake(
                    "--output, --x and --y choose among a model's outputs, but this is " + numbers.kind() + " of data");
        }
        if (kind != PlotKind.SCATTER) {
            return new DataSubject(List.of("the data"), List.of(options.data.of(evaluation)));
        }
        Shape shape = numbers.shape();
        if (shape.rank() != 2 || (shape.length(0) != 2 && shape.length(1) != 2)) {
            throw new Mistake(
                    "plot scatter needs a matrix of two rows, such as '[[1, 2, 3], [2, 4, 7]]', but this is " + shape);
        }
        int n = shape.size() / 2;
        boolean rows = shape.length(0) == 2;
        return new DataSubject(
                List.of("x", "y"),
                IntStream.range(0, 2)
                        .mapToObj(axis -> IntStream.range(0, n)
                                .mapToDouble(i -> numbers.get(rows ? axis * n + i : 2 * i + axis))
                                .toArray())
                        .map(values -> options.data.of(new Language.Evaluation(
                                Numbers.vector(values), evaluation.warnings(), evaluation.providers())))
                        .toList());
    }

    @Override
    public long size() {
        return columns.get(0).values().length;
    }

    @Override
    public Facts feed(BlockSink sink) {
        sink.accept(columns.stream().map(Observations::values).toArray(double[][]::new), (int) size());
        return new Facts(
                size(),
                Optional.empty(),
                Optional.empty(),
                columns.stream().flatMap(column -> column.warnings().stream()).toList());
    }
}
