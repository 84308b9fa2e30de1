/** The options that many commands share, as picocli mixins, and the reading of their values. */
@NullMarked
package org.alea.shell.options;

import org.jspecify.annotations.NullMarked;
