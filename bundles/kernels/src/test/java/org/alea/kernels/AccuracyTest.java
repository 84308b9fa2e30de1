package org.alea.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * StrictMath is within 1 ulp of the truth, so a result at most one double from it is within the promised 2 ulp. A
 * smaller sample is held against a series summed to 40 digits.
 */
class AccuracyTest {
    private static final MathContext DIGITS = new MathContext(40);

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void everyBinadeOfBothSigns() {
        for (long signAndExponent = 0; signAndExponent < 4096; signAndExponent++) {
            long first = signAndExponent << 52;
            check(Double.longBitsToDouble(first));
            check(Double.longBitsToDouble(first | Log.FRACTION));
            for (int i = 0; i < 100; i++) {
                check(Double.longBitsToDouble(first | random.nextLong() >>> 12));
            }
        }
        for (int shift = 12; shift < 64; shift++) {
            check(Double.longBitsToDouble(random.nextLong() >>> shift | 1));
        }
    }

    @Test
    void theWholeRangeOfExpAndWhereLogCancels() {
        random.doubles(500_000, -760, 760).forEach(AccuracyTest::check);
        random.doubles(500_000, 0.25, 4).forEach(AccuracyTest::check);
    }

    @Test
    void aroundEachChangeOfBranch() {
        double[] edges = {0, 1, Math.sqrt(2), Math.sqrt(0.5), Math.log(2) / 2, 708, 750, Double.MIN_NORMAL};
        double[] limits = {Double.MAX_VALUE, Double.MIN_NORMAL, Double.MIN_VALUE};
        Arrays.stream(edges).forEach(AccuracyTest::checkAround);
        Arrays.stream(limits).map(StrictMath::log).forEach(AccuracyTest::checkAround);
        checkAround(-1075 * Math.log(2));
    }

    @Test
    void exactValues() {
        assertThat(Exp.of(0)).isEqualTo(1);
        assertThat(Exp.of(Double.NEGATIVE_INFINITY)).isEqualTo(0);
        assertThat(Exp.of(-745)).isEqualTo(Double.MIN_VALUE);
        assertThat(Log.of(1)).isEqualTo(0);
        assertThat(Log.of(-0.0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(Log.of(-Double.MIN_VALUE)).isNaN();
    }

    @Test
    void againstASeries() {
        for (int i = 0; i < 2000; i++) {
            double x = random.nextDouble(-3, 3);
            double exp = Exp.of(x);
            assertThat(series(x).subtract(new BigDecimal(exp)).abs().doubleValue())
                    .isLessThan(1.5 * Math.ulp(exp));
            // The error of a logarithm is the relative error of its exponential.
            double log = Log.of(exp);
            assertThat(series(log).subtract(new BigDecimal(exp)).abs().doubleValue() / exp)
                    .isLessThan(1.5 * Math.ulp(log));
        }
    }

    private static BigDecimal series(double x) {
        BigDecimal exact = new BigDecimal(x, DIGITS);
        BigDecimal sum = BigDecimal.ONE;
        for (int n = 40; n > 0; n--) {
            sum = sum.multiply(exact).divide(BigDecimal.valueOf(n), DIGITS).add(BigDecimal.ONE);
        }
        return sum;
    }

    private static void checkAround(double edge) {
        for (int step = -200; step <= 200; step++) {
            check(edge + step * Math.ulp(edge));
            check(-edge + step * Math.ulp(edge));
        }
    }

    private static void check(double x) {
        check("exp", x, Exp.of(x), StrictMath::exp);
        check("log", x, Log.of(x), StrictMath::log);
    }

    private static void check(String name, double x, double actual, DoubleUnaryOperator reference) {
        double expected = reference.applyAsDouble(x);
        long apart = Math.abs(Double.doubleToLongBits(actual) - Double.doubleToLongBits(expected));
        if (apart > (Double.isFinite(expected) && Double.isFinite(actual) ? 1 : 0) || apart < 0) {
            throw new AssertionError(name + "(" + x + ") is " + expected + ", not " + actual);
        }
    }
}
