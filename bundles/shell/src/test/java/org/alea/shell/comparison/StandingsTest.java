package org.alea.shell.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalDouble;
import org.alea.api.Warning;
import org.alea.api.estimator.Estimate;
import org.alea.contracts.Run;
import org.junit.jupiter.api.Test;

class StandingsTest {
    private static final Entrant.Finished PLAIN = finished("Plain", 1000, 1, 0.5, 1);

    @Test
    void ratiosAreAtEqualEvaluationsAndEqualTime() {
        Compared.Row row =
                against(PLAIN, finished("Half", 500, 1, 0.125, 4)).rows().get(1);
        assertThat(row.varianceRatio()).isEqualTo(32);
        assertThat(row.efficiency()).isEqualTo(4);
    }

    @Test
    void errorsOfZeroGiveNoNaN() {
        assertThat(against(PLAIN, finished("Exact", 1000, 1, 0, 1))
                        .rows()
                        .get(1)
                        .varianceRatio())
                .isInfinite();
        Compared constant = against(finished("Plain", 1000, 1, 0, 1), finished("Exact", 1000, 1, 0, 1));
        assertThat(constant.rows().get(1).varianceRatio()).isNull();
        assertThat(constant.warnings()).isEmpty();
        assertThat(constant.text()).doesNotContain("NaN");
    }

    @Test
    void onlyAWideGapIsADisagreement() {
        assertThat(against(PLAIN, finished("Near", 1000, 3, 0.1, 1)).warnings()).isEmpty();
        assertThat(against(PLAIN, finished("Far", 1000, 4, 0.1, 1)).warnings())
                .extracting(Warning::code)
                .containsExactly("disagreement");
    }

    @Test
    void aRefusalKeepsItsRow() {
        assertThat(against(PLAIN, new Entrant.Refused("Sobol", "nothing is drawn"))
                        .text())
                .contains("Sobol refused: nothing is drawn");
    }

    private static Compared against(Entrant.Finished plain, Entrant rival) {
        return new Standings(plain, List.of(plain, rival)).result();
    }

    private static Entrant.Finished finished(String name, long n, double mean, double error, double seconds) {
        Run run = new Run(n, BigInteger.ONE, "Xoshiro", seconds, OptionalDouble.empty(), List.of(), List.of());
        Estimate estimate = new Estimate("y", mean, error, mean - 2 * error, mean + 2 * error, 1, -9, 9, List.of());
        return new Entrant.Finished(name, run, estimate, seconds);
    }
}
