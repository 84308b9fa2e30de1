package org.alea.shell.gogo;

import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Lets Felix's commands take a bundle by its number or name. Gogo makes every converter at once, so this one waits. */
@Component
public final class BundleConverter implements Converter {
    private final BundleContext context;

    @Activate
    public BundleConverter(BundleContext context) {
        this.context = context;
    }

    @Override
    public @Nullable Object convert(Class<?> type, Object value) throws Exception {
        return converters().convert(type, value);
    }

    @Override
    public @Nullable CharSequence format(Object value, int level, Converter parts) throws Exception {
        return converters().format(value, level, parts);
    }

    private Converter converters() {
        return new Converters(context.getBundle(0).getBundleContext());
    }
}
