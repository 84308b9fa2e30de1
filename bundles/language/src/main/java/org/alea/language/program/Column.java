package org.alea.language.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One number of each replication: a constant, an instruction's result, or a program's input. Compared by identity. */
public final class Column {
    private final boolean constant;
    private final double value;
    private @Nullable Instruction definition;

    private Column(boolean constant, double value) {
        this.constant = constant;
        this.value = value;
    }

    public static Column of(double value) {
        return new Column(true, value);
    }

    /** Columns that nothing computes yet. */
    public static List<Column> fresh(int count) {
        List<Column> columns = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            columns.add(new Column(false, Double.NaN));
        }
        return columns;
    }

    public boolean isConstant() {
        return constant;
    }

    /** The value of a constant. */
    public double value() {
        return value;
    }

    @Nullable
    Instruction definition() {
        return definition;
    }

    void define(Instruction instruction) {
        definition = instruction;
    }

    /** Whether an instruction made at or after {@code mark} computes it. */
    public boolean isSince(long mark) {
        return definition != null && definition.serial >= mark;
    }
}
