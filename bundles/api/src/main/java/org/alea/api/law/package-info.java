/** Probability laws. Most need only {@link org.alea.api.law.LawProvider} and {@link org.alea.api.law.Law}. */
@Export
@Version("1.0.0")
@NullMarked
package org.alea.api.law;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
