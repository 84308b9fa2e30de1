package org.alea.shell.command;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** The name under which Gogo finds a command: {@code scope:function}, or {@code function} alone in Alea's own scope. */
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Named {
    /** Declarative Services puts this before the name of each property. */
    String PREFIX_ = "osgi.command.";

    String scope() default "alea";

    String function();
}
