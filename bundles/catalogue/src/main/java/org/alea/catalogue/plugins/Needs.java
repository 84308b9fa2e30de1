package org.alea.catalogue.plugins;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alea.contracts.Plugin.State;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Says what a bundle that does not resolve is lacking. */
final class Needs {
    private static final Pattern LEAST_VERSION = Pattern.compile("(?<!!)\\((?:bundle-)?version>?=([\\d.]*\\d)");

    private Needs() {}

    /** A need that no other jar could meet is given alone. */
    static List<Finding> unmet(Bundle bundle, FrameworkWiring wiring) {
        List<Finding> unmet = new ArrayList<>();
        for (BundleRequirement need : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            if (isBinding(need)) {
                Collection<BundleCapability> offers = wiring.findProviders(need);
                if (offers.isEmpty()) {
                    unmet.add(missing(need));
                } else if (offers.stream()
                        .map(offer -> offer.getRevision().getBundle())
                        .allMatch(other -> !other.equals(bundle) && !wiring.resolveBundles(List.of(other)))) {
                    unmet.add(new Finding(
                            State.WAITING,
                            "it needs " + subject(need) + " of "
                                    + offers.iterator().next().getRevision().getSymbolicName()
                                    + ", which cannot start"));
                }
            }
        }
        return unmet.stream()
                .filter(finding -> finding.state() == State.FAILED)
                .findFirst()
                .map(List::of)
                .orElse(
                        unmet.isEmpty()
                                ? List.of(
                                        new Finding(
                                                State.FAILED,
                                                "the packages that it imports conflict with each other; logs/alea.log has the details"))
                                : unmet);
    }

    private static boolean isBinding(BundleRequirement need) {
        return need.getDirectives()
                        .getOrDefault(Constants.RESOLUTION_DIRECTIVE, "mandatory")
                        .equals("mandatory")
                && need.getDirectives()
                        .getOrDefault(Constants.EFFECTIVE_DIRECTIVE, "resolve")
                        .equals("resolve");
    }

    private static Finding missing(BundleRequirement need) {
        Optional<Version> least = Optional.of(LEAST_VERSION.matcher(filter(need)))
                .filter(Matcher::find)
                .map(found -> Version.parseVersion(found.group(1)))
                .filter(version -> !version.equals(Version.emptyVersion));
        if (need.getNamespace().equals(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE)
                && least.isPresent()) {
            return new Finding(State.FAILED, JarFacts.tooNew(least.get().getMajor()));
        }
        String wanted =
                subject(need) + least.map(version -> " in version " + version).orElse("");
        if (wanted.matches("the package org\\.alea\\.(api|contracts|kernels)\\b.*")) {
            return new Finding(
                    State.FAILED,
                    "it is built for a newer or otherwise different Alea API: it needs " + wanted
                            + ", which this Alea lacks; build it again for this Alea, or update Alea");
        }
        return new Finding(
                State.WAITING,
                "it needs " + wanted + ", which no bundle provides; put the bundle that has it in deploy/");
    }

    private static String subject(BundleRequirement need) {
        String space = need.getNamespace();
        Matcher name = Pattern.compile(Pattern.quote(space) + "=([^)]+)").matcher(filter(need));
        String kind = space.equals(PackageNamespace.PACKAGE_NAMESPACE) ? "package" : space.replace("osgi.wiring.", "");
        return "the " + kind + " " + (name.find() ? name.group(1) : filter(need));
    }

    private static String filter(BundleRequirement need) {
        return need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
    }
}
