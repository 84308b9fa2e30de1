/** The values of the model language, as providers receive and return them. */
@Export
@Version("1.0.0")
@NullMarked
package org.alea.api.value;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
