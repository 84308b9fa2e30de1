package org.alea.catalogue.plugins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Collectors;
import org.alea.catalogue.Origins;
import org.alea.catalogue.Thrown;
import org.alea.contracts.Culprits;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * Blames failures on plug-ins by the class names in their stack traces. It remembers the names of those that have left,
 * because a run goes on in their code until it needs a class that it has not loaded yet.
 */
@Component(service = Culprits.class, immediate = true)
public final class Departures implements Culprits, SynchronousBundleListener {
    private static final int REMEMBERED = 256;
    private static final int DEEPEST_CAUSE = 20;

    private final BundleContext context;
    private final Origins origins;
    private final Deque<Departure> departures = new ConcurrentLinkedDeque<>();

    @Activate
    public Departures(BundleContext context) {
        this.context = context;
        this.origins = new Origins(context);
        context.addBundleListener(this);
    }

    @Deactivate
    void close() {
        context.removeBundleListener(this);
    }

    @Override
    public void bundleChanged(BundleEvent event) {
        Bundle bundle = event.getBundle();
        if (event.getType() == BundleEvent.STOPPING && !origins.isBuiltIn(bundle)) {
            departures.addLast(new Departure(origins.of(bundle).label(), classNames(bundle), System.nanoTime()));
            if (departures.size() > REMEMBERED) {
                departures.pollFirst();
            }
        }
    }

    @Override
    public Optional<String> blame(Throwable thrown, long began) {
        List<Bundle> present = origins.plugins();
        for (String name : classesInTrace(thrown)) {
            for (Departure gone : departures) {
                if (gone.nanos() - began >= 0 && gone.classes().contains(name)) {
                    return Optional.of("the plug-in " + gone.label() + " was updated or removed while this ran, and "
                            + (thrown instanceof LinkageError
                                    ? "the rest of its code is gone"
                                    : "then failed: " + Thrown.inWords(thrown, gone.classes()::contains))
                            + "; run the command again");
                }
            }
            List<Bundle> owners = owners(name, present);
            if (!owners.isEmpty()) {
                String labels = owners.stream()
                        .map(bundle -> origins.of(bundle).label())
                        .collect(Collectors.joining(" or "));
                return Optional.of("the plug-in " + labels + " failed: " + Thrown.inWords(thrown, owners.get(0)));
            }
        }
        return Optional.empty();
    }

    /** A trace gives no class loader, so of several bundles with a class of this name, any that is in use may be meant. */
    private static List<Bundle> owners(String className, List<Bundle> plugins) {
        List<Bundle> owners = plugins.stream()
                .filter(bundle -> Thrown.classesOf(bundle).test(className))
                .toList();
        List<Bundle> inUse = owners.stream().filter(Departures::servesAlea).toList();
        return inUse.isEmpty() ? owners : inUse;
    }

    private static boolean servesAlea(Bundle bundle) {
        return ServiceShield.servicesOf(bundle).stream()
                .flatMap(service -> Arrays.stream((String[]) service.getProperty(Constants.OBJECTCLASS)))
                .anyMatch(type -> type.startsWith("org.alea."));
    }

    /** From the place of the first cause outwards. Code that merely called the failed command is not to blame. */
    private static List<String> classesInTrace(Throwable thrown) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable link = thrown; link != null && chain.size() < DEEPEST_CAUSE; link = link.getCause()) {
            chain.add(0, link);
        }
        Set<String> callers = Arrays.stream(Thread.currentThread().getStackTrace())
                .map(StackTraceElement::getClassName)
                .collect(Collectors.toSet());
        return chain.stream()
                .flatMap(link -> Arrays.stream(link.getStackTrace()))
                .map(StackTraceElement::getClassName)
                .filter(name -> !callers.contains(name))
                .distinct()
                .toList();
    }

    private static Set<String> classNames(Bundle bundle) {
        var entries = bundle.findEntries("/", "*.class", true);
        return entries == null
                ? Set.of()
                : Collections.list(entries).stream()
                        .map(entry ->
                                entry.getPath().replaceAll("^/|\\.class$", "").replace('/', '.'))
                        .collect(Collectors.toSet());
    }

    private record Departure(String label, Set<String> classes, long nanos) {}
}
