package org.alea.shell.rng;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.api.engine.Generator;
import org.alea.contracts.EngineLab;
import org.alea.contracts.Language;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Digits;
import org.alea.shell.format.Result;
import org.alea.shell.options.Values;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rng:draw}: an engine's own numbers, with no sampler between. */
@Component(service = Function.class)
@Named(scope = "rng", function = "draw")
public final class RngDraw extends ShellCommand<RngDraw.Options> {
    private static final int MOST = 2_000_000;

    private final Language language;
    private final EngineLab lab;

    @Activate
    public RngDraw(@Reference Language language, @Reference EngineLab lab) {
        super(Options::new);
        this.language = language;
        this.lab = lab;
    }

    @Override
    protected Result run(Options options, Invocation call) {
        long wanted = Values.count("-n", options.n, 1, Long.MAX_VALUE);
        if (wanted > MOST) {
            throw new Mistake("-n must be at most " + Digits.count(MOST) + ", but is " + options.n
                    + "; for more, use rng:stream, or sample 'Uniform(0, 1)' with --engine and --out");
        }
        int n = (int) wanted;
        Specimen specimen = options.engine.read(language, call);
        List<? extends Number> values = options.raw
                ? specimen.ask((engine, seed) -> lab.integers(engine, seed, n))
                : specimen.ask((engine, seed) -> uniforms(engine.start(seed, 0), n));
        return new Drawn(values, specimen.seed(), specimen.text(), List.of());
    }

    private static List<Double> uniforms(Generator generator, int n) {
        double[] uniforms = new double[n];
        generator.uniforms(uniforms, n);
        return Arrays.stream(uniforms).boxed().toList();
    }

    /** The result of {@code rng:draw}. */
    public record Drawn(List<? extends Number> values, BigInteger seed, String engine, List<Warning> warnings)
            implements Result {
        @Override
        public String text() {
            StringBuilder lines = new StringBuilder();
            values.forEach(value -> lines.append(value instanceof Double u ? Digits.exact(u) : value.toString())
                    .append('\n'));
            return lines.toString();
        }

        @Override
        public String remark() {
            return Specimen.facts(seed, engine);
        }

        @Override
        public String toString() {
            return values.toString();
        }
    }

    @Command(
            header = "Show an engine's uniforms, or the integers behind them.",
            footer = {"rng:draw 'Lcg(7, 0, 31)' --seed 19 -n 4 --raw", "rng:draw MersenneTwister --seed 12345 -n 3"})
    static final class Options {
        @Mixin
        EngineOptions engine = new EngineOptions();

        @Option(names = "-n", paramLabel = "N", description = "How many. Default: 10.")
        String n = "10";

        @Option(names = "--raw", description = "Show the integers from which the uniforms are made.")
        boolean raw;
    }
}
