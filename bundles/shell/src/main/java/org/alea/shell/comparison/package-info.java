/** The command that sets estimators side by side. */
@NullMarked
package org.alea.shell.comparison;

import org.jspecify.annotations.NullMarked;
