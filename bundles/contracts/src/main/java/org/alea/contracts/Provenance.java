package org.alea.contracts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.alea.api.Mistake;
import org.alea.api.Warning;

/** The plug-ins behind a result, and a warning for each name in it that more than one bundle gives. */
public record Provenance(List<Origin> plugins, List<Warning> warnings) {

    /**
     * The provenance of a result that these providers make together.
     *
     * @throws Mistake if two of them come from different builds of one plug-in
     */
    public static Provenance of(List<Installed<?>> providers) {
        List<Installed<?>> foreign =
                providers.stream().filter(each -> !each.origin().builtIn()).toList();
        Map<String, Installed<?>> firstOfBundle = new HashMap<>();
        for (Installed<?> each : foreign) {
            Installed<?> first = firstOfBundle.putIfAbsent(each.origin().bundle(), each);
            if (first != null && !sameBuild(first, each)) {
                throw new Mistake("this would mix two builds of the plug-in "
                        + each.origin().bundle() + ": "
                        + first.name() + " of " + first.origin().version() + " and " + each.name() + " of "
                        + each.origin().version() + "; if it was just updated, run this again, and if plugin:list"
                        + " shows both, remove one");
            }
        }
        return new Provenance(
                foreign.stream().map(Installed::origin).distinct().toList(),
                providers.stream()
                        .filter(each -> !each.hidden().isEmpty())
                        .map(Provenance::contested)
                        .distinct()
                        .toList());
    }

    /** A new build may keep its version number, but never its class loader. */
    private static boolean sameBuild(Installed<?> one, Installed<?> other) {
        return one.origin().equals(other.origin())
                && Objects.equals(
                        one.provider().getClass().getClassLoader(),
                        other.provider().getClass().getClassLoader());
    }

    private static Warning contested(Installed<?> used) {
        return new Warning(
                "contested-name",
                used.name() + " is "
                        + (used.origin().builtIn()
                                ? "the built-in one"
                                : "that of " + used.origin().label())
                        + ", not that of "
                        + used.hidden().stream().map(Origin::label).collect(Collectors.joining(" or "))
                        + "; see plugin:list");
    }
}
