package org.alea.shell.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.alea.api.Mistake;
import org.alea.contracts.Charts;
import org.alea.contracts.Plan;
import org.alea.contracts.UserFiles;
import org.alea.shell.command.Invocation;
import org.alea.shell.simulation.Simulated;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that writes a run up. */
public final class ReportOptions {
    @Option(
            names = "--report",
            paramLabel = "FILE",
            description =
                    "Also write one .html file with the model, estimates, charts and the command that repeats the run.")
    @Nullable
    String name;

    /** Makes the run, and writes its report if one is asked for. A file that cannot be written is refused first. */
    public Simulated around(Plan plan, Invocation call, Supplier<Simulated> run) {
        if (name == null) {
            return run.get();
        }
        Path file = call.path(name);
        String model = plan.draws().model().file();
        if (!name.matches("(?is).*\\.html?")) {
            throw new Mistake(
                    "--report must name a file that ends in .html, such as report.html, but is \"" + name + "\"");
        }
        if (!model.isEmpty() && isSame(file, call.path(model))) {
            throw new Mistake("--report " + name + " would overwrite the model; name another file");
        }
        Charts charts = call.session().services().get(Charts.class);
        try (UserFiles.Draft draft = call.files().draft(file)) {
            Simulated result = run.get();
            draft.commit(ReportPage.of(plan, result, charts).getBytes(StandardCharsets.UTF_8));
            return result.reportedIn(name);
        }
    }

    private static boolean isSame(Path file, Path other) {
        try {
            return Files.isSameFile(file, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
