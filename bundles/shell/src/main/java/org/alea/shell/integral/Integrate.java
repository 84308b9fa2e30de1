package org.alea.shell.integral;

import java.util.ArrayList;
import java.util.List;
import org.alea.api.Mistake;
import org.alea.contracts.ModelText;
import org.alea.contracts.Plan;
import org.alea.contracts.Region;
import org.alea.contracts.Runner;
import org.alea.contracts.Simulation;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Result;
import org.alea.shell.options.EstimateOptions;
import org.alea.shell.options.ModelOptions;
import org.alea.shell.report.ReportOptions;
import org.alea.shell.simulation.Simulated;
import org.alea.shell.simulation.WatchedRun;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code integrate}: an integral in any dimension, with its error. */
@Component(service = Function.class)
@Named(function = "integrate")
public final class Integrate extends ShellCommand<Integrate.Options> {
    private final Runner runner;

    @Activate
    public Integrate(@Reference Runner runner) {
        super(Options::new);
        this.runner = runner;
    }

    @Override
    protected Result run(Options options, Invocation call) {
        if (options.ranges.isEmpty()) {
            throw new Mistake("integrate needs an integrand and a range for each variable, as in"
                    + " integrate 'x * y' x=0..1 y=0..x");
        }
        ModelText integrand = options.settings.read(options.integrand, call);
        Plan plan = options.estimate.plan(integrand.over(new Region(options.ranges)));
        return options.report.around(plan, call, () -> integral(integrand, plan, options, call));
    }

    private Simulated integral(ModelText integrand, Plan whole, Options options, Invocation call) {
        int threads = options.estimate.threads();
        Simulation strict = WatchedRun.of(runner, whole, threads, call);
        Simulation judged = Evidence.weighed(strict, List.of());
        if (hasNaN(strict)) {
            TailSurvey survey = TailSurvey.of(
                    runner, integrand, options.ranges, strict.report().outputs().size(), threads);
            List<Region.Tail> tails = survey.spentTails();
            if (!tails.isEmpty()) {
                Plan plan = options.estimate.plan(integrand.over(new Region(options.ranges, tails, false)));
                Simulation lenient = WatchedRun.of(runner, plan, threads, call);
                judged = hasNaN(lenient) ? judged : Evidence.weighed(lenient, List.of(survey.warning(tails)));
            }
        }
        return Simulated.of(judged, options.estimate.asksForQuantiles());
    }

    private static boolean hasNaN(Simulation simulation) {
        return simulation.report().outputs().stream().anyMatch(output -> Double.isNaN(output.mean()));
    }

    @Command(
            header = "Estimate an integral in any dimension, with its error.",
            footer = {"integrate 'exp(-x^2)' x=-inf..inf", "integrate 'x * y' x=0..1 y=0..x --estimator Sobol --seed 1"
            })
    static final class Options {
        @Parameters(index = "0", paramLabel = "EXPR", description = "The integrand: a file, or text in single quotes.")
        String integrand = "";

        @Parameters(
                index = "1..*",
                paramLabel = "NAME=FROM..TO",
                description = "A variable and its bounds, which may be infinite or use the variables to their left.")
        List<String> ranges = new ArrayList<>();

        @Mixin
        EstimateOptions estimate = new EstimateOptions();

        @Mixin
        ModelOptions settings = new ModelOptions();

        @Mixin
        ReportOptions report = new ReportOptions();
    }
}
