package org.alea.api.engine;

import org.alea.api.Arguments;
import org.alea.api.Provider;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that adds an engine, which users pick with {@code --engine}. */
@ConsumerType
public interface EngineProvider extends Provider {

    Engine create(Arguments arguments);
}
