package org.alea.api;

/**
 * Something that the user can put right. The message names the cause and what would be right; it is shown as it is,
 * and the command exits with status 2.
 *
 * <p>When a provider throws it while being called from a model, Alea puts the provider's name before the message and
 * the place in the model after it. So write {@code "min must be less than max, but ..."}.
 */
public class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Mistake(String message) {
        super(message);
    }

    public Mistake(String message, Throwable cause) {
        super(message, cause);
    }
}
