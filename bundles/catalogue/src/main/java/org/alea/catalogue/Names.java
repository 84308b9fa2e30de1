package org.alea.catalogue;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names by which the model language can call a provider. */
final class Names {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}_]*");
    private static final Set<String> RESERVED =
            Set.of("for", "in", "given", "output", "and", "or", "not", "if", "pi", "π", "inf", "true", "false");

    private Names() {}

    static boolean canBeCalled(@Nullable String name) {
        return name != null
                && NAME.matcher(name).matches()
                && Normalizer.isNormalized(name, Normalizer.Form.NFC)
                && !RESERVED.contains(name);
    }

    static String refusal(@Nullable String name) {
        return "a model cannot call the name \"" + name + "\": "
                + (name != null && RESERVED.contains(name)
                        ? "it is a word of the language, so choose another"
                        : "a name is a letter followed by letters, digits or _");
    }
}
