package org.alea.functions;

import static org.alea.functions.Calls.matrix;
import static org.alea.functions.Calls.number;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HullTest {
    /** Lattice points, so many repeat or lie on edges. References from scipy.spatial.ConvexHull. */
    @ParameterizedTest
    @CsvSource({"5, 3, 3", "12, 4, 6", "40, 7, 6", "300, 30, 7", "2000, 1000, 15"})
    void agreesWithQhullAtAnyScaleAndSlant(int size, int side, int corners) {
        for (double scale : new double[] {1, 0.1, 1e300, 1e-300}) {
            for (double slant : new double[] {0, 0.3}) {
                double[] points = new double[2 * size];
                for (int i = 0; i < size; i++) {
                    long x = (31L * i * i + 7L * i) % 1009 % side;
                    long y = (17L * i * i * i + i) % 1013 % side;
                    points[2 * i] = x * scale;
                    points[2 * i + 1] = (y + slant * x) * scale;
                }
                assertThat(number("hull", matrix(2, points))).isEqualTo(corners);
            }
        }
    }

    @Test
    void countsFlatSets() {
        assertThat(number("hull", matrix(2, 1, 1, 1, 1, 1, 1))).isEqualTo(1);
        assertThat(number("hull", matrix(2, 0, 0, 0, 2, 0, 1, 0, 2))).isEqualTo(2);
        assertThat(number("hull", matrix(2, 0, 0, 0.1, 0.3, 0.2, 0.6, 0.3, 0.9, 0.7, 2.1)))
                .isEqualTo(2);
        assertThat(number("hull", matrix(2, 0, 0, 1, 1 + 1e-12, 2, 2))).isEqualTo(3);
        assertThat(number("hull", matrix(2, 0, 1, 0.3, 0, 0.3, 2, 0.1 + 0.2, 1)))
                .isEqualTo(3);
        assertThat(number("hull", matrix(2, 0, 0, 1, Double.NaN, 2, 2))).isNaN();
    }
}
