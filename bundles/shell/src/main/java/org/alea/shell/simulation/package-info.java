/** The commands that evaluate, sample and simulate a model, and their results. */
@NullMarked
package org.alea.shell.simulation;

import org.jspecify.annotations.NullMarked;
