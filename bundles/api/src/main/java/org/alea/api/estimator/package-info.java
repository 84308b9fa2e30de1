/** Ways to turn evaluations of a model into estimates with error bars. */
@Export
@Version("1.0.0")
@NullMarked
package org.alea.api.estimator;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
