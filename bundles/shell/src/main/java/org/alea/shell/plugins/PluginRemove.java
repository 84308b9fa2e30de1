package org.alea.shell.plugins;

import java.util.List;
import org.alea.contracts.Plugins;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Result;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code plugin:remove}: takes a plug-in out of the deploy folder. */
@Component(service = Function.class)
@Named(scope = "plugin", function = "remove")
public final class PluginRemove extends ShellCommand<PluginRemove.Options> {
    private final Plugins plugins;

    @Activate
    public PluginRemove(@Reference Plugins plugins) {
        super(Options::new);
        this.plugins = plugins;
    }

    @Override
    protected Result run(Options options, Invocation call) {
        return PluginListing.of(List.of(plugins.remove(options.name)));
    }

    @Command(header = "Remove a plug-in. Its file is kept in ALEA_HOME/removed.", footer = "plugin:remove Kumaraswamy")
    static final class Options {
        @Parameters(
                paramLabel = "NAME",
                description = "The name of the plug-in, of its file, or of something that it provides.")
        String name = "";
    }
}
