package org.alea.shell.check;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.contracts.Language;
import org.alea.contracts.LawChecker;
import org.alea.contracts.LawChecker.Finding;
import org.alea.contracts.LawChecker.Skipped;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Result;
import org.alea.shell.format.Table;
import org.alea.shell.options.Values;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plugin:check}: whether a law's samplers and functions agree with each other. */
@Component(service = Function.class)
@Named(scope = "plugin", function = "check")
public final class PluginCheck extends ShellCommand<PluginCheck.Options> {
    private static final long FEWEST_DRAWS = 1000;
    private static final long MOST_DRAWS = 10_000_000_000L;

    private final Language language;
    private final LawChecker checker;

    @Activate
    public PluginCheck(@Reference Language language, @Reference LawChecker checker) {
        super(Options::new);
        this.language = language;
        this.checker = checker;
    }

    @Override
    protected Result run(Options options, Invocation call) {
        if (options.law.isBlank()) {
            throw new Mistake("the law is empty; give a name, or a call such as 'Gamma(2, 3)'");
        }
        BigInteger seed = Values.seed(options.seed);
        OptionalLong draws = options.n == null
                ? OptionalLong.empty()
                : OptionalLong.of(Values.count("-n", options.n, FEWEST_DRAWS, MOST_DRAWS));
        String folder = call.folder().toString();
        Engine engine =
                language.call(EngineProvider.class, "engine", "Xoshiro", folder).make(EngineProvider::create);
        LawChecker.Verdict verdict = checker.check(new LawChecker.Request(options.law, folder, engine, seed, draws));
        return new Checked(
                verdict.passed(),
                verdict.checks(),
                verdict.approximations(),
                verdict.skipped(),
                verdict.laws(),
                seed,
                List.of());
    }

    /** The result of {@code plugin:check}. Only {@code checks} decide whether it passed. */
    public record Checked(
            boolean passed,
            List<Finding> checks,
            List<Finding> approximations,
            List<Skipped> skipped,
            List<String> laws,
            BigInteger seed,
            List<Warning> warnings)
            implements Result {
        @Override
        public String text() {
            Table table = Table.ofWords();
            checks.forEach(check -> table.row(check.name(), check.passed() ? "ok" : "FAILED", check.detail()));
            approximations.forEach(check -> table.row(check.name(), "approximate", check.detail()));
            skipped.forEach(check -> table.row(check.name(), "n/a", check.detail()));
            long failed = checks.stream().filter(check -> !check.passed()).count();
            return table + "\n" + String.join(" and ", laws) + (passed ? " passed all " : " failed " + failed + " of ")
                    + checks.size() + (checks.size() == 1 ? " check.\n" : " checks.\n");
        }

        @Override
        public String remark() {
            return "seed " + seed;
        }
    }

    @Command(
            header = "Check that a law's samplers, cdf, density, quantiles and moments agree.",
            footer = {"plugin:check 'Gamma(0.5, 2)'", "plugin:check Poisson -n 1e5"})
    static final class Options {
        @Parameters(
                paramLabel = "LAW",
                description = "A call in single quotes, or a name, which stands for its example.")
        String law = "";

        @Option(names = "--seed", paramLabel = "SEED", description = "Any whole number from 0. Default: 1.")
        String seed = "1";

        @Option(
                names = "-n",
                paramLabel = "N",
                description = "Draws from each sampler. Default: 4e6, or as many as 3 seconds allow.")
        @Nullable
        String n;
    }
}
