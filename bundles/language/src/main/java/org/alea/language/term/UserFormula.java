package org.alea.language.term;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.alea.api.Mistake;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Formula;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.language.program.Column;
import org.alea.language.program.Frame;
import org.alea.language.program.Machine;
import org.alea.language.program.Program;
import org.jspecify.annotations.Nullable;

/** A function of the model, as a provider sees it. It is compiled for each shape of argument that it is asked about. */
public final class UserFormula implements Formula, Dependent {
    /** Bounds the buffers of a formula on long vectors, in doubles. */
    private static final int WORKSPACE = 1 << 20;

    private final Function<Shape, Compiled> compiler;
    private final List<Column> captured;
    private final @Nullable Map<Column, Double> fixed;
    private final AtomicReference<@Nullable Frame> idle = new AtomicReference<>();

    /**
     * A formula that reads the {@code captured} columns.
     *
     * @param compiler safe to call from any thread, and quick for a shape that it has seen
     */
    public UserFormula(Function<Shape, Compiled> compiler, List<Column> captured) {
        this(compiler, captured, captured.isEmpty() ? Map.of() : null);
    }

    private UserFormula(
            Function<Shape, Compiled> compiler, List<Column> captured, @Nullable Map<Column, Double> fixed) {
        this.compiler = compiler;
        this.captured = captured;
        this.fixed = fixed;
    }

    @Override
    public boolean varies() {
        return fixed == null;
    }

    @Override
    public void collect(Set<Column> columns) {
        if (varies()) {
            columns.addAll(captured);
        }
    }

    @Override
    public Value at(ToDoubleFunction<Column> row) {
        Map<Column, Double> values = new HashMap<>();
        captured.forEach(column -> values.put(column, row.applyAsDouble(column)));
        return new UserFormula(compiler, captured, values);
    }

    /** Its program, whose parameters are the elements of the argument. */
    public Compiled compile(Shape argument) {
        return compiler.apply(argument);
    }

    @Override
    public Shape shape(Shape argument) {
        return compile(argument).result();
    }

    @Override
    public double apply(double x) {
        Frame frame = idle.getAndSet(null);
        if (frame == null) {
            Compiled compiled = compile(Shape.SCALAR);
            if (compiled.result().rank() > 0) {
                throw new Mistake("the function must give one number, but gives " + compiled.result());
            }
            frame = open(compiled.program(), 1);
        }
        frame.inputs()[0][0] = x;
        frame.run(1);
        double result = frame.results()[0][0];
        idle.set(frame);
        return result;
    }

    @Override
    public BlockFunction onBlocks(Shape argument) {
        Program program = compile(argument).program();
        return new BlockFunction() {
            private @Nullable Frame frame;
            private int rows;

            @Override
            public void apply(double[][] in, double[][] out, int count) {
                int wanted = Math.max(1, Math.min(count, WORKSPACE / Math.max(1, program.width())));
                if (frame == null || rows < wanted) {
                    rows = Integer.highestOneBit(2 * wanted - 1);
                    frame = open(program, rows);
                }
                for (int from = 0; from < count; from += rows) {
                    int piece = Math.min(rows, count - from);
                    for (int i = 0; i < argument.size(); i++) {
                        System.arraycopy(in[i], from, frame.inputs()[i], 0, piece);
                    }
                    frame.run(piece);
                    for (int i = 0; i < frame.results().length; i++) {
                        System.arraycopy(frame.results()[i], 0, out[i], from, piece);
                    }
                }
            }
        };
    }

    private Frame open(Program program, int rows) {
        if (fixed == null) {
            throw new Mistake("the function must be the same in every replication, but uses a random value");
        }
        Frame frame = program.open(new Machine(rows));
        int first = frame.inputs().length - program.captured().size();
        for (int i = 0; i < program.captured().size(); i++) {
            Arrays.fill(
                    frame.inputs()[first + i],
                    Objects.requireNonNull(fixed.get(program.captured().get(i))));
        }
        return frame;
    }

    /** A formula's program for one shape of argument. */
    public record Compiled(Program program, Shape result) {}
}
