package org.alea.estimators.designs;

import java.util.HashMap;
import java.util.Map;
import org.alea.estimators.intervals.CriticalValues;

/** The critical values of one report, each found once however many outputs ask. */
final class Confidence {
    private final double tail;
    private final double z;
    private final Map<Long, Double> students = new HashMap<>();

    Confidence(double level) {
        this.tail = (1 - level) / 2;
        this.z = CriticalValues.normal(tail);
    }

    /** Student's t for a mean of this many groups. */
    double student(long groups) {
        return groups < 2
                ? Double.POSITIVE_INFINITY
                : students.computeIfAbsent(groups - 1, df -> CriticalValues.student(tail, df));
    }

    /** The same, plus the term in skewness of the Edgeworth expansion of a two-sided t interval. */
    double student(long groups, double skewness) {
        double square = z * z;
        double polynomial = Math.max(0, (square + 2) * square - 3);
        return student(groups) + z * skewness * skewness * polynomial / (18.0 * groups);
    }

    /** How often something can be expected in a run that never saw it: 3.7 times at level 0.95. */
    double unseen() {
        return -StrictMath.log(tail);
    }
}
