package org.alea.shell.session;

/**
 * Where a statement stands.
 *
 * @param script the name of its file; empty for standard input
 * @param line counted from 1; 0 for a statement that was typed, not read from a script
 */
public record Place(String script, int line) {
    public static final Place TYPED = new Place("", 0);

    Place down(int lines) {
        return line == 0 ? this : new Place(script, line + lines);
    }

    /** What goes before a message. */
    String prefix() {
        return line == 0 ? "" : (script.isEmpty() ? "" : script + ", ") + "line " + line + ": ";
    }
}
