package org.alea.catalogue.plugins;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.alea.catalogue.Origins;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.framework.hooks.service.ListenerHook;

/**
 * Hides from the built-in bundles a plug-in's service that would stand in for one of Alea's own, or take a built-in
 * command's name. It guards against accidents only: a plug-in has the rights to undo it.
 */
final class ServiceShield implements FindHook, EventListenerHook {
    private final Origins origins;

    ServiceShield(Origins origins) {
        this.origins = origins;
    }

    @Override
    public void find(
            BundleContext asker,
            @Nullable String name,
            @Nullable String filter,
            boolean all,
            Collection<ServiceReference<?>> found) {
        if (origins.isBuiltIn(asker.getBundle())) {
            found.removeIf(service -> intrusion(service).isPresent());
        }
    }

    @Override
    public void event(ServiceEvent event, Map<BundleContext, Collection<ListenerHook.ListenerInfo>> listeners) {
        if (event.getType() != ServiceEvent.UNREGISTERING
                && intrusion(event.getServiceReference()).isPresent()) {
            origins.builtIn().forEach(bundle -> listeners.remove(bundle.getBundleContext()));
        }
    }

    /** What of Alea's own this service would displace. */
    Optional<String> intrusion(ServiceReference<?> service) {
        Bundle bundle = service.getBundle();
        if (bundle == null || origins.isBuiltIn(bundle)) {
            return Optional.empty();
        }
        return words(service, Constants.OBJECTCLASS)
                .filter(type -> type.startsWith("org.alea.contracts.") || type.endsWith(".command.CommandProcessor"))
                .map(type -> "service " + type)
                .findFirst()
                .or(() -> commands(service)
                        .filter(this::isBuiltInCommand)
                        .map(name -> "command " + name)
                        .findFirst());
    }

    static List<ServiceReference<?>> servicesOf(Bundle bundle) {
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        return services == null ? List.of() : List.of(services);
    }

    private boolean isBuiltInCommand(String name) {
        return origins.builtIn().stream()
                .flatMap(bundle -> servicesOf(bundle).stream())
                .flatMap(ServiceShield::commands)
                .anyMatch(name::equals);
    }

    private static Stream<String> commands(ServiceReference<?> service) {
        return words(service, "osgi.command.function")
                .map(name -> service.getProperty("osgi.command.scope") + ":" + name);
    }

    private static Stream<String> words(ServiceReference<?> service, String property) {
        Object value = service.getProperty(property);
        return (value instanceof Object[] several ? Arrays.stream(several) : Stream.ofNullable(value))
                .map(String::valueOf);
    }
}
