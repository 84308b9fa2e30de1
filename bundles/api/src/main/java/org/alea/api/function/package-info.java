/** Functions that models can call. */
@Export
@Version("1.0.0")
@NullMarked
package org.alea.api.function;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
