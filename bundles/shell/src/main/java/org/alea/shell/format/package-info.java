/** Turns results into JSON, tables and pictures, the same in every locale and on every JDK. */
@NullMarked
package org.alea.shell.format;

import org.jspecify.annotations.NullMarked;
