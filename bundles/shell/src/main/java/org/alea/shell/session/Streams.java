package org.alea.shell.session;

import java.io.InputStream;
import java.io.OutputStream;

/**
 * A session's connection to its user. All text is UTF-8.
 *
 * @param errIsTerminal whether a line on {@code err} can be rewritten
 * @param outIsTerminal whether a person is looking at {@code out}
 */
public record Streams(
        InputStream in, OutputStream out, OutputStream err, boolean errIsTerminal, boolean outIsTerminal) {
    /** Streams whose output goes to a program or a file. */
    public Streams(InputStream in, OutputStream out, OutputStream err, boolean errIsTerminal) {
        this(in, out, err, errIsTerminal, false);
    }
}
