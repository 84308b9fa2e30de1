package org.alea.shell.simulation;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.api.estimator.Estimate;
import org.alea.api.estimator.Report;
import org.alea.api.value.Numbers;
import org.alea.contracts.Dependence;
import org.alea.contracts.Origin;
import org.alea.contracts.Run;
import org.alea.contracts.Simulation;
import org.alea.contracts.Spelling;
import org.alea.shell.format.NotInJson;
import org.alea.shell.format.Result;
import org.alea.shell.format.Table;

/**
 * The result of {@code simulate}.
 *
 * @param figures what else the estimator measured, if anything
 * @param report the file that the run was written up in, if any
 * @param quantilesAsked whether the user named the quantiles, which are then shown even where they say little
 */
public record Simulated(
        long n,
        BigInteger seed,
        String engine,
        String estimator,
        double level,
        double seconds,
        OptionalDouble acceptance,
        List<Estimate> outputs,
        Optional<List<List<Double>>> correlations,
        Optional<Map<String, Double>> figures,
        List<Origin> plugins,
        Optional<String> report,
        List<Warning> warnings,
        @NotInJson List<Numbers> firstValues,
        @NotInJson boolean quantilesAsked)
        implements Result {
    public static Simulated of(Simulation simulation, boolean quantilesAsked) {
        return of(simulation, quantilesAsked, Optional.empty());
    }

    static Simulated of(Simulation simulation, boolean quantilesAsked, Optional<Dependence.Correlations> correlations) {
        Run run = simulation.run();
        Report report = simulation.report();
        return new Simulated(
                run.n(),
                run.seed(),
                run.engine(),
                simulation.estimator(),
                simulation.level(),
                run.seconds(),
                run.acceptance(),
                report.outputs(),
                correlations.map(Dependence.Correlations::matrix),
                Optional.of(report.figures()).filter(figures -> !figures.isEmpty()),
                run.plugins(),
                Optional.empty(),
                Stream.concat(
                                run.warnings().stream(),
                                correlations.stream().flatMap(found -> found.warnings().stream()))
                        .toList(),
                report.firstValues(),
                quantilesAsked);
    }

    public Simulated reportedIn(String file) {
        return new Simulated(
                n,
                seed,
                engine,
                estimator,
                level,
                seconds,
                acceptance,
                outputs,
                correlations,
                figures,
                plugins,
                Optional.of(file),
                warnings,
                firstValues,
                quantilesAsked);
    }

    /** The tables of {@link #text}, with the same digits. */
    public List<Table> tables() {
        return new EstimateText(this).tables();
    }

    /** The first output's mean, for scripts. */
    public double mean() {
        return outputs.get(0).mean();
    }

    /** The output of this name, for scripts. */
    public Estimate output(String name) {
        return outputs.stream()
                .filter(output -> output.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Mistake("there is no output " + name
                        + Spelling.hint(
                                name, outputs.stream().map(Estimate::name).toList())));
    }

    @Override
    public String text() {
        return new EstimateText(this)
                + correlations
                        .map(matrix -> "\n" + CorrelationText.table(outputs, matrix, n))
                        .orElse("")
                + report.map(file -> "report written to " + file + "\n").orElse("");
    }

    @Override
    public String toString() {
        return text().stripTrailing();
    }
}
