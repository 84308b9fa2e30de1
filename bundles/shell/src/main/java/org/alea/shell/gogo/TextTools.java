package org.alea.shell.gogo;

import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The Unix-like commands for files and pipes. */
@Component(
        service = Object.class,
        property = {
            "osgi.command.scope=gogo",
            "osgi.command.function=cat",
            "osgi.command.function=echo",
            "osgi.command.function=grep",
            "osgi.command.function=sort",
            "osgi.command.function=sleep",
            "osgi.command.function=cd",
            "osgi.command.function=pwd",
            "osgi.command.function=ls",
            "osgi.command.function=head",
            "osgi.command.function=tail",
            "osgi.command.function=wc",
            "osgi.command.function=date",
            "osgi.command.function=clear"
        })
public final class TextTools extends Posix {
    @Activate
    public TextTools(@Reference CommandProcessor processor) {
        super(processor);
    }
}
