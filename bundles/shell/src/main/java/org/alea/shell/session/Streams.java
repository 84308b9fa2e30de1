package org.alea.shell.session;

import java.io.InputStream;
import java.io.OutputStream;

/**
 * A session's connection to its user. All text is UTF-8.
 *
 * @param errIsTerminal whether a line on {@code err} can be rewritten
 */
public record Streams(InputStream in, OutputStream out, OutputStream err, boolean errIsTerminal) {}
