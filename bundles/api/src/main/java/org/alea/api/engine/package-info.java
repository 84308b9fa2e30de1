/** Uniform generators. An engine's author writes a {@link org.alea.api.engine.Generator}; a sampler's author reads a {@link org.alea.api.engine.Source}. */
@Export
@Version("1.0.0")
@NullMarked
package org.alea.api.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
