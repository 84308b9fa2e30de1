package org.alea.catalogue.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.catalogue.Origins;
import org.alea.catalogue.RegistryCatalogue;
import org.alea.contracts.Plugin;
import org.alea.contracts.Plugins;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleListener;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.log.LoggerFactory;

/**
 * The plug-ins of this process. File Install watches the folder, and hands its jars over to this class: on its own it
 * lets a copy of a jar take over the original's bundle, and keeps no reason for a failure.
 */
@Component(
        service = {Plugins.class, ArtifactInstaller.class},
        immediate = true)
public final class DeployedPlugins implements Plugins, ArtifactInstaller, BundleListener {
    private static final List<Long> SECOND_LOOKS = List.of(1L, 5L);
    private static final long GLANCE_NANOS = 20_000_000;

    private final BundleContext context;
    private final Lock changes;
    private final DeployFolder folder;
    private final Bundles bundles;
    private final Jars jars;
    private final Diagnosis.Sources sources;
    private final Inventory inventory;
    private final ServiceRegistration<?> hooks;

    @Activate
    public DeployedPlugins(
            BundleContext context,
            @Reference RegistryCatalogue catalogue,
            @Reference ServiceComponentRuntime components,
            @Reference LoggerFactory logs) {
        this.context = context;
        ServiceShield shield = new ServiceShield(new Origins(context));
        changes = catalogue.changes();
        folder = new DeployFolder(Path.of(context.getProperty("alea.home")));
        bundles = new Bundles(context, logs.getLogger(DeployedPlugins.class));
        jars = new Jars(folder, bundles);
        sources = new Diagnosis.Sources(context, catalogue, components, bundles, shield);
        inventory = new Inventory(folder, jars, sources);
        hooks = context.registerService(
                new String[] {FindHook.class.getName(), EventListenerHook.class.getName()}, shield, null);
        context.addBundleListener(this);
    }

    @Deactivate
    void close() {
        context.removeBundleListener(this);
        hooks.unregister();
    }

    @Override
    public Plugin deploy(Path jar) {
        if (!Files.isRegularFile(jar)) {
            throw new Mistake("there is no file " + jar);
        }
        lookAgainSoon();
        return alone(() -> {
            try {
                return inventory.item(jars.replace(jar, this::requireSound)).plugin();
            } catch (Mistake refusal) {
                throw new Mistake(
                        jar.getFileName() + " was not deployed, and nothing has changed: " + refusal.getMessage());
            } catch (IOException e) {
                throw new Mistake("cannot copy " + jar + " into " + folder.path() + ": " + e, e);
            }
        });
    }

    @Override
    public List<Plugin> list() {
        lookAgainSoon();
        awaitDefinitions();
        return alone(() -> {
            jars.follow();
            return inventory.items().stream().map(Inventory.Item::plugin).toList();
        });
    }

    @Override
    public Plugin remove(String name) {
        lookAgainSoon();
        awaitDefinitions();
        return alone(() -> {
            jars.follow();
            Inventory.Item item = inventory.named(name);
            Plugin was = item.plugin();
            Path kept = was.file() == null ? null : retire(was.file());
            if (item.bundle() != null) {
                bundles.uninstall(item.bundle());
            }
            jars.follow();
            return new Plugin(was.name(), was.version(), Plugin.State.REMOVED, was.provides(), null, kept);
        });
    }

    @Override
    public boolean canHandle(File file) {
        return DeployFolder.isJar(file.toPath()) && folder.holds(file.toPath());
    }

    @Override
    public void install(File file) {
        follow();
    }

    @Override
    public void update(File file) {
        follow();
    }

    @Override
    public void uninstall(File file) {
        follow();
    }

    /** A bundle that is installed by hand may be what a jar was waiting for. */
    @Override
    public void bundleChanged(BundleEvent event) {
        if (event.getType() == BundleEvent.INSTALLED && !event.getOrigin().equals(context.getBundle())) {
            // Not on the thread that delivers events, for which a refresh under the lock may be waiting.
            Thread retry = new Thread(this::follow, "alea-plug-ins");
            retry.setDaemon(true);
            retry.start();
        }
    }

    private void follow() {
        alone(() -> {
            try {
                jars.follow();
                return true;
            } catch (IllegalStateException frameworkIsStopping) {
                return false;
            }
        });
    }

    /** A jar that is loaded here and deleted before File Install has seen it would never be reported as gone. */
    private void lookAgainSoon() {
        for (long seconds : SECOND_LOOKS) {
            CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS).execute(this::follow);
        }
    }

    private void requireSound(Bundle bundle) {
        new Diagnosis(bundle, sources).fault().ifPresent(fault -> {
            throw new Mistake(fault);
        });
    }

    private Path retire(Path file) {
        try {
            return folder.retire(file);
        } catch (IOException e) {
            throw new Mistake("cannot move " + file + " out of its folder: " + e, e);
        }
    }

    private void awaitDefinitions() {
        while (inventory.expectsDefinition()) {
            Cancelled.check();
            LockSupport.parkNanos(GLANCE_NANOS);
        }
    }

    private <T> T alone(Supplier<T> work) {
        try {
            changes.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Cancelled();
        }
        try {
            return work.get();
        } finally {
            changes.unlock();
        }
    }
}
