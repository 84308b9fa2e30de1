package org.alea.runner.run;

/** What was made of a stretch of chunks, and the tries that it took. */
public record Outcome<T>(T value, Tries tries) {}
