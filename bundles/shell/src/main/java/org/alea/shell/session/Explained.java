package org.alea.shell.session;

import picocli.CommandLine.Model.CommandSpec;

/** A command of Alea's own, which can account for its options. Help and completion are made from that account. */
public interface Explained {
    CommandSpec spec();
}
