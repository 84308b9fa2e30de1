package org.alea.catalogue.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.alea.api.Mistake;
import org.alea.catalogue.Origins;
import org.alea.catalogue.Thrown;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.log.Logger;

/** Installs, starts and uninstalls plug-ins' bundles, and remembers why one did not start. Not thread-safe. */
final class Bundles {
    private static final long REFRESH_PATIENCE_SECONDS = 10;

    private final BundleContext context;
    private final Origins origins;
    private final Logger log;
    private final Map<Long, String> failures = new HashMap<>();

    Bundles(BundleContext context, Logger log) {
        this.context = context;
        this.origins = new Origins(context);
        this.log = log;
    }

    /** Installs a jar and marks it to be started, or throws a {@code Mistake} with the reason. */
    Bundle install(String location, Path jar, JarFacts facts) {
        for (Bundle other : context.getBundles()) {
            if (facts.name().equals(other.getSymbolicName()) && !location.equals(other.getLocation())) {
                boolean same = other.getVersion().toString().equals(facts.version());
                if (origins.isBuiltIn(other) && (same || facts.name().startsWith("org.alea."))) {
                    throw new Mistake("it has the name of the built-in bundle " + facts.name()
                            + ", which cannot be replaced; give it another Bundle-SymbolicName");
                }
                if (same) {
                    throw new Mistake("it duplicates " + origins.of(other).label() + " of "
                            + other.getLocation().replaceFirst(".*/", "")
                            + ", which is the one in use; remove one of them");
                }
            }
        }
        try (InputStream in = Files.newInputStream(jar)) {
            return context.installBundle(location, in);
        } catch (IOException | BundleException e) {
            throw new Mistake("it cannot be installed: " + Thrown.inWords(e, name -> false), e);
        }
    }

    /** Starts new bundles, and tries again all that were waiting for a dependency. */
    void start(List<Bundle> fresh) {
        for (Bundle bundle : origins.plugins()) {
            boolean waiting = bundle.getState() != Bundle.ACTIVE
                    && isWanted(bundle)
                    && !failures.containsKey(bundle.getBundleId());
            if (!isFragment(bundle) && (waiting || fresh.contains(bundle))) {
                start(bundle);
            }
        }
    }

    /** Returns once the bundle's services are gone, and those that used its packages have let go of them. */
    void uninstall(Bundle bundle) {
        failures.remove(bundle.getBundleId());
        try {
            if (bundle.getState() != Bundle.UNINSTALLED) {
                bundle.uninstall();
            }
        } catch (BundleException e) {
            throw new Mistake(bundle.getSymbolicName() + " cannot be removed: " + Thrown.inWords(e, bundle), e);
        }
        FrameworkWiring wiring = wiring(context);
        if (wiring.getRemovalPendingBundles().contains(bundle)) {
            CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
            wiring.refreshBundles(List.of(bundle), event -> refreshed.complete(true));
            refreshed
                    .completeOnTimeout(false, REFRESH_PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
    }

    /** What a bundle's activator threw. */
    Optional<String> failure(Bundle bundle) {
        return Optional.ofNullable(failures.get(bundle.getBundleId()));
    }

    static FrameworkWiring wiring(BundleContext context) {
        return context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    }

    static boolean isFragment(Bundle bundle) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        return revision != null && (revision.getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
    }

    private static boolean isWanted(Bundle bundle) {
        return bundle.adapt(BundleStartLevel.class).isPersistentlyStarted();
    }

    private void start(Bundle bundle) {
        try {
            bundle.start();
        } catch (BundleException e) {
            if (bundle.getState() != Bundle.INSTALLED) {
                failures.put(bundle.getBundleId(), "its activator failed: " + Thrown.inWords(e, bundle));
            }
            log.warn("{} cannot start: {}", bundle.getSymbolicName(), e.getMessage(), e);
        } catch (IllegalStateException uninstalledMeanwhile) {
            // Nothing is left to start.
        }
    }
}
