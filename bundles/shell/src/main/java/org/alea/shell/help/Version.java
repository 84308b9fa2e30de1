package org.alea.shell.help;

import java.util.List;
import org.alea.api.Warning;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Result;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;

/** {@code version}, which is also what {@code alea --version} runs. */
@Component(service = Function.class)
@Named(function = "version")
public final class Version extends ShellCommand<Version.Options> {
    public Version() {
        super(Options::new);
    }

    /** The version of the shell's bundle. */
    public static String number() {
        org.osgi.framework.Bundle bundle = org.osgi.framework.FrameworkUtil.getBundle(Version.class);
        return bundle == null ? "unpackaged" : bundle.getVersion().toString();
    }

    @Override
    protected Result run(Options options, Invocation call) {
        return new Versions(number(), Runtime.version().toString(), List.of());
    }

    /** The result of {@code version}. */
    public record Versions(String version, String java, List<Warning> warnings) implements Result {
        @Override
        public String text() {
            return "Alea " + version + " on Java " + java + "\n";
        }
    }

    @Command(header = "Show the versions of Alea and Java.", footer = "version")
    static final class Options {}
}
