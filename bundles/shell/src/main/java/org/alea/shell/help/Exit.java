package org.alea.shell.help;

import java.util.List;
import org.alea.api.Warning;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Result;
import org.alea.shell.options.Values;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code exit}: ends this session, and no other. */
@Component(service = Function.class)
@Named(function = "exit")
public final class Exit extends ShellCommand<Exit.Options> {
    public Exit() {
        super(Options::new);
    }

    @Override
    protected Result run(Options options, Invocation call) {
        int status = (int) Values.count("the exit status", options.status, 0, 255);
        call.session().exit(status);
        return new Left(status, List.of());
    }

    /** The result of {@code exit}. */
    public record Left(int status, List<Warning> warnings) implements Result {
        @Override
        public String text() {
            return "";
        }
    }

    @Command(header = "Leave the shell, as Ctrl-D does, or end a script.", footer = "exit")
    static final class Options {
        @Parameters(paramLabel = "STATUS", arity = "0..1", description = "The exit status. Default: 0.")
        String status = "0";
    }
}
