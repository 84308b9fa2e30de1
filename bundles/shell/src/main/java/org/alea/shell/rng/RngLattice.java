package org.alea.shell.rng;

import java.math.BigInteger;
import java.util.List;
import org.alea.api.Warning;
import org.alea.contracts.EngineLab;
import org.alea.contracts.Language;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Digits;
import org.alea.shell.format.Result;
import org.alea.shell.format.Table;
import org.alea.shell.options.Values;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rng:lattice}: the spectral test. */
@Component(service = Function.class)
@Named(scope = "rng", function = "lattice")
public final class RngLattice extends ShellCommand<RngLattice.Options> {
    private final Language language;
    private final EngineLab lab;

    @Activate
    public RngLattice(@Reference Language language, @Reference EngineLab lab) {
        super(Options::new);
        this.language = language;
        this.lab = lab;
    }

    @Override
    protected Result run(Options options, Invocation call) {
        int dim = (int) Values.count("--dim", options.dim, 2, 8);
        Specimen specimen = options.engine.read(language, call);
        EngineLab.Planes planes = specimen.ask((engine, seed) -> lab.planes(engine, dim));
        return new Lattice(
                dim,
                planes.vector(),
                planes.distance(),
                planes.count(),
                Math.min(1, planes.bestDistance() / planes.distance()),
                planes.modulus(),
                planes.note(),
                specimen.text(),
                List.of());
    }

    /**
     * The result of {@code rng:lattice}.
     *
     * @param merit the least distance that any lattice of as many points has, over this one's
     */
    public record Lattice(
            int dim,
            List<BigInteger> vector,
            double distance,
            BigInteger planes,
            double merit,
            BigInteger modulus,
            String note,
            String engine,
            List<Warning> warnings)
            implements Result {
        @Override
        public String text() {
            return Table.ofWords()
                    .row("vector", vector.toString())
                    .row("distance", Digits.significant(distance, 4) + " between planes")
                    .row("planes", planes.toString())
                    .row(
                            "merit",
                            Digits.significant(merit, 3)
                                    + ", where 1 is the best for this modulus and below 0.1 is poor")
                    .row(
                            "why",
                            "For any " + dim + " successive uniforms, " + combination(vector)
                                    + " has the same fractional part. So as points they lie on parallel planes, with nothing between. "
                                    + "No other such planes are further apart. " + note)
                    .toString();
        }

        /** The sum of uniforms with these coefficients: 9 u1 - 6 u2 + u3. */
        public static String combination(List<BigInteger> vector) {
            StringBuilder sum = new StringBuilder();
            for (int i = 0; i < vector.size(); i++) {
                BigInteger h = vector.get(i);
                if (h.signum() != 0) {
                    sum.append(sum.isEmpty() ? "" : h.signum() < 0 ? " - " : " + ")
                            .append(h.abs().equals(BigInteger.ONE) ? "" : h.abs() + " ")
                            .append('u')
                            .append(i + 1);
                }
            }
            return sum.toString();
        }
    }

    @Command(
            header = "Find the planes on which a congruential engine's points lie: the spectral test.",
            footer = {"rng:lattice Randu --dim 3", "rng:lattice 'Lcg(17, 0, 2^13 - 1)' --dim 2"})
    static final class Options {
        @Mixin
        EngineOptions engine = new EngineOptions();

        @Option(
                names = "--dim",
                paramLabel = "D",
                description = "How many successive uniforms make a point, from 2 to 8. Default: 3.")
        String dim = "3";
    }
}
