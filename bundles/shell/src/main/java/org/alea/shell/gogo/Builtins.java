package org.alea.shell.gogo;

import org.apache.felix.gogo.jline.Builtin;
import org.osgi.service.component.annotations.Component;

/** The commands about a session's variables and history. */
@Component(
        service = Object.class,
        property = {
            "osgi.command.scope=gogo",
            "osgi.command.function=format",
            "osgi.command.function=set",
            "osgi.command.function=tac",
            "osgi.command.function=type",
            "osgi.command.function=history"
        })
public final class Builtins extends Builtin {
    public Builtins() {}
}
