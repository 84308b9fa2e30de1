package org.alea.api.estimator;

import org.alea.api.Arguments;
import org.alea.api.Provider;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that adds an estimator, which users pick with {@code --estimator}. */
@ConsumerType
public interface EstimatorProvider extends Provider {

    /** Sets up a run. The same arguments and experiment must give the same estimation, on any machine. */
    Estimation<?> prepare(Arguments arguments, Experiment experiment);
}
