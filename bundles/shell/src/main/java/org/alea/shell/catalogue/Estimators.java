package org.alea.shell.catalogue;

import org.alea.contracts.Catalogue;
import org.alea.shell.command.Named;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;

/** {@code estimators}: those that are installed now. */
@Component(service = Function.class)
@Named(function = "estimators")
public final class Estimators extends ListCommand<Estimators.Options> {
    @Activate
    public Estimators(@Reference Catalogue catalogue) {
        super(Options::new, catalogue, Kind.ESTIMATOR);
    }

    @Command(
            header = "List the estimators, or explain one.",
            footer = {"estimators Plain", "estimators"})
    static final class Options extends ListCommand.Choice {}
}
