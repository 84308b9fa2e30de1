package org.alea.shell.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.api.law.Law;
import org.alea.contracts.Describer;
import org.alea.contracts.Language;
import org.alea.contracts.Observations;
import org.alea.contracts.Provenance;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Histogram;
import org.alea.shell.format.Result;
import org.alea.shell.options.DataOptions;
import org.alea.shell.options.ModelOptions;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code describe}: the figures that sum up data or a law. */
@Component(service = Function.class)
@Named(function = "describe")
public final class Describe extends ShellCommand<Describe.Options> {
    private final Language language;
    private final Describer describer;

    @Activate
    public Describe(@Reference Language language, @Reference Describer describer) {
        super(Options::new);
        this.language = language;
        this.describer = describer;
    }

    @Override
    protected Result run(Options options, Invocation call) {
        options.bootstrap.check();
        if (options.reading.isFile(options.data, call)) {
            return sample(options.reading.read(options.data, call), options.bootstrap, call);
        }
        Language.Evaluation evaluation = language.evaluate(new ModelOptions().read(options.data, call));
        if (!(evaluation.value() instanceof Law law)) {
            return sample(options.reading.of(evaluation), options.bootstrap, call);
        }
        options.reading.refuseWithoutFile();
        if (options.bootstrap.isAsked()) {
            throw new Mistake("--bootstrap resamples data, but this is a law, whose figures are exact");
        }
        List<Warning> warnings = new ArrayList<>(evaluation.warnings());
        warnings.addAll(Provenance.of(evaluation.providers()).warnings());
        return Described.of(Optional.empty(), describer.describe(law), Optional.empty(), "", warnings);
    }

    private Described sample(Observations data, BootstrapOptions options, Invocation call) {
        List<Warning> warnings = new ArrayList<>(data.warnings());
        Describer.Figures figures = describer.describe(data.values());
        Optional<Described.Bootstrap> bootstrap = options.isAsked()
                ? Optional.of(options.run(data.values(), describer, language, call, warnings))
                : Optional.empty();
        // A histogram leaves infinities out, so its shares would mislead.
        boolean infinite = Double.isInfinite(figures.min()) || Double.isInfinite(figures.max());
        String histogram = call.isJson() || infinite ? "" : new Histogram(data.values()).toString();
        return Described.of(Optional.of(data), figures, bootstrap, histogram, warnings);
    }

    @Command(
            header = "Sum up data, or give a law's exact figures.",
            footer = {
                "describe claims.csv --column loss",
                "describe claims.xlsx --sheet 2024 --bootstrap --seed 1",
                "describe 'Gamma(5, 4)'"
            })
    static final class Options {
        @Parameters(paramLabel = "DATA", description = "A data file, or a vector or a law in single quotes.")
        String data = "";

        @Mixin
        DataOptions reading = new DataOptions();

        @Mixin
        BootstrapOptions bootstrap = new BootstrapOptions();
    }
}
