package org.alea.shell.catalogue;

import java.util.Locale;
import org.alea.api.Provider;
import org.alea.api.engine.EngineProvider;
import org.alea.api.estimator.EstimatorProvider;
import org.alea.api.function.FunctionProvider;
import org.alea.api.law.LawProvider;

/** The kinds of provider that users can list. */
public enum Kind {
    LAW(LawProvider.class),
    FUNCTION(FunctionProvider.class),
    ENGINE(EngineProvider.class),
    ESTIMATOR(EstimatorProvider.class);

    private final Class<? extends Provider> service;

    Kind(Class<? extends Provider> service) {
        this.service = service;
    }

    public Class<? extends Provider> service() {
        return service;
    }

    /** What users call one. The command that lists them is its plural. */
    public String noun() {
        return name().toLowerCase(Locale.ROOT);
    }
}
