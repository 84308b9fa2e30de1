package org.alea.workshop;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.alea.api.Provider;
import org.osgi.framework.FrameworkUtil;

/** The jars that every plug-in is compiled against. */
final class Platform {
    private static final List<String> ANNOTATIONS = List.of("component.jar", "osgi.jar", "jspecify.jar");

    private Platform() {}

    /** The jar of the API that is running. */
    static Path api() {
        String location = FrameworkUtil.getBundle(Provider.class).getLocation();
        return Path.of(URI.create(location.replaceFirst("^reference:", "")));
    }

    /** The API, and the annotations, which are unpacked into this folder. */
    static List<Path> classPath(Path folder) throws IOException {
        List<Path> jars = new ArrayList<>(List.of(api()));
        for (String name : ANNOTATIONS) {
            jars.add(Files.write(folder.resolve(name), resource("/annotations/" + name)));
        }
        return jars;
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Platform.class.getResourceAsStream(name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        }
    }
}
