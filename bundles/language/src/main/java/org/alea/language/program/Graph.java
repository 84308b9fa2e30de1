package org.alea.language.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.alea.api.Mistake;
import org.alea.language.syntax.Limits;

/**
 * The instructions of a model while it is compiled. Each column points to the instruction that computes it, so a
 * program is whatever its results and its effects reach; a computation that nothing uses is in no program.
 */
public final class Graph {
    private long serial;
    private List<Instruction> effects = new ArrayList<>();

    /** A point in the making of the graph, to tell later instructions from earlier ones. */
    public long mark() {
        return serial;
    }

    public List<Column> compute(Operation operation, List<Column> in, int results) {
        return add(operation, in, Column.fresh(results)).out;
    }

    public Column compute(Operation operation, Column... in) {
        return compute(operation, List.of(in), 1).get(0);
    }

    /** An instruction that draws or drops rows, and so runs whether or not its results are used. */
    public List<Column> effect(Operation operation, List<Column> in, int results) {
        Instruction instruction = add(operation, in, Column.fresh(results));
        effects.add(instruction);
        return instruction.out;
    }

    /** Hands existing columns to a new instruction, which computes them from here on. */
    public void redefine(Operation operation, List<Column> in, List<Column> out) {
        add(operation, in, out);
    }

    /** A program without effects, of the instructions since {@code mark} that the results need. */
    public Program extract(long mark, List<Column> parameters, List<Column> results) {
        return new Layout(mark, parameters, List.of(), results).program();
    }

    /** The program of all that {@code body} adds; it returns the results. Its effects go nowhere else. */
    public Program enclose(List<Column> parameters, Supplier<List<Column>> body) {
        List<Instruction> outer = effects;
        long mark = serial;
        effects = new ArrayList<>();
        try {
            List<Column> results = body.get();
            return new Layout(mark, parameters, effects, results).program();
        } finally {
            effects = outer;
        }
    }

    private Instruction add(Operation operation, List<Column> in, List<Column> out) {
        if (serial >= Limits.INSTRUCTIONS) {
            throw new Mistake("the model passes the limit of " + Limits.INSTRUCTIONS
                    + " operations on random numbers, with its vectors and loops written out");
        }
        Instruction instruction = new Instruction(serial++, operation, in, out);
        out.forEach(column -> column.define(instruction));
        return instruction;
    }
}
