package org.alea.shell.simulation;

import java.util.Optional;
import org.alea.api.Mistake;
import org.alea.contracts.Draws;
import org.alea.contracts.Runner;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.ProgressLine;
import org.alea.shell.format.Result;
import org.alea.shell.options.DrawOptions;
import org.alea.shell.options.ModelOptions;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sample}: the replications themselves, shown or written to a file. */
@Component(service = Function.class)
@Named(function = "sample")
public final class Sample extends ShellCommand<Sample.Options> {
    private final Runner runner;

    @Activate
    public Sample(@Reference Runner runner) {
        super(Options::new);
        this.runner = runner;
    }

    @Override
    protected Result run(Options options, Invocation call) {
        Draws draws = options.draw.draws(options.settings.read(options.model, call), options.n);
        Optional<String> file = Optional.ofNullable(options.out);
        if (file.filter(String::isBlank).isPresent()) {
            throw new Mistake("--out must be the name of a file, but is empty");
        }
        try (ProgressLine progress = call.progress();
                Collector collector = new Collector(call, draws.n(), file, options.trace, progress)) {
            return collector.finish(runner.sample(draws, options.draw.threads(), collector));
        }
    }

    @Command(
            header = "Draw from a model, and show the values or write them to a CSV file.",
            footer = {
                "sample 'Gamma(5, 4)' -n 5 --seed 1",
                "sample 'X ~ Normal(0, 1); given X > 0; X' -n 2 --trace",
                "sample 'Poisson(3)' -n 1e6 --out counts.csv"
            })
    static final class Options {
        @Parameters(paramLabel = "MODEL", description = "A model file, or a model in single quotes.")
        String model = "";

        @Option(names = "-n", paramLabel = "N", description = "How many replications. Default: 10.")
        String n = "10";

        @Option(
                names = "--out",
                paramLabel = "FILE",
                description = "Write a CSV file, of any length, instead of showing the values.")
        @Nullable
        String out;

        @Option(
                names = "--trace",
                description = "Show each uniform, candidate and verdict behind each value, up to " + Tracer.MOST_STEPS
                        + " steps.")
        boolean trace;

        @Mixin
        DrawOptions draw = new DrawOptions();

        @Mixin
        ModelOptions settings = new ModelOptions();
    }
}
