package org.alea.shell.help;

import java.util.List;
import java.util.Optional;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.contracts.Catalogue;
import org.alea.shell.catalogue.Kind;
import org.alea.shell.catalogue.Listing;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.command.Usage;
import org.alea.shell.format.Result;
import org.alea.shell.session.Commands;
import org.alea.shell.session.Explained;
import org.alea.shell.session.Session;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code help}: the commands that are installed now, or how to call one. */
@Component(service = Function.class)
@Named(function = "help")
public final class Help extends ShellCommand<Help.Options> {
    public Help() {
        super(Options::new);
    }

    @Override
    protected Result run(Options options, Invocation call) {
        Commands commands = call.session().commands();
        String name = options.command;
        if (name == null) {
            return Overview.of(commands);
        }
        Optional<Explained> own = commands.explained(name);
        if (own.isPresent()) {
            return Usage.of(own.get().spec());
        }
        Catalogue catalogue = call.session().services().get(Catalogue.class);
        for (Kind kind : Kind.values()) {
            if (catalogue.find(kind.service(), name).isPresent()) {
                return Listing.of(catalogue, kind, name);
            }
        }
        if (commands.find(name).isEmpty()) {
            throw commands.unknown(name);
        }
        return new Borrowed(name, borrowedHelp(name, call.session()), List.of());
    }

    /** Gogo's commands explain themselves when asked, and Felix has a help of its own for the rest. */
    private static String borrowedHelp(String name, Session session) {
        boolean gogo = name.startsWith("gogo:")
                || session.commands().find("gogo:" + name).isPresent();
        try {
            return String.valueOf(
                            session.gogo().execute("(" + (gogo ? name + " --help" : "felix:help " + name) + " 2>&1)"))
                    .strip();
        } catch (Exception e) {
            throw new Mistake(name + " is not one of Alea's commands, and gives no help", e);
        }
    }

    /** What a command of Gogo's or Felix's says of itself. */
    public record Borrowed(String name, String usage, List<Warning> warnings) implements Result {
        @Override
        public String text() {
            return usage + "\n";
        }
    }

    @Command(
            header = "List the commands, or explain a command, a law or a function.",
            footer = {"help simulate", "help Gamma"})
    static final class Options {
        @Parameters(paramLabel = "COMMAND", arity = "0..1", description = "What to explain.")
        @Nullable
        String command;
    }
}
