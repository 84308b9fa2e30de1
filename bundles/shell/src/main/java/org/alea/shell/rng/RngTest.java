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
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code rng:test}: a quick battery of statistical tests. */
@Component(service = Function.class)
@Named(scope = "rng", function = "test")
public final class RngTest extends ShellCommand<RngTest.Options> {
    private final Language language;
    private final EngineLab lab;

    @Activate
    public RngTest(@Reference Language language, @Reference EngineLab lab) {
        super(Options::new);
        this.language = language;
        this.lab = lab;
    }

    @Override
    protected Result run(Options options, Invocation call) {
        Specimen specimen = options.engine.read(language, call);
        EngineLab.Verdict verdict = specimen.ask(lab::test);
        boolean passed = verdict.tests().stream().allMatch(EngineLab.Finding::passed);
        List<Warning> warnings = specimen
                .engine()
                .weakness()
                .filter(reason -> passed)
                .map(reason -> new Warning("weak-engine", "these tests missed a known weakness: " + reason))
                .stream()
                .toList();
        return new Tested(
                passed,
                verdict.tests(),
                verdict.falseAlarmRate(),
                verdict.threshold(),
                verdict.uniforms(),
                specimen.seed(),
                specimen.text(),
                warnings);
    }

    /** The result of {@code rng:test}, after {@code n} uniforms. */
    public record Tested(
            boolean passed,
            List<EngineLab.Finding> tests,
            double falseAlarmRate,
            double threshold,
            long n,
            BigInteger seed,
            String engine,
            List<Warning> warnings)
            implements Result {
        @Override
        public String text() {
            Table table = Table.ofWords().row("test", "statistic", "p", "", "asks");
            for (EngineLab.Finding test : tests) {
                table.row(
                        test.name(),
                        Digits.significant(test.statistic(), 5),
                        p(test.p()),
                        test.passed() ? "ok" : test.p() < 0.5 ? "FAILED" : "TOO EVEN",
                        test.question());
            }
            long failed = tests.stream().filter(test -> !test.passed()).count();
            return table + "\n" + (passed ? "Passed all " : "Failed " + failed + " of ") + tests.size() + " tests.\n"
                    + "p is the chance that a perfect engine gives a larger statistic. A test fails when p is within\n"
                    + Digits.significant(threshold, 2)
                    + " of 0, or of 1: a fit can be too good. A perfect engine fails the battery for 1 seed in "
                    + Digits.count(Math.round(1 / falseAlarmRate)) + ".\n";
        }

        @Override
        public String remark() {
            return "n " + Digits.count(n) + ", " + Specimen.facts(seed, engine);
        }

        private static String p(double p) {
            return p < 1e-300 ? "<1e-300" : Digits.significant(p, p > 0.999 ? 6 : 3);
        }
    }

    @Command(
            header = "Run a battery of classic statistical tests on an engine.",
            footer = {"rng:test Randu --seed 1", "rng:test Xoshiro"})
    static final class Options {
        @Mixin
        EngineOptions engine = new EngineOptions();
    }
}
