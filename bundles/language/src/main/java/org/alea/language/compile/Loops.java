package org.alea.language.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.language.program.Column;
import org.alea.language.program.Keep;
import org.alea.language.program.Loop;
import org.alea.language.program.Program;
import org.alea.language.syntax.Expression;
import org.alea.language.syntax.Limits;
import org.alea.language.syntax.Statement;
import org.alea.language.term.RandomNumbers;

/**
 * Compiles {@code for}. A short loop is written out, so that its variable is a fixed number in each trip. A long or
 * random one becomes a {@link Loop}, which carries the numbers that the body assigns from trip to trip.
 */
final class Loops {
    /** Nested loops are written out up to this many trips together. Seeded results depend on it. */
    private static final int WRITTEN_OUT = 4096;
    /** This many trips shrink the block as one more element of a vector does. Seeded results depend on it. */
    private static final int TRIPS_PER_ELEMENT = 256;

    private final Compilation compilation;
    private final Expressions expressions;
    private final Statements statements;
    private double enclosingTrips = 1;
    private int enclosingLoops;

    Loops(Compilation compilation, Expressions expressions, Statements statements) {
        this.compilation = compilation;
        this.expressions = expressions;
        this.statements = statements;
    }

    /** Whether the statement being compiled is in a loop that is not written out. */
    boolean mayNotRun() {
        return enclosingLoops > 0;
    }

    void run(Statement.For loop, Map<String, Value> scope) {
        Value hidden = scope.get(loop.variable());
        Expression values = loop.values();
        while (values instanceof Expression.Chain brackets
                && brackets.operators().isEmpty()) {
            values = brackets.parts().get(0);
        }
        if (values instanceof Expression.Sequence sequence) {
            Value from = Vectors.checkEnd(expressions.evaluate(sequence.from(), scope));
            Value to = Vectors.checkEnd(expressions.evaluate(sequence.to(), scope));
            if (from instanceof Scalar first && to instanceof Scalar last) {
                counted(Loop.length(first.value(), last.value()), () -> fixed(loop, first.value(), last, scope));
            } else {
                carried(loop, from, to, scope);
            }
        } else {
            Value members = expressions.evaluate(values, scope);
            int length = Vectors.length(members);
            counted(
                    length,
                    () -> IntStream.range(0, length).forEach(i -> trip(loop, Vectors.member(members, i), scope)));
        }
        scope.put(loop.variable(), hidden != null ? hidden : new Unavailable("its loop has ended"));
    }

    private void counted(double trips, Runnable loop) {
        double outer = enclosingTrips;
        if (!(outer * trips <= Limits.LOOP_TRIPS)) {
            throw new Mistake("a loop may make at most " + Limits.LOOP_TRIPS + " trips, with those around it, but this "
                    + "one would make " + Scalar.of(outer * trips));
        }
        enclosingTrips = outer * trips;
        long mark = compilation.graph.mark();
        try {
            loop.run();
            if (compilation.graph.mark() > mark) {
                compilation.widen((int) (enclosingTrips / TRIPS_PER_ELEMENT));
            }
        } finally {
            enclosingTrips = outer;
        }
    }

    private void fixed(Statement.For loop, double first, Scalar last, Map<String, Value> scope) {
        double trips = Loop.length(first, last.value());
        long mark = compilation.graph.mark();
        boolean tryCarrying = enclosingTrips > WRITTEN_OUT;
        for (int trip = 0; trip < trips; trip++) {
            // Trips that touch nothing random cost no instruction, and their results must stay fixed.
            if (tryCarrying && compilation.graph.mark() > mark) {
                try {
                    carried(loop, Scalar.of(first + trip), last, scope);
                    return;
                } catch (Mistake needsFixedVariable) {
                    // As Iid(k, ...) does. A true mistake shows again when the body is written out.
                    tryCarrying = false;
                }
            }
            trip(loop, Scalar.of(first + trip), scope);
        }
    }

    private void trip(Statement.For loop, Value variable, Map<String, Value> scope) {
        Cancelled.check();
        scope.put(loop.variable(), variable);
        for (Statement statement : loop.body()) {
            statements.run(statement, scope);
        }
    }

    /** Changes the scope only when it succeeds. */
    private void carried(Statement.For loop, Value from, Value to, Map<String, Value> scope) {
        Map<String, Value> outside = new HashMap<>(scope);
        Map<String, Shape> shapes = new LinkedHashMap<>();
        for (String name : loop.assigned()) {
            Value before = scope.get(name);
            if (before != null && RandomNumbers.isNumeric(before) && !name.equals(loop.variable())) {
                shapes.put(name, RandomNumbers.shape(before));
            } else {
                outside.put(
                        name,
                        new Unavailable(
                                "a long or random loop hands on only numbers, and only those that had a value before it"));
            }
        }
        Program body;
        Map<String, Shape> assumed;
        do {
            assumed = Map.copyOf(shapes);
            body = body(loop, outside, shapes);
        } while (!assumed.equals(shapes));

        List<Column> in = new ArrayList<>(RandomNumbers.columns(from));
        in.addAll(RandomNumbers.columns(to));
        shapes.forEach((name, shape) -> in.addAll(Stretching.columns(Objects.requireNonNull(scope.get(name)), shape)));
        int carried = in.size() - 2;
        in.addAll(body.captured());
        List<Column> out = compilation.graph.effect(new Loop(body, loop.span()), in, carried + 1);
        if (body.dropsRows()) {
            compilation.graph.effect(new Keep(loop.span()), List.of(out.get(carried)), 0);
        }
        scope.putAll(outside);
        assign(shapes, out, scope);
    }

    /** Compiles one trip. A number that it turns into a vector gets that shape in {@code shapes}, for another go. */
    private Program body(Statement.For loop, Map<String, Value> outside, Map<String, Shape> shapes) {
        List<Column> parameters = Column.fresh(Loop.OWN_COLUMNS
                + shapes.values().stream().mapToInt(Shape::size).sum());
        Map<String, Value> scope = new HashMap<>(outside);
        assign(shapes, parameters.subList(Loop.OWN_COLUMNS, parameters.size()), scope);
        enclosingLoops++;
        try {
            return compilation.graph.enclose(parameters, () -> {
                trip(loop, RandomNumbers.of(Shape.SCALAR, parameters.subList(0, 1)), scope);
                List<Column> results = new ArrayList<>();
                shapes.replaceAll((name, before) -> {
                    Value after = Objects.requireNonNull(scope.get(name));
                    if (!RandomNumbers.isNumeric(after)
                            || (before.rank() > 0 && !RandomNumbers.shape(after).equals(before))) {
                        throw new Mistake(name + " is " + before + " before this loop, whose length is random, so it "
                                + "cannot become " + after.kind());
                    }
                    results.addAll(RandomNumbers.columns(after));
                    return RandomNumbers.shape(after);
                });
                return results;
            });
        } finally {
            enclosingLoops--;
        }
    }

    private static void assign(Map<String, Shape> shapes, List<Column> columns, Map<String, Value> scope) {
        int at = 0;
        for (Map.Entry<String, Shape> each : shapes.entrySet()) {
            int size = each.getValue().size();
            scope.put(each.getKey(), RandomNumbers.of(each.getValue(), columns.subList(at, at + size)));
            at += size;
        }
    }
}
