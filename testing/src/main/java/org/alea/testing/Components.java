package org.alea.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import org.alea.api.Provider;
import org.alea.contracts.Catalogue;
import org.alea.contracts.Installed;
import org.alea.contracts.Origin;

/**
 * The components of Alea's bundles on the class path, wired through their constructors without a framework. It reads
 * the manifests that bnd wrote, so a test sees what the service registry would hold.
 */
public final class Components implements Catalogue {
    private final Map<Class<?>, Origin> declared = new HashMap<>();
    private final Map<Class<?>, Object> instances = new HashMap<>();
    private final List<Provider> plugins;

    /** The declared components, and these providers as if a plug-in had brought them. */
    public Components(Provider... plugins) {
        this.plugins = List.of(plugins);
        try {
            for (URL url : Collections.list(getClass().getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
                try (InputStream in = url.openStream()) {
                    declare(new Manifest(in).getMainAttributes());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("a component is not named after its class", e);
        }
    }

    /** The component that implements this interface. */
    public synchronized <T> T service(Class<T> type) {
        if (type == Catalogue.class) {
            return type.cast(this);
        }
        return declared.keySet().stream()
                .filter(type::isAssignableFrom)
                .findFirst()
                .map(component -> type.cast(instance(component)))
                .orElseThrow(() -> new IllegalStateException("no component provides " + type.getName()));
    }

    @Override
    public synchronized <P extends Provider> List<Installed<P>> all(Class<P> kind) {
        List<Installed<P>> all = new ArrayList<>();
        declared.forEach((component, origin) -> {
            if (kind.isAssignableFrom(component)) {
                P provider = kind.cast(instance(component));
                all.add(new Installed<>(provider, provider.description(), origin));
            }
        });
        for (Provider plugin : plugins) {
            if (kind.isInstance(plugin)) {
                all.add(new Installed<>(kind.cast(plugin), plugin.description(), new Origin("test", "1.0.0", false)));
            }
        }
        all.sort(Comparator.comparing(Installed::name));
        return all;
    }

    private void declare(Attributes manifest) throws ClassNotFoundException {
        String bundle = manifest.getValue("Bundle-SymbolicName");
        String descriptors = manifest.getValue("Service-Component");
        if (bundle != null && bundle.startsWith("org.alea.") && descriptors != null) {
            for (String descriptor : descriptors.split(",", -1)) {
                String name = descriptor.strip().replaceAll("^OSGI-INF/|\\.xml$", "");
                declared.put(Class.forName(name), new Origin(bundle, manifest.getValue("Bundle-Version"), true));
            }
        }
    }

    private Object instance(Class<?> component) {
        Object instance = instances.get(component);
        if (instance == null) {
            Constructor<?> constructor = component.getConstructors()[0];
            try {
                instance = constructor.newInstance(Arrays.stream(constructor.getParameterTypes())
                        .map(this::service)
                        .toArray());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot make " + component.getName(), e);
            }
            instances.put(component, instance);
        }
        return instance;
    }
}
