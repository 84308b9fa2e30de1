/** Shares a run's chunks among threads. Nothing here can change a result. */
@NullMarked
package org.alea.runner.threads;

import org.jspecify.annotations.NullMarked;
