package org.alea.shell.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({
        "666.862395, 0.2031, 666.86",
        "3616.0848, 42.1, 3616",
        "3616.0848, 421, 3620",
        "0.00012345, 1.1e-5, 0.000123",
        "2.871e-7, 5.4e-8, 2.87e-7",
        "1000000000000.00051, 0.001, 1000000000000.0005",
        "-0.00001, 0.01, 0.000",
        "0.0996, 0.0996, 0.10",
        "1.23456e300, 1e297, 1.2346e300",
        "0.123456, NaN, 0.1235",
        "Infinity, 1, inf"
    })
    void roundsAtTheSecondDigitOfTheError(double x, double error, String expected) {
        assertThat(Digits.within(x, error)).isEqualTo(expected);
    }

    @Test
    void exactDigitsReadBack() {
        new SplittableRandom(1)
                .longs(2000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(x -> assertThat(Double.parseDouble(Digits.exact(x))).isEqualTo(x));
        assertThat(Digits.exact(2e23)).isEqualTo("2e23");
        assertThat(Digits.exact(100)).isEqualTo("100");
    }

    @Test
    void writesCountsSharesAndTimes() {
        assertThat(Digits.count(10_000_000_000L)).isEqualTo("10,000,000,000");
        assertThat(Digits.percent(0.995)).isEqualTo("99.5%");
        assertThat(Digits.duration(754)).isEqualTo("13 min");
        assertThat(Digits.significant(123456.7, 4)).isEqualTo("123457");
    }
}
