package org.alea.engines.theory;

import java.math.BigInteger;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.contracts.EngineLab;

/** Finds a cycle by running into it, with no memory of the way: Brent's method (1980). */
public final class CycleSearch {
    private static final long MOST_STEPS = 1L << 31;
    private static final int STEPS_BETWEEN_CHECKS = 1 << 16;
    private static final int SHOWN = 8;

    private CycleSearch() {}

    public static EngineLab.Cycle of(LongUnaryOperator step, long seed) {
        long mark = seed;
        long x = step.applyAsLong(seed);
        long period = 1;
        for (long steps = 1; x != mark; steps++, period++) {
            if (steps == MOST_STEPS) {
                throw new Mistake("no cycle was found in 2^31 steps, which is the limit; try fewer digits");
            }
            if (Long.bitCount(steps) == 1) {
                mark = x;
                period = 0;
            }
            x = advance(step, x, steps);
        }
        long ahead = seed;
        for (long i = 0; i < period; i++) {
            ahead = advance(step, ahead, i);
        }
        long entry = seed;
        long tail = 0;
        for (; entry != ahead; tail++) {
            entry = advance(step, entry, tail);
            ahead = step.applyAsLong(ahead);
        }
        String members = LongStream.iterate(entry, step)
                .limit(Math.min(period + 1, SHOWN))
                .mapToObj(Long::toString)
                .collect(Collectors.joining(", "));
        return new EngineLab.Cycle(
                BigInteger.valueOf(period),
                Long.toString(period),
                tail,
                false,
                "A cycle was found by running the engine: "
                        + (tail == 0 ? "from the seed on" : "from step " + tail + " on")
                        + (period == 1 ? " it stays at " + entry + "." : " it goes round " + members + ", ..."));
    }

    private static long advance(LongUnaryOperator step, long x, long steps) {
        if (steps % STEPS_BETWEEN_CHECKS == 0) {
            Cancelled.check();
        }
        return step.applyAsLong(x);
    }
}
