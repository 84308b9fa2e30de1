package org.alea.laws.completion;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.law.Support;
import org.alea.api.value.Scalar;
import org.alea.laws.family.Tail;

/** The masses of a run of whole numbers, grown from a mode until they underflow or the run is too long to keep. */
final class MassWindow {
    private static final int MAX_SIZE = 1 << 21;

    /** The size at which a window that holds most of the law, or has met only zeros for so long, stops growing. */
    private static final int LONG = 1 << 16;

    private static final double VANISHED = 1e-300;

    private final Written written;
    private final Side lower;
    private final Side upper;
    private double sum;

    MassWindow(Written written) {
        this.written = written;
        double mode = mode();
        upper = new Side(mode, 1, written.support().max());
        lower = new Side(mode - 1, -1, written.support().min());
        for (int size = 0; size < (sum > 0.9 && isSlow() ? LONG : MAX_SIZE); size++) {
            Cancelled.check();
            if (!lower.isOpen() && !upper.isOpen()) {
                break;
            }
            boolean down = lower.edge > upper.edge || (lower.edge == upper.edge && lower.count < upper.count);
            (lower.isOpen() && (down || !upper.isOpen()) ? lower : upper).grow();
        }
    }

    double first() {
        return lower.next + 1;
    }

    double[] masses() {
        double[] below = lower.masses.build().toArray();
        return DoubleStream.concat(
                        IntStream.range(0, below.length).mapToDouble(i -> below[below.length - 1 - i]),
                        upper.masses.build())
                .toArray();
    }

    /** Whether mass is left beyond the window on this side. */
    boolean continues(Tail tail) {
        Side side = tail == Tail.LOWER ? lower : upper;
        return side.isOpen() && side.recent >= VANISHED;
    }

    /** A tail that is still far from underflow is better integrated than listed. */
    private boolean isSlow() {
        return Math.max(lower.isOpen() ? lower.recent : 0, upper.isOpen() ? upper.recent : 0) > 1e-100;
    }

    /** Looks no further than it must, since a mass with a factorial may cost a step for each unit of k. */
    private double mode() {
        Support support = written.support();
        double anchor = Math.max(support.min(), Math.min(support.max(), 0));
        double best = anchor;
        double height = Double.NEGATIVE_INFINITY;
        for (double reach = 0; reach < 0x1p52; reach = Math.floor(reach * 1.01) + 1) {
            if (height > -40 && reach > 2 * Math.abs(best - anchor) + 8) {
                break;
            }
            for (int side = -1; side <= 1; side += 2) {
                double k = Math.max(support.min(), Math.min(support.max(), anchor + side * reach));
                double log = written.logDensity(k);
                if (log > height && log < Double.POSITIVE_INFINITY) {
                    height = log;
                    best = k;
                }
            }
        }
        for (double step = Math.floor(Math.abs(best - anchor) / 128); step >= 1; step = Math.floor(step / 1.5)) {
            double here = written.logDensity(best);
            best += written.logDensity(best + step) > here ? step : written.logDensity(best - step) > here ? -step : 0;
        }
        return best;
    }

    private final class Side {
        private final DoubleStream.Builder masses = DoubleStream.builder();
        private final int direction;
        private final double end;
        private double next;
        private int count;
        private int zeros;
        private double edge = Double.POSITIVE_INFINITY;

        /** The greater of the last two masses, for a law that skips every other number. */
        private double recent = Double.POSITIVE_INFINITY;

        Side(double start, int direction, double end) {
            next = start;
            this.direction = direction;
            this.end = end;
        }

        boolean isOpen() {
            return direction * (end - next) >= 0 && zeros < (sum >= 1 - 1e-12 ? 16 : LONG);
        }

        void grow() {
            double mass = written.density(next);
            // A formula such as rate^k / k! overflows once its masses no longer count.
            if (!Double.isFinite(mass) && edge < 1e-15) {
                mass = 0;
            }
            if (!(mass >= 0 && Double.isFinite(mass))) {
                throw new Mistake("the mass is " + Scalar.of(mass) + " at x = " + Scalar.of(next)
                        + "; it must be a probability at every whole number of the support");
            }
            masses.add(mass);
            sum += mass;
            zeros = mass < VANISHED ? zeros + 1 : 0;
            recent = Math.max(mass, count == 0 ? 0 : edge);
            edge = mass;
            next += direction;
            count++;
        }
    }
}
