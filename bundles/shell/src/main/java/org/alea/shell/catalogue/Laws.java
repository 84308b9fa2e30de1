package org.alea.shell.catalogue;

import org.alea.contracts.Catalogue;
import org.alea.shell.command.Named;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;

/** {@code laws}: those that are installed now. */
@Component(service = Function.class)
@Named(function = "laws")
public final class Laws extends ListCommand<Laws.Options> {
    @Activate
    public Laws(@Reference Catalogue catalogue) {
        super(Options::new, catalogue, Kind.LAW);
    }

    @Command(
            header = "List the laws, or explain one: its parameters and sampling methods.",
            footer = {"laws Gamma", "laws"})
    static final class Options extends ListCommand.Choice {}
}
