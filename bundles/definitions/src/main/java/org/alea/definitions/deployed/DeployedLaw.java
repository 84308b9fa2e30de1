package org.alea.definitions.deployed;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Properties;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.law.Distribution;
import org.alea.api.law.LawProvider;
import org.alea.api.value.Shape;
import org.alea.contracts.DefinedLaw;
import org.alea.contracts.LawReader;
import org.alea.contracts.ModelText;
import org.osgi.framework.BundleContext;

/**
 * The one component of a defined law's bundle. A fault in the text is thrown from {@link #description}, where the
 * catalogue sees it. The text is the bundle's own copy, so it always agrees with the bundle's version.
 */
public final class DeployedLaw implements DefinedLaw {
    /** The bundle's entry that holds the keys below. */
    public static final String ENTRY = "definition.properties";

    public static final String NAME = "name";
    public static final String FILE = "file";
    public static final String FOLDER = "folder";
    public static final String TEXT = "text";

    /** Stands in place of the text when the file could not be read. */
    public static final String PROBLEM = "problem";

    private final Properties entry = new Properties();
    private final LawReader reader;

    public DeployedLaw(BundleContext context, LawReader reader) throws IOException {
        this.reader = reader;
        try (InputStream in = context.getBundle().getEntry(ENTRY).openStream()) {
            entry.load(in);
        }
    }

    @Override
    public ModelText source() {
        if (entry.containsKey(PROBLEM)) {
            throw new Mistake(entry.getProperty(PROBLEM));
        }
        return new ModelText(entry.getProperty(TEXT), entry.getProperty(FILE), entry.getProperty(FOLDER), Map.of());
    }

    @Override
    public Description description() {
        return law().description();
    }

    @Override
    public LawProvider bound() {
        return law().bound();
    }

    @Override
    public Distribution create(Arguments arguments) {
        return law().create(arguments);
    }

    @Override
    public Shape shape(Arguments arguments) {
        return law().shape(arguments);
    }

    private DefinedLaw law() {
        return reader.define(entry.getProperty(NAME), source());
    }
}
