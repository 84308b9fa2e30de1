/** The service that runs models on this machine. */
@NullMarked
package org.alea.runner;

import org.jspecify.annotations.NullMarked;
