package org.alea.fitting.fit;

import java.util.Arrays;

/** Where a search ended, and what it found there. */
final class Peak {
    /** The lie of the likelihood around the estimate. */
    enum Kind {
        SMOOTH,
        /** A maximum without a second derivative. */
        CORNER,
        /** No maximum: the likelihood levels off, or still rises. */
        EDGE,
        /** The likelihood rises as the end of the support meets a value, and cannot be compared with others. */
        SINGULAR
    }

    final double[] theta;
    final double cost;
    final Kind kind;
    final String remark;

    /** Standard errors; NaN where there is none. */
    final double[] errors;

    Peak(double[] theta, double cost, Kind kind, String remark) {
        this.theta = theta;
        this.cost = cost;
        this.kind = kind;
        this.remark = remark;
        this.errors = new double[theta.length];
        Arrays.fill(errors, Double.NaN);
    }

    static Peak edge(double[] theta, double cost, String parameter) {
        return new Peak(
                theta,
                cost,
                Kind.EDGE,
                "the search ran to the edge of the parameter space, finding no peak in " + parameter
                        + "; pin it, or take a simpler law");
    }

    boolean converged() {
        return kind == Kind.SMOOTH || kind == Kind.CORNER;
    }
}
