/** The code behind a defined law's bundle, which has none of its own. Only those bundles import it. */
@Export
@Version("1.0.0")
@NullMarked
package org.alea.definitions.deployed;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
