package org.alea.shell.catalogue;

import org.alea.contracts.Catalogue;
import org.alea.shell.command.Named;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;

/** {@code engines}: those that are installed now. */
@Component(service = Function.class)
@Named(function = "engines")
public final class Engines extends ListCommand<Engines.Options> {
    @Activate
    public Engines(@Reference Catalogue catalogue) {
        super(Options::new, catalogue, Kind.ENGINE);
    }

    @Command(
            header = "List the uniform generators, or explain one.",
            footer = {"engines Xoshiro", "engines"})
    static final class Options extends ListCommand.Choice {}
}
