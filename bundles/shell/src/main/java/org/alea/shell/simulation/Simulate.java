package org.alea.shell.simulation;

import java.util.Optional;
import org.alea.contracts.Dependence;
import org.alea.contracts.Draws;
import org.alea.contracts.Language;
import org.alea.contracts.ModelText;
import org.alea.contracts.Plan;
import org.alea.contracts.Run;
import org.alea.contracts.Runner;
import org.alea.contracts.Simulation;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.ProgressLine;
import org.alea.shell.format.Result;
import org.alea.shell.options.EstimateOptions;
import org.alea.shell.options.ModelOptions;
import org.alea.shell.report.ReportOptions;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code simulate}: the mean of each output of a model, with its error. */
@Component(service = Function.class)
@Named(function = "simulate")
public final class Simulate extends ShellCommand<Simulate.Options> {
    private final Language language;
    private final Runner runner;

    @Activate
    public Simulate(@Reference Language language, @Reference Runner runner) {
        super(Options::new);
        this.language = language;
        this.runner = runner;
    }

    @Override
    protected Result run(Options options, Invocation call) {
        ModelText model = options.settings.read(options.model, call);
        EstimateOptions estimate = options.estimate;
        int threads = estimate.threads();
        Plan plan = call.isJson()
                ? estimate.plan(model)
                : estimate.planForReader(
                        model, () -> language.compile(model).outputs().size());
        if (options.correlations) {
            call.session().services().get(Dependence.class).checkCorrelations(model);
        }
        return options.report.around(plan, call, () -> {
            Simulation simulation = WatchedRun.of(runner, plan, threads, call);
            return Simulated.of(
                    simulation,
                    estimate.asksForQuantiles(),
                    options.correlations
                            ? Optional.of(correlations(model, simulation.run(), threads, call))
                            : Optional.empty());
        });
    }

    /** A second pass with the run's seed and length, so that no estimator's weights or design can bias it. */
    private static Dependence.Correlations correlations(ModelText model, Run run, int threads, Invocation call) {
        try (ProgressLine line = call.progress()) {
            return call.session()
                    .services()
                    .get(Dependence.class)
                    .correlations(
                            new Draws(model, run.n(), run.seed(), run.engine()),
                            threads,
                            now -> line.update(now.done(), now.n(), now.seconds(), () -> "correlations"));
        }
    }

    @Command(
            header = "Estimate a model's outputs: means with intervals, tail quantiles, a histogram.",
            footer = {
                "simulate 'Compound(Poisson(2), LogNormal(7, 1))'",
                "simulate 'limit = 2; X ~ Normal(0, 1); X > limit' -n 1e7 --seed 1 --set limit=3"
            })
    static final class Options {
        @Parameters(paramLabel = "MODEL", description = "A model file, or a model in single quotes.")
        String model = "";

        @Mixin
        EstimateOptions estimate = new EstimateOptions();

        @Option(names = "--correlations", description = "Also report the outputs' correlations, from a second pass.")
        boolean correlations;

        @Mixin
        ModelOptions settings = new ModelOptions();

        @Mixin
        ReportOptions report = new ReportOptions();
    }
}
