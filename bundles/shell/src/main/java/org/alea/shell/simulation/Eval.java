package org.alea.shell.simulation;

import org.alea.contracts.Language;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Result;
import org.alea.shell.options.ModelOptions;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code eval}: the value of an expression that draws nothing. */
@Component(service = Function.class)
@Named(function = "eval")
public final class Eval extends ShellCommand<Eval.Options> {
    private final Language language;

    @Activate
    public Eval(@Reference Language language) {
        super(Options::new);
        this.language = language;
    }

    @Override
    protected Result run(Options options, Invocation call) {
        Language.Evaluation evaluation = language.evaluate(options.model.read(options.expression, call));
        return Evaluated.of(evaluation);
    }

    @Command(
            header = "Compute an expression, or a law's exact figures, without drawing.",
            footer = {"eval 'quantile(Normal(0, 1), 0.995)'", "eval 'L = Gamma(5, 4); [mean(L), sd(L), sf(L, 3)]'"})
    static final class Options {
        @Parameters(paramLabel = "EXPR", description = "Text in the model language, in single quotes, or a file.")
        String expression = "";

        @Mixin
        ModelOptions model = new ModelOptions();
    }
}
