package org.alea.shell.catalogue;

import java.util.function.Supplier;
import org.alea.contracts.Catalogue;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** A command that lists the providers of one kind, or explains one of them. */
abstract class ListCommand<O extends ListCommand.Choice> extends ShellCommand<O> {
    private final Catalogue catalogue;
    private final Kind kind;

    ListCommand(Supplier<O> blankOptions, Catalogue catalogue, Kind kind) {
        super(blankOptions);
        this.catalogue = catalogue;
        this.kind = kind;
    }

    @Override
    protected final Result run(O options, Invocation call) {
        return Listing.of(catalogue, kind, options.name);
    }

    static class Choice {
        @Parameters(paramLabel = "NAME", arity = "0..1", description = "The one to explain.")
        @Nullable
        String name;
    }
}
