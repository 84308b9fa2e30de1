package org.alea.shell.workshop;

import java.util.ArrayList;
import java.util.List;
import org.alea.api.Warning;
import org.alea.contracts.Plugin;
import org.alea.contracts.Plugins;
import org.alea.contracts.Workshop;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Result;
import org.alea.shell.format.Table;
import org.alea.shell.session.Services;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code plugin:build}: from sources to running services. */
@Component(service = Function.class)
@Named(scope = "plugin", function = "build")
public final class PluginBuild extends ShellCommand<PluginBuild.Options> {

    public PluginBuild() {
        super(Options::new);
    }

    @Override
    protected Result run(Options options, Invocation call) {
        // Looked up here, not injected: help makes every command, and should not unpack bnd.
        Services services = call.session().services();
        Workshop.Built built =
                services.get(Workshop.class).build(call.path(options.dir).normalize());
        Plugin plugin = services.get(Plugins.class).deploy(built.jar());
        List<Warning> warnings = new ArrayList<>(built.warnings());
        String problem = plugin.problem();
        if (problem != null) {
            warnings.add(new Warning("plugin-problem", problem));
        } else if (plugin.provides().isEmpty()) {
            warnings.add(new Warning(
                    "not-provided",
                    plugin.name() + " provides no law, engine, estimator or function; a @Component is published"
                            + " under the interfaces that its own class lists, such as LawProvider"));
        }
        return new Deployed(plugin.name(), plugin.version(), built.jar().toString(), plugin.provides(), warnings);
    }

    /**
     * The result of {@code plugin:build}.
     *
     * @param jar in the project's {@code target} folder; the deploy folder has a copy
     */
    public record Deployed(String name, String version, String jar, List<String> provides, List<Warning> warnings)
            implements Result {
        @Override
        public String text() {
            return Table.ofWords()
                            .row("deployed", name + " " + version)
                            .row("provides", provides.isEmpty() ? "nothing" : String.join(", ", provides))
                            .toString()
                    + "jar       " + jar + "\n";
        }
    }

    @Command(header = "Compile a plug-in's project and deploy it, with the JDK alone.", footer = "plugin:build MyLaw")
    static final class Options {
        @Parameters(paramLabel = "DIR", description = "The folder that holds its pom.xml.")
        String dir = "";
    }
}
