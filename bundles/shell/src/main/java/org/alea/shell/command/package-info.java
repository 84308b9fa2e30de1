/** The frame of a command: its name, the reading of its options, and what it may ask of its session. */
@NullMarked
package org.alea.shell.command;

import org.jspecify.annotations.NullMarked;
