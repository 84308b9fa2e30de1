package org.alea.workshop;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.alea.api.Mistake;
import org.alea.api.Provider;
import org.alea.api.Warning;
import org.alea.api.engine.EngineProvider;
import org.alea.api.estimator.EstimatorProvider;
import org.alea.api.function.FunctionProvider;
import org.alea.api.law.LawProvider;
import org.alea.api.value.Scalar;
import org.alea.contracts.Catalogue;
import org.alea.contracts.Installed;
import org.alea.contracts.Language;
import org.alea.contracts.ModelText;

/** The name of what a new project provides. It holds no character that means anything in Java's strings or in XML. */
record PluginName(String text) {
    /** Keeps file names under 255 bytes even when each letter is spelt as its code. */
    private static final int LONGEST = 36;

    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}_₀-₉]*");
    private static final List<Class<? extends Provider>> KINDS =
            List.of(LawProvider.class, FunctionProvider.class, EngineProvider.class, EstimatorProvider.class);

    static PluginName of(String typed) {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFC);
        if (!NAME.matcher(text).matches()) {
            throw new Mistake("\"" + typed + "\" cannot be a name in a model: start with a letter, and go on with"
                    + " letters, digits or _, as in MyLaw. The folder is given with --dir.");
        }
        if (text.length() > LONGEST) {
            throw new Mistake("a name may have at most " + LONGEST + " characters, but this has " + text.length());
        }
        return new PluginName(text);
    }

    /** The name for Maven and OSGi, which allow only ASCII: Θ is u0398. Case is kept, so that names stay distinct. */
    String ascii() {
        StringBuilder ascii = new StringBuilder();
        text.chars().forEach(c -> ascii.append(c < 128 ? Character.toString(c) : "u%04x".formatted(c)));
        return ascii.toString();
    }

    /** A name for the class that hides no type of {@code java.lang}, and none that this source mentions. */
    String className(String source) {
        String name = ascii().substring(0, 1).toUpperCase(Locale.ROOT) + ascii().substring(1);
        boolean hides = Class.forName(Object.class.getModule(), "java.lang." + name) != null
                || Pattern.compile("\\b" + name + "\\b")
                        .matcher(source.replaceAll("(?s)/\\*.*?\\*/|\"[^\"]*\"", ""))
                        .find();
        return hides ? name + "Plugin" : name;
    }

    /** Refuses a name that Alea itself uses, and warns of one that a plug-in has. */
    List<Warning> checkFree(Catalogue catalogue, Language language) {
        List<Warning> warnings = new ArrayList<>();
        for (Class<? extends Provider> kind : KINDS) {
            String noun = kind.getSimpleName().replace("Provider", "").toLowerCase(Locale.ROOT);
            catalogue.find(kind, text).map(Installed::origin).ifPresent(origin -> {
                if (origin.builtIn()) {
                    throw taken("a built-in " + noun + ", which no plug-in can replace");
                }
                warnings.add(new Warning(
                        "name-in-use",
                        "the plug-in " + origin.bundle() + " already provides the " + noun + " " + text
                                + (origin.bundle().equals(ascii()) ? "; building this project will replace it" : "")));
            });
        }
        // "if" is called like a function, but is none.
        if (text.equals("if") || !isNumber(language, text + " = 1; " + text) || isNumber(language, text)) {
            throw taken("a word of the model language");
        }
        return warnings;
    }

    private Mistake taken(String what) {
        return new Mistake(text + " is " + what + "; choose another name, such as My" + text);
    }

    private static boolean isNumber(Language language, String model) {
        try {
            return language.evaluate(ModelText.typed(model)).value() instanceof Scalar;
        } catch (Mistake e) {
            return false;
        }
    }
}
