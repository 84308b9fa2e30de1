package org.alea.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.alea.api.Provider;
import org.alea.contracts.Catalogue;
import org.alea.contracts.Installed;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.log.LoggerFactory;

/** The catalogue over the live service registry. No provider of a kind is made until that kind is asked for. */
@Component
public final class RegistryCatalogue implements Catalogue {
    private final BundleContext context;
    private final LoggerFactory logs;
    private final Map<Class<?>, Shelf<?>> shelves = new ConcurrentHashMap<>();

    @Activate
    public RegistryCatalogue(BundleContext context, @Reference LoggerFactory logs) {
        this.context = context;
        this.logs = logs;
    }

    @Override
    public <P extends Provider> List<Installed<P>> all(Class<P> kind) {
        return shelf(kind).contents().inOrder();
    }

    @Override
    public <P extends Provider> Optional<Installed<P>> find(Class<P> kind, String name) {
        return Optional.ofNullable(shelf(kind).contents().byName().get(name));
    }

    @Deactivate
    void close() {
        shelves.values().forEach(Shelf::close);
        shelves.clear();
    }

    @SuppressWarnings("unchecked") // Each shelf is filed under its own kind.
    private <P extends Provider> Shelf<P> shelf(Class<P> kind) {
        return (Shelf<P>) shelves.computeIfAbsent(
                kind, absent -> Shelf.open(kind, context, logs.getLogger(RegistryCatalogue.class)));
    }
}
