/** What every kind of provider shares: its description, and the two ways a computation ends early. To add to Alea, publish a {@link org.alea.api.law.LawProvider}, {@link org.alea.api.engine.EngineProvider}, {@link org.alea.api.function.FunctionProvider} or {@link org.alea.api.estimator.EstimatorProvider} as an OSGi service. */
@Export
@Version("1.0.0")
@NullMarked
package org.alea.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
