package org.alea.launcher.plugin;

import java.util.Map;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.law.Distribution;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.Support;

/** A plug-in's law, uniform from a point to the next whole number. Its component's properties say how it behaves. */
public final class PointLaw implements LawProvider, Law {
    private final String name;
    private final double point;

    public PointLaw(Map<String, Object> properties) {
        name = (String) properties.get("name");
        point = (Double) properties.get("point");
        if (name.equals("FailsToActivate")) {
            throw new IllegalStateException("no activation today");
        }
    }

    @Override
    public Description description() {
        if (name.equals("FailsToDescribe")) {
            throw new IllegalStateException("no description today");
        }
        return Description.of(name, "A law from a plug-in");
    }

    @Override
    public Distribution create(Arguments arguments) {
        return this;
    }

    @Override
    public Support support() {
        return Support.continuous(point, point + 1);
    }

    @Override
    public double quantile(double p) {
        return point + p;
    }
}
