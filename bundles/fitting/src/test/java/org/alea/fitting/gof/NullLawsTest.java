package org.alea.fitting.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NullLawsTest {
    /** From SciPy's kstwo.sf. */
    @ParameterizedTest
    @CsvSource({
        "6, 0.226802673621, 0.856335300740547, 1e-10",
        "3, 0.2, 0.9982222222222222, 1e-10",
        "2, 0.4, 0.82, 1e-10",
        "10, 0.7, 1.95448e-5, 1e-10",
        "100, 0.05, 0.9532159710635725, 1e-10",
        "140, 0.16, 0.0013440163244194184, 1e-9",
        "2167, 0.137461880806, 3.5284647584624214e-36, 1e-8",
        "4000, 0.02, 0.08043072865191048, 1e-6",
        "100000, 0.003, 0.3284563327726956, 1e-5"
    })
    void kolmogorovAgreesWithSciPy(int n, double d, double p, double relative) {
        assertThat(Kolmogorov.survival(n, d)).isCloseTo(p, withinPercentage(100 * relative));
    }

    /** From SciPy's cramervonmises, which cuts its series at 1e-7. */
    @ParameterizedTest
    @CsvSource({
        "6, 0.05, 0.8940422180342104",
        "10, 0.3, 0.1344707947831012",
        "20, 0.461, 0.04906183984892298",
        "100, 1, 0.0023822197817142676",
        "1000, 2, 1.2594299370283224e-5"
    })
    void cramerVonMisesAgreesWithSciPy(int n, double x, double p) {
        assertThat(CramerVonMises.survival(n, x)).isCloseTo(p, withinPercentage(1e-3));
    }

    /** The limit's 10%, 5% and 1% points. */
    @ParameterizedTest
    @CsvSource({"1.9329578, 0.1", "2.4923672, 0.05", "3.8781250, 0.01"})
    void andersonDarlingHasTheLimitsCriticalValues(double z, double p) {
        assertThat(AndersonDarling.survival(1_000_000, z)).isCloseTo(p, withinPercentage(0.1));
    }

    @Test
    void tailsFallSteadilyAndStayPositive() {
        for (int n : new int[] {40, 6000}) {
            falls(x -> CramerVonMises.survival(n, x), 0.05, 8);
            falls(z -> AndersonDarling.survival(n, z), 0.3, 300);
            falls(x -> Kolmogorov.survival(n, x / Math.sqrt(n)), 0.4, 5);
        }
    }

    private static void falls(DoubleUnaryOperator survival, double from, double to) {
        double previous = 1;
        for (double x = from; x < to; x *= 1.05) {
            double p = survival.applyAsDouble(x);
            assertThat(p).as("at %s", x).isPositive().isLessThan(previous);
            previous = p;
        }
    }
}
