package org.alea.shell.options;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntSupplier;
import org.alea.contracts.Goal;
import org.alea.contracts.ModelText;
import org.alea.contracts.Plan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of whatever estimates a mean. */
public final class EstimateOptions {
    private static final String PLAIN = "Plain";
    private static final List<Double> USUAL_QUANTILES = List.of(0.99, 0.995);
    private static final int FEW_OUTPUTS = 6;
    /** With fewer replications, hardly any lie beyond the usual quantiles. */
    private static final int ENOUGH_FOR_TAILS = 2000;

    @Option(
            names = "-n",
            paramLabel = "N",
            description =
                    "How many replications: 1000000, 1e6 or 1_000_000. Default: 1e6. With --precision or --time it is a cap, by default 1e10 without --time and none with it.")
    @Nullable
    String n;

    @Option(
            names = "--precision",
            paramLabel = "P",
            description = "Run until each interval's half-width is at most this: 0.01, or 0.1%% of the mean.")
    @Nullable
    String precision;

    @Option(names = "--time", paramLabel = "D", description = "Run for about this long: 500ms, 10s, 2m or 1h.")
    @Nullable
    String time;

    @Mixin
    DrawOptions draw = new DrawOptions();

    @Option(
            names = "--estimator",
            paramLabel = "ESTIMATOR",
            description = "How the mean is estimated; see estimators. Default: Plain.")
    String estimator = PLAIN;

    @Option(names = "--level", paramLabel = "P", description = "The confidence level of the intervals. Default: 0.95.")
    String level = "0.95";

    @Option(
            names = "--quantiles",
            paramLabel = "P,...",
            description =
                    "Quantiles to estimate, each with its interval and TVaR, or none. Default: 0.99,0.995 for a model with few outputs; none with --json.")
    @Nullable
    String quantiles;

    /** The plan with just the quantiles that were asked for. */
    public Plan plan(ModelText model) {
        List<Double> asked = quantiles == null || quantiles.equals("none")
                ? List.of()
                : Values.probabilities("--quantiles", quantiles);
        Goal goal = new Goal(
                precision == null ? OptionalDouble.empty() : OptionalDouble.of(Values.precision(precision)),
                precision != null && precision.strip().endsWith("%"),
                time == null ? OptionalDouble.empty() : OptionalDouble.of(Values.seconds("--time", time)));
        String most = n != null ? n : time != null ? "1e15" : precision != null ? "1e10" : "1e6";
        return new Plan(draw.draws(model, most), estimator, Values.probability("--level", level), asked, goal);
    }

    /** The plan for a reader, who gets tail quantiles unasked where they are few and can be had. */
    public Plan planForReader(ModelText model, IntSupplier outputs) {
        Plan plan = plan(model);
        boolean usual = quantiles == null
                && estimator.equals(PLAIN)
                && plan.draws().n() >= ENOUGH_FOR_TAILS
                && outputs.getAsInt() <= FEW_OUTPUTS;
        return usual ? new Plan(plan.draws(), estimator, plan.level(), USUAL_QUANTILES, plan.goal()) : plan;
    }

    public boolean asksForQuantiles() {
        return quantiles != null;
    }

    public int threads() {
        return draw.threads();
    }
}
