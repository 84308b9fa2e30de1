package org.alea.engines;

import static org.alea.kernels.XoshiroLanes.LANES;

import org.alea.api.engine.Generator;
import org.alea.kernels.XoshiroLanes;

/** Reads the lanes as one sequence: whole rounds go straight to the caller, and the rest through a small buffer. */
final class XoshiroGenerator implements Generator {
    private static final int BUFFERED_ROUNDS = 4;
    private static final int BUFFERED = BUFFERED_ROUNDS * LANES;

    private final XoshiroLanes lanes;
    private final long[] buffer = new long[BUFFERED];
    private int next = BUFFERED;

    XoshiroGenerator(long[] state) {
        lanes = new XoshiroLanes(state);
    }

    @Override
    public long bits() {
        if (next == BUFFERED) {
            refill();
        }
        return buffer[next++];
    }

    @Override
    public double uniform() {
        return XoshiroLanes.uniform(bits());
    }

    @Override
    public void bits(long[] out, int count) {
        int done = drain(out, 0, count);
        if (done < count) {
            int rounds = (count - done) / LANES;
            lanes.bits(out, done, rounds);
            done += rounds * LANES;
            if (done < count) {
                refill();
                drain(out, done, count);
            }
        }
    }

    @Override
    public void uniforms(double[] out, int count) {
        int done = drain(out, 0, count);
        if (done < count) {
            int rounds = (count - done) / LANES;
            lanes.uniforms(out, done, rounds);
            done += rounds * LANES;
            if (done < count) {
                refill();
                drain(out, done, count);
            }
        }
    }

    @Override
    public boolean reachesEnds() {
        return false;
    }

    private void refill() {
        lanes.bits(buffer, 0, BUFFERED_ROUNDS);
        next = 0;
    }

    private int drain(long[] out, int from, int to) {
        int taken = Math.min(to - from, BUFFERED - next);
        System.arraycopy(buffer, next, out, from, taken);
        next += taken;
        return taken;
    }

    private int drain(double[] out, int from, int to) {
        int taken = Math.min(to - from, BUFFERED - next);
        for (int i = 0; i < taken; i++) {
            out[from + i] = XoshiroLanes.uniform(buffer[next + i]);
        }
        next += taken;
        return taken;
    }
}
