package org.alea.definitions;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.alea.api.Mistake;
import org.alea.contracts.UserFiles;
import org.alea.definitions.deployed.DeployedLaw;
import org.osgi.framework.Constants;

/** The bundle for a law's file. Even a faulty file gets one, so that its fault can be shown like any plug-in's. */
final class DefinitionBundle {
    static final String SUFFIX = ".alea";

    private static final String DESCRIPTOR = "OSGI-INF/law.xml";
    private static final String COMPONENT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%s" init="2"
                           configuration-policy="ignore">
              <implementation class="%s"/>
              <service><provide interface="org.alea.api.law.LawProvider"/></service>
              <reference name="reader" interface="org.alea.contracts.LawReader" parameter="1"/>
            </scr:component>
            """;

    private DefinitionBundle() {}

    static void write(Path file, UserFiles files, Path jar) throws IOException {
        String fileName = String.valueOf(file.getFileName());
        String name = fileName.substring(0, fileName.length() - SUFFIX.length());
        Properties entry = new Properties();
        entry.setProperty(DeployedLaw.NAME, name);
        entry.setProperty(DeployedLaw.FILE, fileName);
        entry.setProperty(DeployedLaw.FOLDER, String.valueOf(file.getParent()));
        try {
            entry.setProperty(DeployedLaw.TEXT, files.text(file));
        } catch (Mistake unreadable) {
            entry.setProperty(DeployedLaw.PROBLEM, String.valueOf(unreadable.getMessage()));
        }
        String bundle = "defined." + token(name);
        Manifest manifest = manifest(bundle, entry.getProperty(DeployedLaw.TEXT, ""));
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            out.putNextEntry(new JarEntry(DESCRIPTOR));
            out.write(COMPONENT.formatted(bundle, DeployedLaw.class.getName()).getBytes(StandardCharsets.UTF_8));
            out.putNextEntry(new JarEntry(DeployedLaw.ENTRY));
            // Saving to a stream would add the date, at the cost of loading the time zones.
            for (String key : entry.stringPropertyNames()) {
                out.write((key + "=" + escaped(entry.getProperty(key)) + "\n").getBytes(StandardCharsets.US_ASCII));
            }
        }
    }

    private static Manifest manifest(String bundle, String text) {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, bundle);
        headers.putValue(Constants.BUNDLE_VERSION, "1.0.0." + fingerprint(text));
        headers.putValue(
                Constants.IMPORT_PACKAGE,
                "org.alea.api,org.alea.api.law,org.alea.contracts," + DeployedLaw.class.getPackageName());
        headers.putValue("Service-Component", DESCRIPTOR);
        return manifest;
    }

    /** Two checksums with different polynomials: 64 bits against accidents, with no security provider to start. */
    private static String fingerprint(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        first.update(bytes);
        second.update(bytes);
        return HexFormat.of().toHexDigits((first.getValue() << Integer.SIZE) | second.getValue());
    }

    /** The name in the letters that a symbolic name allows, none of which means anything in a manifest or in XML. */
    private static String token(String name) {
        return name.chars()
                .mapToObj(c -> isPlain(c)
                        ? Character.toString(c)
                        : "-" + HexFormat.of().toHexDigits((char) c))
                .collect(Collectors.joining());
    }

    private static String escaped(String value) {
        return value.chars()
                .mapToObj(c -> isPlain(c)
                        ? Character.toString(c)
                        : "\\u" + HexFormat.of().toHexDigits((char) c))
                .collect(Collectors.joining());
    }

    private static boolean isPlain(int c) {
        return c < 128 && (Character.isLetterOrDigit(c) || c == '_');
    }
}
