package org.alea.shell.plugins;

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

/** {@code plugin:list}: each plug-in, and what is wrong with it. */
@Component(service = Function.class)
@Named(scope = "plugin", function = "list")
public final class PluginList extends ShellCommand<PluginList.Options> {
    private final Plugins plugins;

    @Activate
    public PluginList(@Reference Plugins plugins) {
        super(Options::new);
        this.plugins = plugins;
    }

    @Override
    protected Result run(Options options, Invocation call) {
        return PluginListing.of(plugins.list());
    }

    @Command(header = "List the plug-ins, with what each provides or why it does not work.", footer = "plugin:list")
    static final class Options {}
}
