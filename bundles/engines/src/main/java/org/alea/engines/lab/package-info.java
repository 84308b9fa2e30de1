/** The service behind the {@code rng:} commands. */
@NullMarked
package org.alea.engines.lab;

import org.jspecify.annotations.NullMarked;
