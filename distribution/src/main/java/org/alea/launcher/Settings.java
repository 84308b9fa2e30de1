package org.alea.launcher;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/** The installation's config/alea.properties, under ALEA_HOME's, under the JVM's {@code -D} options. */
record Settings(Path installation, Home home, Map<String, String> values) {
    private static final String FILE = "alea.properties";

    static Settings read(Path installation, Home home) {
        Map<String, String> values = new HashMap<>();
        load(installation.resolve("config").resolve(FILE), values);
        Path overrides = home.config().resolve(FILE);
        if (Files.exists(overrides)) {
            load(overrides, values);
        }
        for (String name : System.getProperties().stringPropertyNames()) {
            if (values.containsKey(name) || name.startsWith("alea.") || name.startsWith("org.osgi.")) {
                values.put(name, System.getProperty(name));
            }
        }
        values.put("alea.home", home.folder().toString());
        values.put("alea.install", installation.toString());
        return new Settings(installation, home, Map.copyOf(values));
    }

    private static void load(Path file, Map<String, String> values) {
        Properties properties = new Properties();
        try (Reader reader = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
            properties.load(reader);
        } catch (IOException e) {
            throw CannotStart.mistake("The settings in " + file + " cannot be read.");
        } catch (IllegalArgumentException e) {
            throw CannotStart.mistake("The settings in " + file + " hold a bad escape. Write a backslash as \\\\.");
        }
        for (String name : properties.stringPropertyNames()) {
            values.put(name, properties.getProperty(name).strip());
        }
    }
}
