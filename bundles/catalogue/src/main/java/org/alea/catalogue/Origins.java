package org.alea.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.alea.contracts.Origin;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Tells plug-ins from built-in bundles, which are those installed from the same folder as the catalogue's own. */
public final class Origins {
    private final BundleContext context;
    private final String installation;

    public Origins(BundleContext context) {
        this.context = context;
        this.installation = folder(context.getBundle());
    }

    public Origin of(Bundle bundle) {
        return new Origin(
                Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation()),
                bundle.getVersion().toString(),
                isBuiltIn(bundle));
    }

    public boolean isBuiltIn(Bundle bundle) {
        return bundle.getBundleId() == 0 || folder(bundle).equals(installation);
    }

    public List<Bundle> builtIn() {
        return Arrays.stream(context.getBundles()).filter(this::isBuiltIn).toList();
    }

    public List<Bundle> plugins() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> !isBuiltIn(bundle))
                .toList();
    }

    private static String folder(Bundle bundle) {
        String location = bundle.getLocation();
        return location.substring(0, location.lastIndexOf('/') + 1);
    }
}
