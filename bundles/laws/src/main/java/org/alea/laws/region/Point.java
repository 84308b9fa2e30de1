package org.alea.laws.region;

import java.math.BigDecimal;
import org.alea.api.value.Numbers;

/** A point of the plane. */
record Point(double x, double y) {
    /** A determinant this small beside its terms may have the wrong sign. */
    private static final double ROUNDING = 0x1p-50;

    /** Adding 0 turns -0 into 0, which equality would keep apart. */
    Point {
        x += 0.0;
        y += 0.0;
    }

    /** 1 if the way from a through b to c turns left, -1 if right, and 0 if they are on one line, exactly. */
    static int turn(Point a, Point b, Point c) {
        double left = (b.x - a.x) * (c.y - a.y);
        double right = (b.y - a.y) * (c.x - a.x);
        if (Math.abs(left - right) > ROUNDING * (Math.abs(left) + Math.abs(right)) + Double.MIN_NORMAL) {
            return left > right ? 1 : -1;
        }
        return gap(b.x, a.x).multiply(gap(c.y, a.y)).compareTo(gap(b.y, a.y).multiply(gap(c.x, a.x)));
    }

    private static BigDecimal gap(double to, double from) {
        return new BigDecimal(to).subtract(new BigDecimal(from));
    }

    @Override
    public String toString() {
        return Numbers.vector(x, y).toString();
    }
}
