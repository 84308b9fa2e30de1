package org.alea.shell.plot;

/** Which scale the values get. */
public enum Scaling {
    /** Logarithmic for positive values with a heavy tail, and else linear. */
    AUTOMATIC,
    LOG,
    LINEAR
}
