package org.alea.api;

/**
 * A reason to be careful with a result.
 *
 * @param code a fixed word for programs, such as {@code non-finite}
 * @param message a sentence on what is wrong and what to try
 */
public record Warning(String code, String message) {}
