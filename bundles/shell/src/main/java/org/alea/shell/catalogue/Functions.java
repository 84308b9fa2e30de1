package org.alea.shell.catalogue;

import org.alea.contracts.Catalogue;
import org.alea.shell.command.Named;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;

/** {@code functions}: those that are installed now. */
@Component(service = Function.class)
@Named(function = "functions")
public final class Functions extends ListCommand<Functions.Options> {
    @Activate
    public Functions(@Reference Catalogue catalogue) {
        super(Options::new, catalogue, Kind.FUNCTION);
    }

    @Command(
            header = "List the functions of the model language, or explain one.",
            footer = {"functions quantile", "functions"})
    static final class Options extends ListCommand.Choice {}
}
