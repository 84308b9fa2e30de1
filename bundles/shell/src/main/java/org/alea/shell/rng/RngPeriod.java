package org.alea.shell.rng;

import java.math.BigInteger;
import java.util.List;
import org.alea.api.Warning;
import org.alea.contracts.EngineLab;
import org.alea.contracts.Language;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Result;
import org.alea.shell.format.Table;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code rng:period}: when an engine repeats, and why. */
@Component(service = Function.class)
@Named(scope = "rng", function = "period")
public final class RngPeriod extends ShellCommand<RngPeriod.Options> {
    /** Python refuses to read a number of more than 4,300 digits. */
    private static final int MOST_BITS = 14_000;

    private final Language language;
    private final EngineLab lab;

    @Activate
    public RngPeriod(@Reference Language language, @Reference EngineLab lab) {
        super(Options::new);
        this.language = language;
        this.lab = lab;
    }

    @Override
    protected Result run(Options options, Invocation call) {
        Specimen specimen = options.engine.read(language, call);
        EngineLab.Cycle cycle = specimen.ask(lab::cycle);
        Object period = cycle.period().bitLength() > MOST_BITS ? cycle.period().toString() : cycle.period();
        return new Period(
                period,
                cycle.formula(),
                cycle.tail(),
                cycle.full(),
                cycle.reason(),
                specimen.seed(),
                specimen.text(),
                List.of());
    }

    /**
     * The result of {@code rng:period}.
     *
     * @param period a whole number, or its digits as text where they are too many for readers of JSON
     */
    public record Period(
            Object period,
            String formula,
            long tail,
            boolean full,
            String reason,
            BigInteger seed,
            String engine,
            List<Warning> warnings)
            implements Result {
        @Override
        public String text() {
            String digits = period.toString();
            return Table.ofWords()
                    .row("period", digits.equals(formula) || digits.length() > 20 ? formula : digits + " = " + formula)
                    .row("tail", tail + (tail == 1 ? " step" : " steps") + " before the cycle")
                    .row("full", full ? "yes: the longest for an engine of this form and size" : "no")
                    .row("why", reason)
                    .toString();
        }

        @Override
        public String remark() {
            return Specimen.facts(seed, engine);
        }
    }

    @Command(
            header = "Tell after how many steps an engine repeats, and why.",
            footer = {"rng:period 'Lcg(5, 4, 16)' --seed 1", "rng:period 'MiddleSquare(4)' --seed 8653"})
    static final class Options {
        @Mixin
        EngineOptions engine = new EngineOptions();
    }
}
