/** The services that Alea's own bundles ask of each other. They are not part of the API, and may change with any release. */
@Export
@Version("1.0.0")
@NullMarked
package org.alea.contracts;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
