package org.alea.catalogue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.alea.api.Description;
import org.alea.api.Provider;
import org.alea.contracts.Installed;
import org.alea.contracts.Origin;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.osgi.service.log.Logger;

/**
 * The providers of one kind. A service event only marks the contents stale and lets go of what has left; providers are
 * made on the thread that next asks, and under no lock, since their code may be a stranger's.
 */
final class Shelf<P extends Provider> implements ServiceListener {

    /** Of two providers with one name, the one that this puts first is used. */
    private static final Comparator<Origin> PRECEDENCE = Comparator.comparing(Origin::builtIn)
            .thenComparing(origin -> Version.parseVersion(origin.version()))
            .reversed()
            .thenComparing(Origin::bundle);

    private final Class<P> kind;
    private final BundleContext context;
    private final Logger log;

    /** Empty for a provider that failed, so that it is tried and logged once. */
    private final Map<ServiceReference<?>, Optional<Installed<P>>> made = new ConcurrentHashMap<>();

    /** Each event puts a new stale mark here, so contents gathered before it are never stored after it. */
    private final AtomicReference<State<P>> state = new AtomicReference<>(new Stale<>());

    private Shelf(Class<P> kind, BundleContext context, Logger log) {
        this.kind = kind;
        this.context = context;
        this.log = log;
    }

    static <P extends Provider> Shelf<P> open(Class<P> kind, BundleContext context, Logger log) {
        Shelf<P> shelf = new Shelf<>(kind, context, log);
        try {
            context.addServiceListener(shelf, "(" + Constants.OBJECTCLASS + "=" + kind.getName() + ")");
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException("not a service interface: " + kind, e);
        }
        return shelf;
    }

    Contents<P> contents() {
        State<P> before = state.get();
        if (before instanceof Contents<P> current) {
            return current;
        }
        Contents<P> gathered = gather();
        if (!state.compareAndSet(before, gathered)) {
            // A service may have left while it was being gathered.
            made.keySet().retainAll(references());
        }
        return gathered;
    }

    @Override
    public void serviceChanged(ServiceEvent event) {
        ServiceReference<?> reference = event.getServiceReference();
        if (event.getType() == ServiceEvent.UNREGISTERING) {
            made.remove(reference);
        }
        state.set(new Stale<>());
    }

    void close() {
        context.removeServiceListener(this);
    }

    private Contents<P> gather() {
        Map<String, Installed<P>> byName = new TreeMap<>();
        for (ServiceReference<P> reference : references()) {
            installed(reference).ifPresent(each -> byName.merge(each.name(), each, this::preferred));
        }
        return new Contents<>(List.copyOf(byName.values()), byName);
    }

    /** In the order of registration, which settles a name that one bundle gives twice. */
    private List<ServiceReference<P>> references() {
        try {
            return context.getServiceReferences(kind, null).stream()
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("no filter was given", e);
        }
    }

    private Optional<Installed<P>> installed(ServiceReference<P> reference) {
        if (!made.containsKey(reference)) {
            made.putIfAbsent(reference, make(reference));
        }
        return made.getOrDefault(reference, Optional.empty());
    }

    private Optional<Installed<P>> make(ServiceReference<P> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle == null) {
            return Optional.empty();
        }
        try {
            P provider = kind.cast(Objects.requireNonNull(context.getService(reference), "it could not be activated"));
            Description description = provider.description();
            Objects.requireNonNull(description.name(), "it has no name");
            return Optional.of(new Installed<>(provider, description, origin(bundle)));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            log.error("A {} of {} is left out: {}", kind.getSimpleName(), bundle.getSymbolicName(), e.toString(), e);
            return Optional.empty();
        }
    }

    /** A bundle is built in when it was installed from the same folder as the catalogue's own. */
    private Origin origin(Bundle bundle) {
        return new Origin(
                Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation()),
                bundle.getVersion().toString(),
                folder(bundle).equals(folder(context.getBundle())));
    }

    private static String folder(Bundle bundle) {
        String location = bundle.getLocation();
        return location.substring(0, location.lastIndexOf('/') + 1);
    }

    private Installed<P> preferred(Installed<P> one, Installed<P> other) {
        boolean first = PRECEDENCE.compare(one.origin(), other.origin()) <= 0;
        Installed<P> used = first ? one : other;
        log.warn("{} of {} is hidden by that of {}", used.name(), (first ? other : one).origin(), used.origin());
        return used;
    }

    private sealed interface State<P extends Provider> {}

    private record Stale<P extends Provider>() implements State<P> {}

    record Contents<P extends Provider>(List<Installed<P>> inOrder, Map<String, Installed<P>> byName)
            implements State<P> {}
}
