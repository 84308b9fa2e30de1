package org.alea.language.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.language.draw.ChosenLaw;
import org.alea.language.draw.Laws;
import org.alea.language.program.Branch;
import org.alea.language.program.Column;
import org.alea.language.program.Program;
import org.alea.language.syntax.Span;
import org.alea.language.term.Dependent;
import org.alea.language.term.RandomNumbers;

/**
 * {@code if}, {@code and} and {@code or}. Both branches run on every row where that is harmless, which is quickest.
 * A branch that could fail runs only on the rows that take it.
 */
record Conditionals(Compilation compilation) {

    Value choose(Value test, Supplier<Value> ifTrue, Supplier<Value> ifFalse, Span span) {
        if (test instanceof Scalar fixed) {
            return Double.isNaN(fixed.value()) ? fixed : fixed.value() != 0 ? ifTrue.get() : ifFalse.get();
        }
        Shape testShape = RandomNumbers.shape(Stretching.numeric(test, "a test"));
        long mark = compilation.graph.mark();
        Value a = ifTrue.get();
        Value b = ifFalse.get();
        if (testShape.rank() == 0 && (Laws.isLaw(a) || Laws.isLaw(b))) {
            return law(RandomNumbers.columns(test).get(0), List.of(a, b), mark, span);
        }
        String role = "an if whose test is random or a vector";
        Shape shape = Stretching.common(
                testShape,
                Stretching.common(
                        RandomNumbers.shape(Stretching.numeric(a, role)),
                        RandomNumbers.shape(Stretching.numeric(b, role))));
        if (test instanceof Numbers t && a instanceof Numbers x && b instanceof Numbers y) {
            return fixed(shape, t, x, y);
        }
        List<Column> tests = Stretching.columns(test, shape);
        List<Column> first = guarded(tests, true, Stretching.columns(a, shape), mark);
        List<Column> second = guarded(tests, false, Stretching.columns(b, shape), mark);
        return RandomNumbers.of(
                shape,
                IntStream.range(0, shape.size())
                        .mapToObj(i -> compilation.arithmetic.select(tests.get(i), first.get(i), second.get(i)))
                        .toList());
    }

    private static Value fixed(Shape shape, Numbers test, Numbers a, Numbers b) {
        double[] result = new double[shape.size()];
        Arrays.setAll(result, i -> {
            double truth = test.get(i % test.shape().size());
            Numbers taken = truth != 0 ? a : b;
            return Double.isNaN(truth) ? truth : taken.get(i % taken.shape().size());
        });
        return Numbers.of(shape, result);
    }

    /** The values of one branch, with a guard around those that share a test, where they need one. */
    private List<Column> guarded(List<Column> tests, boolean wanted, List<Column> values, long mark) {
        List<Column> guarded = new ArrayList<>();
        int run = tests.stream().distinct().count() == 1 ? tests.size() : 1;
        for (int i = 0; i < tests.size(); i += run) {
            List<Column> part = values.subList(i, i + run);
            List<Column> fresh = Column.fresh(run);
            guarded.addAll(guard(tests.get(i), wanted, part, fresh, mark) ? fresh : part);
        }
        return guarded;
    }

    private Value law(Column test, List<Value> options, long mark, Span span) {
        for (int i = 0; i < 2; i++) {
            if (!Laws.isLaw(options.get(i))) {
                Stretching.numeric(options.get(i), "an if that picks a law");
            }
            // The law already refers to these columns, so the guard takes them over.
            List<Column> parameters = Dependent.columns(List.of(options.get(i))).stream()
                    .filter(column -> column.isSince(mark))
                    .toList();
            guard(test, i == 0, parameters, parameters, mark);
        }
        return new ChosenLaw(compilation.arithmetic.select(test, Column.of(0), Column.of(1)), options, span);
    }

    private boolean guard(Column test, boolean wanted, List<Column> values, List<Column> out, long mark) {
        if (test.isConstant()) {
            return false;
        }
        Program branch = compilation.graph.extract(mark, List.of(), values);
        if (branch.isTotal()) {
            return false;
        }
        List<Column> in = new ArrayList<>(List.of(test));
        in.addAll(branch.captured());
        compilation.graph.redefine(new Branch(branch, wanted), in, out);
        return true;
    }
}
