package org.alea.shell.workshop;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.contracts.Workshop;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Result;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plugin:new}: a working project to start from. */
@Component(service = Function.class)
@Named(scope = "plugin", function = "new")
public final class PluginNew extends ShellCommand<PluginNew.Options> {

    public PluginNew() {
        super(Options::new);
    }

    @Override
    protected Result run(Options options, Invocation call) {
        Workshop.Kind kind = Arrays.stream(Workshop.Kind.values())
                .filter(each -> each.name().equalsIgnoreCase(options.kind))
                .findFirst()
                .orElseThrow(() -> new Mistake(
                        "--kind must be law, engine, estimator or function, but is \"" + options.kind + '"'));
        Path folder =
                call.path(options.dir == null ? options.name : options.dir).normalize();
        Workshop.Scaffold made = call.session().services().get(Workshop.class).scaffold(options.name, kind, folder);
        String dir = (folder.startsWith(call.folder()) && !folder.equals(call.folder())
                        ? call.folder().relativize(folder)
                        : folder)
                .toString();
        return new Written(
                made.name(),
                kind.name().toLowerCase(Locale.ROOT),
                folder.toString(),
                made.source().toString(),
                made.files().stream().map(Path::toString).toList(),
                next(kind, made.name(), dir),
                made.warnings());
    }

    private static List<String> next(Workshop.Kind kind, String name, String dir) {
        // These quotes mean the same to sh and to Gogo.
        String build = "plugin:build "
                + (dir.matches("[\\w/][\\w./-]*")
                        ? dir
                        : "'" + dir.replaceFirst("^-", "./-").replace("'", "'\"'\"'") + "'");
        return switch (kind) {
            case LAW -> List.of(build, "plugin:check '" + name + "(2, 3)'", "simulate '" + name + "(2, 3)'");
            case ENGINE -> List.of(build, "rng:test " + name, "simulate 'Normal(0, 1)' --engine " + name);
            case ESTIMATOR -> List.of(build, "simulate 'Normal(0, 1)' --estimator " + name);
            case FUNCTION -> List.of(build, "eval '" + name + "(25, 10, 40)'");
        };
    }

    /**
     * The result of {@code plugin:new}.
     *
     * @param source the file to edit
     * @param next the commands that build and try it
     */
    public record Written(
            String name,
            String kind,
            String dir,
            String source,
            List<String> files,
            List<String> next,
            List<Warning> warnings)
            implements Result {
        @Override
        public String text() {
            return "Wrote the " + kind + " " + name + ". It works as it is; to make it yours, edit\n  " + source
                    + "\nThen, in Alea:\n  " + String.join("\n  ", next) + "\n";
        }
    }

    @Command(
            header = "Write a small working project for a law, engine, estimator or function of your own.",
            footer = {"plugin:new MyLaw", "plugin:new layer --kind function --dir plugins/layer"})
    static final class Options {
        @Parameters(paramLabel = "NAME", description = "What models will call it.")
        String name = "";

        @Option(
                names = "--kind",
                paramLabel = "KIND",
                description = "law (the default), engine, estimator or function.")
        String kind = "law";

        @Option(names = "--dir", paramLabel = "DIR", description = "The project's folder; ./NAME by default.")
        @Nullable
        String dir;
    }
}
