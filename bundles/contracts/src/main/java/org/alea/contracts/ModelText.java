package org.alea.contracts;

import java.util.Map;

/**
 * A model as the user gave it.
 *
 * @param file the name of its file, for messages; empty for a model typed as an argument
 * @param folder the absolute path from which the model's relative paths start
 * @param settings for each name given to {@code --set}, the expression that replaces its definition
 */
public record ModelText(String text, String file, String folder, Map<String, String> settings) {

    public ModelText {
        settings = Map.copyOf(settings);
    }

    /** A model typed by a user whose working folder is that of this process. */
    public static ModelText typed(String text) {
        return new ModelText(text, "", System.getProperty("user.dir"), Map.of());
    }
}
