package org.alea.shell.integral;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.alea.contracts.Region;
import org.junit.jupiter.api.Test;

class TailSurveyTest {

    @Test
    void anIntegrandThatDiesBeforeItOverflowsHasSpentTails() {
        List<Region.Tail> tails = tails(x -> Math.exp(x) / Math.pow(1 + Math.exp(x), 2));
        assertThat(tails).hasSize(2).allMatch(tail -> Math.abs(tail.start()) > 25 && Math.abs(tail.start()) < 50);
    }

    @Test
    void oneThatIsStillLargeWhereItTurnsNaNHasNoneThere() {
        assertThat(tails(x -> Math.exp(x) / (1 + Math.exp(x)))).noneMatch(Region.Tail::upper);
        assertThat(tails(x -> Math.sqrt(x) * Math.exp(-x))).hasSize(1).allMatch(Region.Tail::upper);
    }

    private static List<Region.Tail> tails(DoubleUnaryOperator integrand) {
        double[] x = IntStream.range(-1000, 1000).asDoubleStream().toArray();
        TailSurvey survey = new TailSurvey(1);
        survey.start(List.of("result", "x"), false);
        survey.accept(new double[][] {Arrays.stream(x).map(integrand).toArray(), x}, x.length);
        return survey.spentTails();
    }
}
