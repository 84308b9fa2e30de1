package org.alea.shell.session;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.alea.api.Mistake;

/** Runs a script, each statement as soon as its last line has been read, so that a program can converse with Alea. */
public final class Script {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private Script() {}

    /**
     * Gives the exit status.
     *
     * @param name of the script's file; empty for standard input
     */
    public static int run(Session session, Reader source, String name, boolean keepGoing) throws IOException {
        BufferedReader lines = new BufferedReader(source);
        StringBuilder pending = new StringBuilder();
        int status = 0;
        int number = 0;
        int first = 1;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            pending.append(number == 1 && line.startsWith(BYTE_ORDER_MARK) ? line.substring(1) : line);
            if (Statements.missing(pending.toString()).isPresent()) {
                pending.append('\n');
                continue;
            }
            status = Session.worse(status, session.run(pending.toString(), new Place(name, first), keepGoing));
            if (session.stops(status, keepGoing)) {
                return Session.worse(status, session.exitStatus().orElse(0));
            }
            pending.setLength(0);
            first = number + 1;
        }
        if (!pending.isEmpty()) {
            Mistake open = new Mistake("the script ends inside this command: a quote or a bracket is not closed");
            status = Session.worse(status, session.fail(open, new Place(name, first)));
        }
        return status;
    }
}
