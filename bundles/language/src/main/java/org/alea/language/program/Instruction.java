package org.alea.language.program;

import java.util.List;

/** An operation with its columns. Instructions run in the order of their serial numbers. Compared by identity. */
public final class Instruction {
    final long serial;
    final Operation operation;
    final List<Column> in;
    final List<Column> out;

    Instruction(long serial, Operation operation, List<Column> in, List<Column> out) {
        this.serial = serial;
        this.operation = operation;
        this.in = List.copyOf(in);
        this.out = List.copyOf(out);
    }
}
