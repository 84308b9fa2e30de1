package org.alea.engines.battery;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.alea.api.engine.Generator;
import org.alea.contracts.EngineLab;

/** Runs the tests on successive parts of one sequence. A resolution of 32 bits is enough for all of them. */
public final class Battery {
    static final double FALSE_ALARM_RATE = 0.001;
    /** The gamma function's last bits depend on the JDK, and the report must not. */
    private static final MathContext REPORTED = new MathContext(8);

    private Battery() {}

    public static EngineLab.Verdict run(Generator generator) {
        Uniforms uniforms = new Uniforms(generator);
        List<Trial> trials = trials(0);
        // Bonferroni's share for each end of each test.
        double threshold = FALSE_ALARM_RATE / (2 * trials.size());
        List<EngineLab.Finding> findings = new ArrayList<>();
        for (Trial trial : trials) {
            Score score = trial.test().apply(uniforms);
            double p = new BigDecimal(score.p()).round(REPORTED).doubleValue();
            findings.add(new EngineLab.Finding(
                    trial.name(), score.statistic(), p, p >= threshold && p <= 1 - threshold, trial.question()));
        }
        return new EngineLab.Verdict(findings, FALSE_ALARM_RATE, threshold, uniforms.used());
    }

    /** The tests, on samples that are halved an even number of times. */
    static List<Trial> trials(int halvings) {
        int n = 1 << (20 - halvings);
        return List.of(
                new Trial(
                        "frequency",
                        "are 4,096 equal intervals hit equally often?",
                        u -> Evenness.serial(u, 2 * n, 1, 12)),
                new Trial(
                        "Kolmogorov-Smirnov",
                        "is the empirical cdf near the diagonal?",
                        u -> Evenness.kolmogorovSmirnov(u, n / 4)),
                new Trial(
                        "serial pairs",
                        "do pairs fill the square evenly?",
                        u -> Evenness.serial(u, 2 * n, 2, 8 - halvings / 2)),
                new Trial(
                        "serial triples",
                        "do triples fill the cube evenly?",
                        u -> Evenness.serial(u, 2 * n, 3, 5 - halvings / 4)),
                new Trial("runs", "are rising runs as long as they should be?", u -> Independence.runsUp(u, n / 2)),
                new Trial("gap", "are the waits for u < 1/16 geometric?", u -> Independence.gaps(u, n / 8)),
                new Trial(
                        "poker", "do hands of five repeat a kind as often as due?", u -> Independence.poker(u, n / 2)),
                new Trial(
                        "birthday spacings",
                        "do the spacings of sorted points repeat?",
                        u -> Evenness.birthdaySpacings(u, n, 25 - 3 * halvings / 2)),
                new Trial(
                        "collisions",
                        "do points in 13 dimensions share cells?",
                        u -> Evenness.collisions(u, n / 4, 13 - halvings, 2)),
                new Trial(
                        "autocorrelation",
                        "are uniforms 1 to 16 steps apart uncorrelated?",
                        u -> Independence.autocorrelation(u, n)),
                new Trial(
                        "matrix rank", "are the bits linearly independent?", u -> Independence.matrixRank(u, n / 128)));
    }

    record Trial(String name, String question, Function<Uniforms, Score> test) {}
}
