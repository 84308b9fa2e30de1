package org.alea.estimators;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.estimator.Estimation;
import org.alea.api.estimator.EstimatorProvider;
import org.alea.api.estimator.Experiment;
import org.osgi.service.component.annotations.Component;

/** Plain Monte Carlo. */
@Component
public final class Plain implements EstimatorProvider {

    @Override
    public Description description() {
        return Description.of("Plain", "The average of independent replications, with quantiles and TVaR")
                .example("Plain");
    }

    @Override
    public Estimation<?> prepare(Arguments arguments, Experiment experiment) {
        return new PlainEstimation(experiment);
    }
}
