/** {@code --report}: a run written up as one HTML file, with no script and nothing loaded from elsewhere. */
@NullMarked
package org.alea.shell.report;

import org.jspecify.annotations.NullMarked;
