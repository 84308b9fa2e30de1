package org.alea.language.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns instructions into a program by giving each column a buffer. A buffer is used again as soon as its column is
 * dead, the latest first, so that a long model works in the few buffers that are already in the cache.
 */
final class Layout {
    static final Operation COPY = Operation.total((in, out, count) -> System.arraycopy(in[0], 0, out[0], 0, count));

    private final long mark;
    private final List<Column> results;
    private final Set<Column> inputs;
    private final int parameters;
    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<Column, Long> lastUse = new HashMap<>();
    private final Map<Column, Integer> live = new HashMap<>();
    private final Deque<Integer> free = new ArrayDeque<>();
    private final List<Program.Placed> placed = new ArrayList<>();
    private int slots;

    Layout(long mark, List<Column> parameters, List<Instruction> effects, List<Column> results) {
        this.mark = mark;
        this.results = results;
        this.inputs = new LinkedHashSet<>(parameters);
        this.parameters = parameters.size();
        Set<Instruction> seen = new HashSet<>(effects);
        instructions.addAll(effects);
        results.forEach(result -> reach(result, Long.MAX_VALUE, seen));
        for (int i = 0; i < instructions.size(); i++) {
            Instruction instruction = instructions.get(i);
            instruction.in.forEach(column -> reach(column, instruction.serial, seen));
        }
        instructions.sort(Comparator.comparingLong(instruction -> instruction.serial));
    }

    private void reach(Column column, long user, Set<Instruction> seen) {
        Instruction definition = column.definition();
        if (definition != null && column.isSince(mark)) {
            lastUse.merge(column, user, Math::max);
            if (seen.add(definition)) {
                instructions.add(definition);
            }
        } else if (!column.isConstant()) {
            inputs.add(column);
        }
    }

    Program program() {
        inputs.forEach(input -> live.put(input, slots++));
        instructions.forEach(this::place);
        int[] out = results.stream().mapToInt(this::resultSlot).toArray();
        List<Column> captured = inputs.stream().skip(parameters).toList();
        return new Program(placed, slots, parameters, captured, out);
    }

    private void place(Instruction instruction) {
        int[] in = instruction.in.stream().mapToInt(this::slot).toArray();
        if (instruction.operation instanceof Keep) {
            release(instruction, in);
            int[] survivors = live.values().stream().mapToInt(slot -> slot).toArray();
            placed.add(new Program.Placed(instruction.operation, in, survivors));
            return;
        }
        int[] out = new int[instruction.out.size()];
        for (int i = 0; i < out.length; i++) {
            out[i] = take();
            live.put(instruction.out.get(i), out[i]);
        }
        placed.add(new Program.Placed(instruction.operation, in, out));
        for (Column column : instruction.out) {
            if (!lastUse.containsKey(column)) {
                free.push(Objects.requireNonNull(live.remove(column)));
            }
        }
        release(instruction, in);
    }

    private void release(Instruction instruction, int[] in) {
        for (int i = 0; i < in.length; i++) {
            Column column = instruction.in.get(i);
            if (column.isConstant()
                    || (lastUse.getOrDefault(column, Long.MAX_VALUE) == instruction.serial
                            && live.remove(column) != null)) {
                free.push(in[i]);
            }
        }
    }

    /** A result never shares an input's buffer, so that a loop can copy results back without a hazard. */
    private int resultSlot(Column result) {
        if (!inputs.contains(result)) {
            return slot(result);
        }
        int copy = take();
        placed.add(new Program.Placed(COPY, new int[] {slot(result)}, new int[] {copy}));
        return copy;
    }

    private int slot(Column column) {
        if (!column.isConstant()) {
            return Objects.requireNonNull(live.get(column));
        }
        int slot = take();
        double value = column.value();
        Operation fill = Operation.total((in, out, count) -> Arrays.fill(out[0], 0, count, value));
        placed.add(new Program.Placed(fill, new int[0], new int[] {slot}));
        return slot;
    }

    private int take() {
        return free.isEmpty() ? slots++ : free.pop();
    }
}
