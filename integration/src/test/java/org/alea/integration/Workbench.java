package org.alea.integration;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.alea.api.engine.Source;
import org.alea.api.estimator.Estimate;
import org.alea.api.value.Numbers;
import org.alea.api.value.Value;
import org.alea.contracts.CompiledModel;
import org.alea.contracts.Draws;
import org.alea.contracts.Language;
import org.alea.contracts.ModelText;
import org.alea.contracts.Plan;
import org.alea.contracts.Runner;
import org.alea.contracts.Simulation;
import org.alea.testing.Components;

/** The bundles wired together, with short ways to ask them things. */
final class Workbench {
    static final Components COMPONENTS = new Components();
    static final Language LANGUAGE = COMPONENTS.service(Language.class);
    static final Runner RUNNER = COMPONENTS.service(Runner.class);

    private Workbench() {}

    static Value value(String text) {
        return LANGUAGE.evaluate(ModelText.typed(text)).value();
    }

    static double[] numbers(String text) {
        return ((Numbers) value(text)).toArray();
    }

    static CompiledModel compile(String text) {
        return LANGUAGE.compile(ModelText.typed(text));
    }

    static Simulation simulate(String text, long n) {
        return simulate(ModelText.typed(text), n, 2);
    }

    static Simulation simulate(ModelText model, long n, int threads) {
        Plan plan = new Plan(new Draws(model, n, BigInteger.ONE, "Xoshiro"), "Plain", 0.95, List.of());
        return RUNNER.simulate(plan, threads, progress -> {});
    }

    static Estimate estimate(String text, long n) {
        return simulate(text, n).report().outputs().get(0);
    }

    /** One row for each replication. */
    static List<double[]> rows(CompiledModel model, Source source, int count) {
        List<double[]> rows = new ArrayList<>();
        model.evaluator().run(source, count, (columns, size) -> {
            for (int row = 0; row < size; row++) {
                int at = row;
                rows.add(
                        Arrays.stream(columns).mapToDouble(column -> column[at]).toArray());
            }
        });
        return rows;
    }

    /** Whether the mean is within 4.5 true standard errors, as a right one is in all but 1 of 150,000 tries. */
    static boolean agrees(Estimate estimate, long n, double mean, double sd) {
        return Math.abs(estimate.mean() - mean) <= 4.5 * sd / Math.sqrt(n)
                && Math.abs(Math.sqrt(estimate.variance()) - sd) <= 0.05 * sd;
    }
}
