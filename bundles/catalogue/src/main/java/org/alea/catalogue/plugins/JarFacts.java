package org.alea.catalogue.plugins;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * What a jar says of itself, read before any of its code runs.
 *
 * @param name the symbolic name; the file's name if it has none
 * @param flaw why it must not be installed
 * @param incomplete whether the flaw may be a copy that is still under way
 */
record JarFacts(String name, String version, @Nullable String flaw, boolean incomplete) {
    /** A class file's major version is the Java release plus this (JVM specification, 4.1). */
    private static final int CLASS_VERSION_OFFSET = 44;

    static JarFacts read(Path file) {
        String fileName = String.valueOf(file.getFileName());
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
            if (name == null) {
                return new JarFacts(
                        fileName,
                        "",
                        "it is a plain jar, not an OSGi bundle: its manifest has no"
                                + " Bundle-SymbolicName; build it with plugin:build or bnd",
                        false);
            }
            String version = Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION))
                    .toString();
            return new JarFacts(name.split(";", -1)[0].strip(), version, flaw(jar, headers), false);
        } catch (ZipException e) {
            return beginsLikeAJar(file)
                    ? new JarFacts(
                            fileName,
                            "",
                            "the file is incomplete or damaged; if it is still being copied it"
                                    + " will start by itself, and otherwise copy it again",
                            true)
                    : new JarFacts(fileName, "", "the file is not a jar, and so not a bundle", false);
        } catch (IOException e) {
            return new JarFacts(fileName, "", "the file cannot be read: " + e.getMessage(), false);
        } catch (IllegalArgumentException e) {
            return new JarFacts(fileName, "", "its manifest is wrong: " + e.getMessage(), false);
        }
    }

    static String tooNew(int release) {
        int running = Runtime.version().feature();
        return "it is built for Java " + release + ", but Alea runs on Java " + running + "; build it with --release "
                + running + ", or run Alea on a newer Java";
    }

    private static @Nullable String flaw(JarFile jar, Attributes headers) throws IOException {
        if (jar.getEntry("org/alea/api/Provider.class") != null) {
            return "it holds its own copy of Alea's API; build it so that it imports org.alea.api instead";
        }
        // A library may hold classes for newer Javas, which it loads only there.
        if (headers.getValue("Service-Component") == null && headers.getValue(Constants.BUNDLE_ACTIVATOR) == null) {
            return null;
        }
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().endsWith(".class") && !entry.getName().matches("META-INF/.*|module-info.class")) {
                try (DataInputStream code = new DataInputStream(jar.getInputStream(entry))) {
                    int release = (int) (code.readLong() & 0xFFFF) - CLASS_VERSION_OFFSET;
                    if (release > Runtime.version().feature()) {
                        return tooNew(release);
                    }
                }
            }
        }
        return null;
    }

    private static boolean beginsLikeAJar(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return "PK".startsWith(new String(in.readNBytes(2), StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            return false;
        }
    }
}
