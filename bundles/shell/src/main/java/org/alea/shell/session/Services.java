package org.alea.shell.session;

/** Finds a service when it is first needed, so that a session starts none that it does not use. */
public interface Services {
    <T> T get(Class<T> type);
}
